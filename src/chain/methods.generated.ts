// Written by `npm run chain` from the functions' declarations. Do not edit.
import type { Counter } from '../collections/counter.ts';
import type { ValueMap } from '../collections/value-map.ts';
import type { ValueSet } from '../collections/value-set.ts';
import type { KeyOr, OrderOr } from '../engine/options/bare-key.ts';
import type { ProductOptions, ProductRow } from '../engine/options/factors.ts';
import type { RandomOptions } from '../engine/options/randomness.ts';
import type { SortOptions } from '../engine/options/ranking.ts';
import type { SourceOfSources } from '../engine/shapes/flatten-cursor.ts';
import type { ZipOffsetOptions } from '../engine/shapes/offset-rows.ts';
import type {
  AsyncSource,
  ByMode,
  Combined,
  DefaultOptions,
  EqualityOptions,
  Item,
  Items,
  KeyOptions,
  OrderOptions,
  Selector,
  Settled,
  Source,
  SyncSource,
  Truth,
  Tuple,
  Value,
  Verdict,
} from '../engine/types.ts';
import type { ErrorMatcher } from '../errors/error-match.ts';
import type { LengthOptions } from '../errors/length-errors.ts';
import type { ConcurrentCall } from '../operators/async/call.ts';
import type { ChunkedByTimeOptions } from '../operators/async/chunked-by-time.ts';
import type { MapConcurrentOptions } from '../operators/async/concurrent-stage.ts';
import type { SettledCall } from '../operators/async/map-settled.ts';
import type { MergeOptions } from '../operators/async/merge.ts';
import type { Progress, ProgressOptions } from '../operators/async/progress.ts';
import type { AdjacentOptions } from '../operators/augment/adjacent.ts';
import type { IntersperseOptions } from '../operators/augment/intersperse.ts';
import type { PaddedOptions } from '../operators/augment/padded.ts';
import type { SetPartitionsOptions } from '../operators/combinatorics/set-partitions.ts';
import type { FlatRow } from '../operators/combine/zip-flat.ts';
import type { FilledRow, ZipLongestOptions } from '../operators/combine/zip-longest.ts';
import type { BucketOptions, Buckets } from '../operators/group/bucket.ts';
import type { ChunkedOptions } from '../operators/group/chunked.ts';
import type {
  ConsecutiveGroupsOptions,
  ConsecutiveOptions,
} from '../operators/group/consecutive.ts';
import type { ConstrainedBatchesOptions } from '../operators/group/constrained-batches.ts';
import type { GroupAdjacentOptions } from '../operators/group/group-adjacent.ts';
import type { GrouperOptions } from '../operators/group/grouper.ts';
import type { LazyChunk } from '../operators/group/ichunked.ts';
import type { SplitAtOptions, SplitOptions } from '../operators/group/split.ts';
import type { TeeOptions } from '../operators/group/tee.ts';
import type { Cached } from '../operators/lookahead/cached.ts';
import type { Countable } from '../operators/lookahead/countable.ts';
import type { Peekable } from '../operators/lookahead/peekable.ts';
import type { Seekable, SeekableOptions } from '../operators/lookahead/seekable.ts';
import type { Sized } from '../operators/lookahead/sized-iterator.ts';
import type { RunningOptions, Statistics } from '../operators/math/running.ts';
import type { RandomPermutationOptions } from '../operators/random/random-permutation.ts';
import type { RandomProductOptions } from '../operators/random/random-product.ts';
import type { SampleOptions } from '../operators/random/sample.ts';
import type { ShuffledOptions } from '../operators/random/shuffled.ts';
import type { AggregateSpec, Aggregated, Aggregator } from '../operators/records/aggregator.ts';
import type { AsofOptions } from '../operators/records/asof-join.ts';
import type { JoinOptions } from '../operators/records/joins.ts';
import type { KeyByOptions } from '../operators/records/key-by.ts';
import type { PivotOptions } from '../operators/records/pivot.ts';
import type { Merged, SummarizeOptions } from '../operators/records/summarize.ts';
import type { UnpivotOptions, Unpivoted } from '../operators/records/unpivot.ts';
import type { Resource, ResourceMode } from '../operators/resource/context.ts';
import type { ExtractOptions } from '../operators/select/extract.ts';
import type { IterIndexOptions } from '../operators/select/iter-index.ts';
import type { LocateOptions } from '../operators/select/locate.ts';
import type { TimeLimited } from '../operators/select/time-limited.ts';
import type { Completion } from '../operators/summarize/for-each.ts';
import type { GroupByOptions } from '../operators/summarize/group-by.ts';
import type { IsSortedOptions } from '../operators/summarize/is-sorted.ts';
import type { MapReduceOptions } from '../operators/summarize/map-reduce.ts';
import type { GuardOptions, WhereOptions } from '../operators/summarize/pick.ts';
import type { EntryPart } from '../operators/summarize/to-map.ts';
import type { ObjectOf } from '../operators/summarize/to-object.ts';
import type { AccumulateOptions } from '../operators/transform/accumulate.ts';
import type { CollapseOptions, Collapsed } from '../operators/transform/collapse.ts';
import type { DifferenceOptions } from '../operators/transform/difference.ts';
import type { EnumerateOptions } from '../operators/transform/enumerate.ts';
import type { Gatherer } from '../operators/transform/gather.ts';
import type { ReplaceOptions } from '../operators/transform/replace.ts';
import type { Reshaped } from '../operators/transform/reshape.ts';
import type { SideEffectOptions } from '../operators/transform/side-effect.ts';
import type { UniqueApproxOptions } from '../operators/unique/unique-approx.ts';
import type { SlidingWindowOptions } from '../operators/window/sliding-window.ts';
import type { StaggerOptions } from '../operators/window/stagger.ts';
import type { WindowedOptions } from '../operators/window/windowed.ts';
import type { WithNextOptions } from '../operators/window/with-next.ts';
import type { ByteChunk } from '../text/chunks.ts';
import type { DecodeLinesOptions } from '../text/line-cursor.ts';
import type { AsyncStepping, IfIterator, SyncStepping, Yielded } from './types.ts';
import {
  accumulate,
  adjacent,
  aggregate,
  aggregateBy,
  allEqual,
  allUnique,
  alwaysReversible,
  antiJoin,
  append,
  argmax,
  argmin,
  asofJoin,
  batched,
  beforeAndAfter,
  borrow,
  bucket,
  cached,
  chain,
  chunked,
  chunkedByTime,
  chunkedEven,
  circularShifts,
  classifyUnique,
  close,
  closeTimeout,
  collapse,
  combinations,
  combinationsWithReplacement,
  compact,
  compress,
  consecutiveGroups,
  consecutiveRanges,
  constrainedBatches,
  consume,
  convolve,
  countBy,
  countCycle,
  countable,
  cycle,
  debounce,
  decodeLines,
  derangements,
  difference,
  distinctCombinations,
  distinctPermutations,
  distribute,
  divide,
  dotProduct,
  doubleStarMap,
  drop,
  dropWhile,
  duplicatesEverseen,
  duplicatesJustseen,
  enumerate,
  every,
  exactlyN,
  extract,
  filter,
  filterExcept,
  filterFalse,
  filterMap,
  filterNullish,
  finalize,
  find,
  findIndex,
  first,
  firstTrue,
  flatMap,
  flatMapConcurrent,
  flatten,
  forEach,
  fullJoin,
  gather,
  grayProduct,
  groupAdjacent,
  groupBy,
  grouper,
  ichunked,
  iequals,
  ifEmpty,
  ilen,
  includes,
  innerJoin,
  interleave,
  interleaveLongest,
  interleaveRandomly,
  intersperse,
  isEmpty,
  isSorted,
  iterIndex,
  iterSuppress,
  join,
  keyBy,
  last,
  leftJoin,
  locate,
  longestCommonPrefix,
  lstrip,
  map,
  mapConcurrent,
  mapExcept,
  mapIf,
  mapReduce,
  mapSettled,
  markEnds,
  max,
  maxima,
  mean,
  merge,
  mergeSorted,
  min,
  minima,
  minmax,
  nLargest,
  nSmallest,
  ncycles,
  nth,
  nthOrLast,
  one,
  only,
  orderBy,
  outerProduct,
  padNone,
  padded,
  pairwise,
  partialProduct,
  partition,
  partitions,
  peekable,
  permutations,
  pivot,
  powerset,
  powersetOfSets,
  prefetch,
  prepend,
  product,
  progress,
  quantify,
  randomCombination,
  randomCombinationWithReplacement,
  randomDerangement,
  randomPermutation,
  randomProduct,
  rateLimit,
  recover,
  reduce,
  repeatEach,
  repeatLast,
  replace,
  reshape,
  reversed,
  rlocate,
  rotate,
  roundRobin,
  rstrip,
  runLengthDecode,
  runLengthEncode,
  runningMax,
  runningMean,
  runningMedian,
  runningMin,
  runningStatistics,
  sample,
  scanBy,
  seekable,
  semiJoin,
  serialize,
  setPartitions,
  shuffled,
  sideEffect,
  sizedIterator,
  slice,
  slidingWindow,
  some,
  sortBy,
  sorted,
  splitAfter,
  splitAt,
  splitBefore,
  splitInto,
  splitWhen,
  spy,
  stagger,
  starMap,
  strictlyN,
  strip,
  subslices,
  substrings,
  sum,
  sumBy,
  sumOfSquares,
  summarize,
  switchMap,
  tail,
  take,
  takeUntil,
  takeWhile,
  takeWhileInclusive,
  tap,
  tee,
  timeLimited,
  timeout,
  toArray,
  toAsync,
  toMap,
  toObject,
  toReadableStream,
  toSet,
  transpose,
  triplewise,
  unique,
  uniqueApprox,
  uniqueEverseen,
  uniqueInWindow,
  uniqueJustseen,
  uniqueSorted,
  uniqueToEach,
  unmirroredPermutations,
  unpivot,
  unzip,
  windowed,
  windowedComplete,
  withIter,
  withNext,
  withSignal,
  yieldEvery,
  zip,
  zipEqual,
  zipFlat,
  zipLongest,
  zipOffset,
} from './operators.ts';

/** The functions, by whether the result is a lazy iterator, has some within it, or neither. */
export const METHODS: Record<'lazy' | 'within' | 'plain', object> = {
  lazy: {
    accumulate,
    adjacent,
    alwaysReversible,
    antiJoin,
    append,
    asofJoin,
    batched,
    borrow,
    chain,
    chunked,
    chunkedByTime,
    chunkedEven,
    circularShifts,
    classifyUnique,
    closeTimeout,
    collapse,
    combinations,
    combinationsWithReplacement,
    compact,
    compress,
    consecutiveGroups,
    consecutiveRanges,
    constrainedBatches,
    convolve,
    countCycle,
    cycle,
    debounce,
    decodeLines,
    derangements,
    difference,
    distinctCombinations,
    distinctPermutations,
    doubleStarMap,
    drop,
    dropWhile,
    duplicatesEverseen,
    duplicatesJustseen,
    enumerate,
    extract,
    filter,
    filterExcept,
    filterFalse,
    filterMap,
    filterNullish,
    finalize,
    flatMap,
    flatMapConcurrent,
    flatten,
    fullJoin,
    gather,
    grayProduct,
    groupAdjacent,
    grouper,
    ichunked,
    ifEmpty,
    innerJoin,
    interleave,
    interleaveLongest,
    interleaveRandomly,
    intersperse,
    iterIndex,
    iterSuppress,
    leftJoin,
    locate,
    longestCommonPrefix,
    lstrip,
    map,
    mapConcurrent,
    mapExcept,
    mapIf,
    mapSettled,
    markEnds,
    merge,
    mergeSorted,
    ncycles,
    orderBy,
    outerProduct,
    padNone,
    padded,
    pairwise,
    partialProduct,
    partitions,
    permutations,
    pivot,
    powerset,
    powersetOfSets,
    prefetch,
    prepend,
    product,
    progress,
    rateLimit,
    recover,
    repeatEach,
    repeatLast,
    replace,
    reshape,
    reversed,
    rlocate,
    rotate,
    roundRobin,
    rstrip,
    runLengthDecode,
    runLengthEncode,
    runningMax,
    runningMean,
    runningMedian,
    runningMin,
    runningStatistics,
    scanBy,
    semiJoin,
    serialize,
    setPartitions,
    sideEffect,
    slice,
    slidingWindow,
    splitAfter,
    splitAt,
    splitBefore,
    splitInto,
    splitWhen,
    stagger,
    starMap,
    strictlyN,
    strip,
    subslices,
    substrings,
    summarize,
    switchMap,
    tail,
    take,
    takeUntil,
    takeWhile,
    takeWhileInclusive,
    tap,
    timeout,
    toAsync,
    transpose,
    triplewise,
    unique,
    uniqueApprox,
    uniqueEverseen,
    uniqueInWindow,
    uniqueJustseen,
    uniqueSorted,
    unmirroredPermutations,
    unpivot,
    windowed,
    windowedComplete,
    withIter,
    withNext,
    withSignal,
    yieldEvery,
    zip,
    zipEqual,
    zipFlat,
    zipLongest,
    zipOffset,
  },
  within: {
    beforeAndAfter,
    countable,
    distribute,
    partition,
    peekable,
    seekable,
    sizedIterator,
    spy,
    tee,
    timeLimited,
    unzip,
  },
  plain: {
    aggregate,
    aggregateBy,
    allEqual,
    allUnique,
    argmax,
    argmin,
    bucket,
    cached,
    close,
    consume,
    countBy,
    divide,
    dotProduct,
    every,
    exactlyN,
    find,
    findIndex,
    first,
    firstTrue,
    forEach,
    groupBy,
    iequals,
    ilen,
    count: ilen,
    includes,
    isEmpty,
    isSorted,
    join,
    keyBy,
    last,
    mapReduce,
    max,
    maxima,
    mean,
    min,
    minima,
    minmax,
    nLargest,
    nSmallest,
    nth,
    nthOrLast,
    one,
    only,
    quantify,
    randomCombination,
    randomCombinationWithReplacement,
    randomDerangement,
    randomPermutation,
    randomProduct,
    reduce,
    sample,
    shuffled,
    some,
    sortBy,
    sorted,
    sum,
    sumBy,
    sumOfSquares,
    toArray,
    toMap,
    toObject,
    toReadableStream,
    toSet,
    uniqueToEach,
  },
};

/** A chain over a sync source: a one-shot iterator with every operator as a method. */
export interface Seq<T> extends ChainStages, ChainTerminals, SyncStepping<T> {
  [Symbol.iterator](): Seq<T>;
}

/** A chain over an async source: a one-shot async iterator with every operator as a method. */
export interface AsyncSeq<T> extends ChainStages, ChainTerminals, AsyncStepping<T> {
  [Symbol.asyncIterator](): AsyncSeq<T>;
}

/** A chain of `T`, async if the source `S` is. */
export type Chained<S, T> =
  S extends Iterable<unknown> ? Seq<T> : S extends AsyncSource ? AsyncSeq<T> : Seq<T>;

/** What `pipe` makes of a result: a chain if it is an iterator. */
export type Piped<R> = IfIterator<R, Seq<Yielded<R>>, AsyncSeq<Yielded<R>>>;

/** A chain over a sync source that runs afresh for each terminal or loop. */
export interface Reusable<T> extends ReusableStages, ChainTerminals {
  [Symbol.iterator](): Seq<T>;
}

/** A chain over an async source that runs afresh for each terminal or loop. */
export interface AsyncReusable<T> extends ReusableStages, ChainTerminals {
  [Symbol.asyncIterator](): AsyncSeq<T>;
}

/** A reusable chain of `T`, async if the source `S` is. */
export type Reused<S, T> =
  S extends Iterable<unknown>
    ? Reusable<T>
    : S extends AsyncSource
      ? AsyncReusable<T>
      : Reusable<T>;

/** The methods that give the next chain. */
interface ChainStages {
  /**
   * Calls your own operator as `fn(chain, ...args)`. If it returns an iterator, the chain goes on
   * with that, and closing it closes this one too; any other result is returned as it is.
   * A result typed as just `Iterable` or `AsyncIterable` is taken to be a generator's.
   */
  pipe<A extends unknown[], R>(fn: (source: this, ...args: A) => R, ...args: A): Piped<R>;

  /**
   * Yields the running total: each result of `fn(total, item)`, which adds by default.
   *
   * Memory: O(1).
   *
   * @throws TypeError without `fn`, unless the items are all numbers, all bigints or all strings.
   *
   * @tasks cumulative sum, running total, prefix sums, cumsum
   *
   * @example
   * ```ts
   * import { accumulate } from 'iterloom';
   *
   * [...accumulate([1, 2, 3])]; // => [1, 3, 6]
   * [...accumulate([2, 3], (a, b) => a * b, { initial: 10 })]; // => [10, 20, 60]
   * ```
   */
  accumulate<S extends Source, U>(
    this: S,
    fn: ((total: U, item: Item<S>) => U) | undefined,
    options: Required<AccumulateOptions<U>>,
  ): Chained<S, U>;
  accumulate<S extends Source>(
    this: S,
    fn?: (total: Item<S>, item: Item<S>) => Item<S>,
    options?: AccumulateOptions<Item<S>>,
  ): Chained<S, Item<S>>;

  /**
   * Yields each item with whether it passes `pred` or is near one that does, like the context lines
   * of `grep`. `pred` sees each item once.
   *
   * Memory: O(distance).
   *
   * @example
   * ```ts
   * import { adjacent } from 'iterloom';
   *
   * [...adjacent('abc', (letter) => letter === 'c')]; // => [[false, 'a'], [true, 'b'], [true, 'c']]
   * ```
   */
  adjacent<S extends Source, R = never>(
    this: S,
    pred: (item: Item<S>) => Verdict<S, R>,
    options?: AdjacentOptions,
  ): Chained<S, [isNear: boolean, item: Item<S>]>;

  /**
   * Yields the items from last to first.
   *
   * Memory: O(1) for an array, a range, a chain straight on a range, or a collection with a
   * `reversed()` method; else the whole input. A chain on an array copies it in one step.
   *
   * @tasks reverse, iterate backwards
   *
   * @example
   * ```ts
   * import { reversed } from 'iterloom';
   *
   * [...reversed(new Set([1, 2, 3]))]; // => [3, 2, 1]
   * ```
   */
  alwaysReversible<S extends Source>(this: S): Chained<S, Item<S>>;

  /**
   * Yields the left items whose key equals that of no right item.
   *
   * Memory: the right side's distinct keys; with `sorted`, O(1).
   *
   * @throws RangeError with `sorted`, when it reaches an item that is out of order.
   *
   * @tasks items in one list but not another, set difference, subtract arrays, find missing records
   *
   * @example
   * ```ts
   * import { antiJoin } from 'iterloom';
   *
   * [...antiJoin([1, 2, 3], [2, 4], { key: (n) => n, sorted: true })]; // => [1, 3]
   * ```
   */
  antiJoin<S extends Source, R extends Source, K>(
    this: S,
    right: R,
    options: KeyOr<JoinOptions<Item<S>, Item<R>, K>, Item<S> | Item<R>, K>,
  ): Chained<Combined<[S, R]>, Item<S>>;

  /**
   * Yields the items, then `value`.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { append } from 'iterloom';
   *
   * [...append([1, 2], 3)]; // => [1, 2, 3]
   * ```
   */
  append<S extends Source, U>(this: S, value: U): Chained<S, Item<S> | U>;

  /**
   * Yields `[left, right]` for each left item, with the last right item at or before it, or
   * `undefined`. Both sides must be sorted by their keys, and are read to the end to check that. `by`
   * matches within groups, such as the quotes of one share.
   *
   * Memory: one right item for each group. Looking forward, also the right items up to the next
   * match, which `tolerance` bounds.
   *
   * @throws RangeError if a side is not sorted.
   *
   * @tasks join by nearest time, latest value before
   *
   * @example
   * ```ts
   * import { asofJoin } from 'iterloom';
   *
   * const trades = [{ at: 1 }, { at: 5 }];
   * const quotes = [{ at: 2, price: 10 }, { at: 4, price: 11 }, { at: 6, price: 12 }];
   * const priced = asofJoin(trades, quotes, { key: (item) => item.at });
   * [...priced].map(([, quote]) => quote?.price); // => [undefined, 11]
   * ```
   */
  asofJoin<S extends Source, R extends Source, K, G>(
    this: S,
    right: R,
    options: KeyOr<AsofOptions<Item<S>, Item<R>, K, G>, Item<S> | Item<R>, K>,
  ): Chained<Combined<[S, R]>, [Item<S>, Item<R> | undefined]>;

  /**
   * Yields arrays of `n` items; the last may be shorter.
   *
   * Memory: O(n).
   *
   * @throws UnequalIterablesError with `strict`, if the last chunk is short.
   *
   * @tasks split an array into batches, batch, chunks of n, groups of n, bulk insert, split into
   * pages
   *
   * @example
   * ```ts
   * import { chunked } from 'iterloom';
   *
   * [...chunked([1, 2, 3, 4, 5], 2)]; // => [[1, 2], [3, 4], [5]]
   * ```
   */
  batched<S extends Source>(this: S, n: number, options?: ChunkedOptions): Chained<S, Item<S>[]>;

  /**
   * A view of an iterator or a stream whose closing leaves that open, so that it can be read on after
   * a function or a loop has stopped early.
   *
   * If a view is closed in the middle of an async read, that item is kept only when the iterator is
   * one of this library's. Wrap any other in `seq` first.
   *
   * Memory: O(1).
   *
   * @throws TypeError if `iterator` is not an iterable, an async iterable or an iterator.
   *
   * @tasks keep an iterator open, continue after break
   *
   * @example
   * ```ts
   * import { borrow, seq, take } from 'iterloom';
   *
   * const rows = seq(['name', 'ada', 'alan']);
   * [...take(borrow(rows), 1)]; // => ['name']
   * [...rows]; // => ['ada', 'alan']
   * ```
   */
  borrow<S extends Source>(this: S): Chained<S, Item<S>>;

  /**
   * Yields the items of each source in turn.
   *
   * Memory: O(1).
   *
   * @tasks concatenate arrays, concat, one after another
   *
   * @example
   * ```ts
   * import { chain } from 'iterloom';
   *
   * [...chain([1, 2], 'ab')]; // => [1, 2, 'a', 'b']
   * ```
   */
  chain<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Chained<Combined<[Self, ...S]>, Item<[Self, ...S][number]>>;

  /**
   * Yields arrays of `n` items; the last may be shorter.
   *
   * Memory: O(n).
   *
   * @throws UnequalIterablesError with `strict`, if the last chunk is short.
   *
   * @tasks split an array into batches, batch, chunks of n, groups of n, bulk insert, split into
   * pages
   *
   * @example
   * ```ts
   * import { chunked } from 'iterloom';
   *
   * [...chunked([1, 2, 3, 4, 5], 2)]; // => [[1, 2], [3, 4], [5]]
   * ```
   */
  chunked<S extends Source>(this: S, n: number, options?: ChunkedOptions): Chained<S, Item<S>[]>;

  /**
   * Yields the items in arrays, each `ms` after its first item came, or as soon as it has `maxSize`
   * items. No array is empty. If the source fails, the items so far are yielded before its error.
   *
   * Memory: one chunk.
   *
   * @tasks batch by time, flush every second, micro-batches, buffer events
   *
   * @example
   * ```ts
   * import { chunkedByTime, sleep, toArray } from 'iterloom';
   *
   * async function* bursts() {
   *   yield* [1, 2, 3];
   *   await sleep(400);
   *   yield 4;
   * }
   * await toArray(chunkedByTime(bursts(), 50, { maxSize: 2 })); // => [[1, 2], [3], [4]]
   * ```
   */
  chunkedByTime<S extends Source>(
    this: S,
    ms: number,
    options?: ChunkedByTimeOptions,
  ): AsyncSeq<Item<S>[]>;

  /**
   * Yields as few arrays of at most `n` items as it can, with lengths that differ by at most 1.
   *
   * Memory: O(n²), since the last `n` − 1 chunks may each have to give up an item.
   *
   * @example
   * ```ts
   * import { chunkedEven } from 'iterloom';
   *
   * [...chunkedEven([1, 2, 3, 4, 5, 6, 7], 3)]; // => [[1, 2, 3], [4, 5], [6, 7]]
   * ```
   */
  chunkedEven<S extends Source>(this: S, n: number): Chained<S, Item<S>[]>;

  /**
   * Yields the items rotated left by 0, `steps`, twice `steps` and so on, until they are back where
   * they began. `steps` is 1 by default, and a negative one rotates right.
   *
   * Memory: the whole input.
   *
   * @example
   * ```ts
   * import { circularShifts } from 'iterloom';
   *
   * [...circularShifts([1, 2, 3])]; // => [[1, 2, 3], [2, 3, 1], [3, 1, 2]]
   * ```
   */
  circularShifts<S extends Source>(this: S, steps?: number): Chained<S, Item<S>[]>;

  /**
   * Yields each item with whether it differs from the one before it, and from all before it.
   *
   * Memory: one key for each distinct item.
   *
   * @example
   * ```ts
   * import { classifyUnique } from 'iterloom';
   *
   * [...classifyUnique('aba')]; // => [['a', true, true], ['b', true, true], ['a', true, false]]
   * ```
   */
  classifyUnique<S extends Source, K>(
    this: S,
    options?: KeyOr<KeyOptions<Item<S>, K>, Item<S>, K>,
  ): Chained<S, [item: Item<S>, isChange: boolean, isFirst: boolean]>;

  /**
   * Sets how long closing waits for a read of this source that is still pending, in place of 50 ms,
   * or 2 s under `prefetch` and `mapConcurrent`. `Infinity` is allowed. An async generator cannot
   * begin its clean-up before that read has answered; once it has, the clean-up is awaited in full.
   * Apply it directly to the source.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { seq, sleep } from 'iterloom';
   *
   * let isCommitted = false;
   * async function* rows() {
   *   try {
   *     await sleep(100);
   *     yield 'row';
   *   } finally {
   *     isCommitted = true;
   *   }
   * }
   * await seq(rows()).closeTimeout(Infinity).timeout(10).toArray(); // throws TimeoutError
   * isCommitted; // => true
   * ```
   */
  closeTimeout<S extends Source>(this: S, ms: number): Chained<S, Item<S>>;

  /**
   * Yields the leaves of nested sources, at any depth. Strings, byte arrays and Maps inside `source`
   * are leaves, as is whatever is no source.
   *
   * Memory: O(depth).
   *
   * @throws TypeError if a source contains itself, or a sync `source` contains an async one.
   *
   * @tasks flatten nested arrays, flatten deeply, flatten recursively
   *
   * @example
   * ```ts
   * import { collapse } from 'iterloom';
   *
   * [...collapse([1, [2, new Set(['three', [4]])]])]; // => [1, 2, 'three', 4]
   * [...collapse([1, [2, [3]]], { levels: 1 })]; // => [1, 2, [3]]
   * ```
   */
  collapse<S extends Source>(this: S): Chained<S, Collapsed<Item<S>>>;
  collapse<S extends Source, R = never>(
    this: S,
    options?: CollapseOptions<R>,
  ): Chained<S, Collapsed<Item<S>, true>>;

  /**
   * Yields each way to pick `r` items, keeping their order. Items count by position, not by value.
   *
   * Memory: the whole input.
   *
   * @tasks choose k, all pairs
   *
   * @example
   * ```ts
   * import { combinations } from 'iterloom';
   *
   * [...combinations([1, 2, 3], 2)]; // => [[1, 2], [1, 3], [2, 3]]
   * ```
   */
  combinations<S extends Source, N extends number = number>(
    this: S,
    r: N,
  ): Chained<S, Tuple<Item<S>, N>>;

  /**
   * Like `combinations`, but an item may be picked more than once.
   *
   * Memory: the whole input.
   *
   * @example
   * ```ts
   * import { combinationsWithReplacement } from 'iterloom';
   *
   * [...combinationsWithReplacement([1, 2], 2)]; // => [[1, 1], [1, 2], [2, 2]]
   * ```
   */
  combinationsWithReplacement<S extends Source, N extends number = number>(
    this: S,
    r: N,
  ): Chained<S, Tuple<Item<S>, N>>;

  /**
   * Yields the truthy items.
   *
   * Memory: O(1).
   *
   * @tasks remove falsy values, remove empty strings
   *
   * @example
   * ```ts
   * import { compact } from 'iterloom';
   *
   * [...compact([0, 1, '', 'a', null, NaN])]; // => [1, 'a']
   * ```
   */
  compact<S extends Source>(
    this: S,
  ): Chained<S, Exclude<Item<S>, false | 0 | 0n | '' | null | undefined>>;

  /**
   * Yields each item whose counterpart in `selectors` is truthy, until either source ends.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { compress } from 'iterloom';
   *
   * [...compress('abcd', [1, 0, 1])]; // => ['a', 'c']
   * ```
   */
  compress<S extends Source, F extends Source>(
    this: S,
    selectors: F,
  ): Chained<Combined<[S, F]>, Item<S>>;

  /**
   * Yields an array for each run of items that go up by `step`.
   *
   * Memory: one run.
   *
   * @throws TypeError if an item, or its key, is neither a number nor a bigint.
   *
   * @example
   * ```ts
   * import { consecutiveGroups } from 'iterloom';
   *
   * [...consecutiveGroups([1, 2, 3, 7, 8])]; // => [[1, 2, 3], [7, 8]]
   * [...consecutiveGroups([0.1, 0.2, 0.3, 0.5], { step: 0.1 })]; // => [[0.1, 0.2, 0.3], [0.5]]
   * ```
   */
  consecutiveGroups<S extends Source<number | bigint>>(
    this: S,
    options?: ConsecutiveGroupsOptions<Item<S>>,
  ): Chained<S, Item<S>[]>;
  consecutiveGroups<S extends Source>(
    this: S,
    options:
      (ConsecutiveGroupsOptions<Item<S>> & { key: unknown }) | ((item: Item<S>) => number | bigint),
  ): Chained<S, Item<S>[]>;

  /**
   * Yields `[first, last]` for each run of numbers that go up by `step`.
   *
   * Memory: O(1).
   *
   * @throws TypeError if an item is neither a number nor a bigint.
   *
   * @tasks numbers to ranges, find gaps
   *
   * @example
   * ```ts
   * import { consecutiveRanges } from 'iterloom';
   *
   * [...consecutiveRanges([1, 2, 3, 7])]; // => [[1, 3], [7, 7]]
   * ```
   */
  consecutiveRanges<S extends Source<number | bigint>>(
    this: S,
    options?: ConsecutiveOptions,
  ): Chained<S, [Item<S>, Item<S>]>;

  /**
   * Yields arrays of as many items as fit, such that their sizes add up to at most `maxSize`.
   *
   * Memory: one batch.
   *
   * @throws TooLongError if one item is larger than `maxSize`, unless `strict` is false.
   *
   * @throws TypeError or RangeError if an item's size is not a number of 0 or more.
   *
   * @tasks batch by size in bytes, batch by weight
   *
   * @example
   * ```ts
   * import { constrainedBatches } from 'iterloom';
   *
   * [...constrainedBatches(['ab', 'cd', 'efg', 'h'], 4)]; // => [['ab', 'cd'], ['efg', 'h']]
   * ```
   */
  constrainedBatches<S extends Source>(
    this: S,
    maxSize: number,
    options?: ConstrainedBatchesOptions<Item<S>>,
  ): Chained<S, Item<S>[]>;

  /**
   * Yields the full linear convolution of a signal with a kernel: one value for each item as it
   * comes, then one fewer than the kernel has. It also multiplies polynomials.
   *
   * Memory: the kernel, and as many items.
   *
   * @throws TypeError unless the values are all numbers or all bigints.
   *
   * @example
   * ```ts
   * import { convolve } from 'iterloom';
   *
   * [...convolve([1, 4, 9], [1, -1])]; // => [1, 3, 5, -9]
   * ```
   */
  convolve<S extends Source<number>, K extends Source<number>>(
    this: S,
    kernel: K,
  ): Chained<Combined<[S, K]>, number>;
  convolve<S extends Source<bigint>, K extends Source<bigint>>(
    this: S,
    kernel: K,
  ): Chained<Combined<[S, K]>, bigint>;

  /**
   * Goes through the items `n` times, by default without end, and yields `[round, item]`.
   *
   * Memory: the whole input.
   *
   * @example
   * ```ts
   * import { countCycle } from 'iterloom';
   *
   * [...countCycle('ab', 2)]; // => [[0, 'a'], [0, 'b'], [1, 'a'], [1, 'b']]
   * ```
   */
  countCycle<S extends Source>(this: S, n?: number): Chained<S, [round: number, item: Item<S>]>;

  /**
   * Yields the items over and over, reading the source once. An empty source yields nothing.
   *
   * Memory: the whole input.
   *
   * @tasks repeat forever, loop endlessly
   *
   * @example
   * ```ts
   * import { cycle, take } from 'iterloom';
   *
   * [...take(cycle('ab'), 5)]; // => ['a', 'b', 'a', 'b', 'a']
   * ```
   */
  cycle<S extends Source>(this: S): Chained<S, Item<S>>;

  /**
   * Yields an item once `ms` have passed without a newer one, and drops the others. The last item is
   * yielded as soon as the source ends or fails.
   *
   * Memory: O(1).
   *
   * @tasks wait until typing stops, last of a burst
   *
   * @example
   * ```ts
   * import { debounce, sleep, toArray } from 'iterloom';
   *
   * async function* typing() {
   *   yield* ['c', 'ca', 'cat'];
   *   await sleep(100);
   *   yield 'cats';
   * }
   * await toArray(debounce(typing(), 10)); // => ['cat', 'cats']
   * ```
   */
  debounce<S extends Source>(this: S, ms: number): AsyncSeq<Item<S>>;

  /**
   * Yields the lines of bytes that come whole or in chunks, such as a `fetch` body. LF, CRLF and CR
   * each end a line. UTF-8, UTF-16 and UTF-32 are detected, with or without a byte-order mark, and
   * so is gzip in async input.
   *
   * Memory: one chunk and one line. A line that is kept holds at most 512 characters besides.
   *
   * @throws TypeError at invalid bytes, and RangeError at a line past `maxLineLength`. Both come
   * after the lines before them, and have the number of the `line`.
   *
   * @example
   * ```ts
   * import { decodeLines, toArray } from 'iterloom';
   *
   * const { body } = new Response('one\r\ntwo');
   * await toArray(decodeLines(body!)); // => ['one', 'two']
   * [...decodeLines(Uint8Array.of(0x80, 0x35), { encoding: 'windows-1252' })]; // => ['€5']
   * ```
   */
  decodeLines<S extends Source<ByteChunk> | Uint8Array>(
    this: S,
    options?: DecodeLinesOptions,
  ): Chained<S, string>;

  /**
   * Yields the `permutations` in which no item keeps its position, without generating the others.
   *
   * Memory: the whole input.
   *
   * @example
   * ```ts
   * import { derangements } from 'iterloom';
   *
   * [...derangements([0, 1, 2])]; // => [[1, 2, 0], [2, 0, 1]]
   * ```
   */
  derangements<S extends Source, N extends number = number>(
    this: S,
    r: N,
  ): Chained<S, Tuple<Item<S>, N>>;
  derangements<S extends Source>(this: S, r?: number): Chained<S, Item<S>[]>;

  /**
   * The inverse of `accumulate`: yields the first item, then `fn(item, previous)` for each later
   * one, which subtracts by default.
   *
   * Memory: O(1).
   *
   * @throws TypeError without `fn`, unless the items are all numbers or all bigints.
   *
   * @tasks deltas, change between neighbours
   *
   * @example
   * ```ts
   * import { difference } from 'iterloom';
   *
   * [...difference([1, 3, 6])]; // => [1, 2, 3]
   * [...difference([10, 20, 60], (a, b) => a / b, { initial: 10 })]; // => [2, 3]
   * ```
   */
  difference<S extends Source, U = Item<S>>(
    this: S,
    fn: ((item: Item<S>, previous: Item<S>) => U) | undefined,
    options: Required<DifferenceOptions>,
  ): Chained<S, U>;
  difference<S extends Source, U = Item<S>>(
    this: S,
    fn?: (item: Item<S>, previous: Item<S>) => U,
    options?: DifferenceOptions,
  ): Chained<S, Item<S> | U>;

  /**
   * Yields the `combinations` that differ from all before them, without generating the others.
   *
   * Memory: the whole input.
   *
   * @example
   * ```ts
   * import { distinctCombinations } from 'iterloom';
   *
   * [...distinctCombinations([0, 0, 1], 2)]; // => [[0, 0], [0, 1]]
   * ```
   */
  distinctCombinations<S extends Source, N extends number = number>(
    this: S,
    r: N,
    options?: EqualityOptions,
  ): Chained<S, Tuple<Item<S>, N>>;

  /**
   * Yields each different ordering of `r` items (by default, of all) once, without generating the
   * repeats. They come sorted if the items have an order, else by the items' first appearance.
   *
   * Memory: the whole input.
   *
   * @example
   * ```ts
   * import { distinctPermutations } from 'iterloom';
   *
   * [...distinctPermutations([1, 0, 1])]; // => [[0, 1, 1], [1, 0, 1], [1, 1, 0]]
   * ```
   */
  distinctPermutations<S extends Source, N extends number = number>(
    this: S,
    r: N,
    options?: EqualityOptions,
  ): Chained<S, Tuple<Item<S>, N>>;
  distinctPermutations<S extends Source>(
    this: S,
    r?: number,
    options?: EqualityOptions,
  ): Chained<S, Item<S>[]>;

  /**
   * Yields `fn(...args, options)` for each item `[args, options]`. On an async source, a promise
   * from `fn` is awaited.
   *
   * Memory: O(1).
   *
   * @throws TypeError if an item or its `args` is not iterable.
   *
   * @example
   * ```ts
   * import { doubleStarMap } from 'iterloom';
   *
   * const calls: [[string, string], { glue: string }][] = [[['a', 'b'], { glue: '-' }]];
   * [...doubleStarMap(calls, (x, y, { glue }) => x + glue + y)]; // => ['a-b']
   * ```
   */
  doubleStarMap<S extends Source<readonly [readonly unknown[], unknown]>, U>(
    this: S,
    fn: (
      ...args: Item<S> extends readonly [infer A extends readonly unknown[], infer O]
        ? [...A, O]
        : never
    ) => U,
  ): Chained<S, Settled<S, U>>;

  /**
   * Skips the first `n` items and yields the rest.
   *
   * Memory: O(1).
   *
   * @tasks skip the first n items, offset, skip the header
   *
   * @example
   * ```ts
   * import { drop } from 'iterloom';
   *
   * [...drop('abcd', 3)]; // => ['d']
   * ```
   */
  drop<S extends Source>(this: S, n: number): Chained<S, Item<S>>;

  /**
   * Skips items until one fails `pred`, and yields the rest from that one on. On an async source, a
   * promise from `pred` is awaited.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { dropWhile } from 'iterloom';
   *
   * [...dropWhile([1, 2, 5, 1], (n) => n < 3)]; // => [5, 1]
   * ```
   */
  dropWhile<S extends Source, R = never>(
    this: S,
    pred: (item: Item<S>) => Verdict<S, R>,
  ): Chained<S, Item<S>>;

  /**
   * Yields each item that has occurred before: those that `unique` leaves out.
   *
   * Memory: one key for each distinct item.
   *
   * @tasks find duplicates, find repeated items, detect duplicates
   *
   * @example
   * ```ts
   * import { duplicatesEverseen } from 'iterloom';
   *
   * [...duplicatesEverseen('abcaba')]; // => ['a', 'b', 'a']
   * ```
   */
  duplicatesEverseen<S extends Source, K>(
    this: S,
    options?: KeyOr<KeyOptions<Item<S>, K>, Item<S>, K>,
  ): Chained<S, Item<S>>;

  /**
   * Yields each item that equals the one before it.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { duplicatesJustseen } from 'iterloom';
   *
   * [...duplicatesJustseen('aaaba')]; // => ['a', 'a']
   * ```
   */
  duplicatesJustseen<S extends Source, K>(
    this: S,
    options?: KeyOr<KeyOptions<Item<S>, K>, Item<S>, K>,
  ): Chained<S, Item<S>>;

  /**
   * Yields `[number, item]` for each item.
   *
   * Memory: O(1).
   *
   * @tasks loop with index, number the items, line numbers
   *
   * @example
   * ```ts
   * import { enumerate } from 'iterloom';
   *
   * [...enumerate('ab', { start: 1 })]; // => [[1, 'a'], [2, 'b']]
   * ```
   */
  enumerate<S extends Source>(this: S, options?: EnumerateOptions): Chained<S, [number, Item<S>]>;

  /**
   * Yields the item at each of `indices`, which may come in any order and repeat. The source is read
   * no further than the greatest.
   *
   * Memory: O(1) for each index; O(1) in all with `monotonic`.
   *
   * @throws TooShortError on reaching an index past the end.
   *
   * @throws RangeError for a negative index or, with `monotonic`, a falling one.
   *
   * @example
   * ```ts
   * import { extract } from 'iterloom';
   *
   * [...extract('abcdef', [4, 0, 0])]; // => ['e', 'a', 'a']
   * ```
   */
  extract<S extends Source>(
    this: S,
    indices: Iterable<number>,
    options?: ExtractOptions,
  ): Chained<S, Item<S>>;

  /**
   * Yields the items that pass `pred`. On an async source, a promise from `pred` is awaited.
   *
   * Memory: O(1).
   *
   * @tasks keep matching items, where
   *
   * @example
   * ```ts
   * import { filter } from 'iterloom';
   *
   * [...filter([1, 2, 3, 4], (n) => n % 2 === 0)]; // => [2, 4]
   * ```
   */
  filter<S extends Source, U extends Item<S>>(
    this: S,
    pred: (item: Item<S>, index: number) => item is U,
  ): Chained<S, U>;
  filter<S extends Source, R = never>(
    this: S,
    pred: (item: Item<S>, index: number) => Verdict<S, R>,
  ): Chained<S, Item<S>>;

  /**
   * Yields the items for which `validator` returns, whatever it returns, and leaves out those for
   * which it throws one of `errors`.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { filterExcept } from 'iterloom';
   *
   * [...filterExcept(['1', 'two', '3'], BigInt, SyntaxError)]; // => ['1', '3']
   * ```
   */
  filterExcept<S extends Source, R = never>(
    this: S,
    validator: (item: Item<S>) => Verdict<S, R> | void,
    errors: ErrorMatcher,
  ): Chained<S, Item<S>>;

  /**
   * Yields the items that fail `pred`.
   *
   * Memory: O(1).
   *
   * @tasks exclude matching items, remove items by a condition
   *
   * @example
   * ```ts
   * import { filterFalse } from 'iterloom';
   *
   * [...filterFalse([1, 2, 3, 4], (n) => n % 2 === 0)]; // => [1, 3]
   * ```
   */
  filterFalse<S extends Source, U extends Item<S>>(
    this: S,
    pred: (item: Item<S>) => item is U,
  ): Chained<S, Exclude<Item<S>, U>>;
  filterFalse<S extends Source, R = never>(
    this: S,
    pred: (item: Item<S>) => Verdict<S, R>,
  ): Chained<S, Item<S>>;

  /**
   * Yields what `fn` makes of each item, leaving out `null` and `undefined`. On an async source, a
   * promise from `fn` is awaited.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { filterMap } from 'iterloom';
   *
   * [...filterMap(['a1', 'b', 'c3'], (text) => /\d/.exec(text)?.[0])]; // => ['1', '3']
   * ```
   */
  filterMap<S extends Source, U>(
    this: S,
    fn: (item: Item<S>) => U,
  ): Chained<S, NonNullable<Settled<S, U>>>;

  /**
   * Yields the items that are neither `null` nor `undefined`.
   *
   * Memory: O(1).
   *
   * @tasks remove nulls, remove undefined, skip missing values
   *
   * @example
   * ```ts
   * import { filterNullish } from 'iterloom';
   *
   * [...filterNullish([0, null, '', undefined])]; // => [0, '']
   * ```
   */
  filterNullish<S extends Source>(this: S): Chained<S, NonNullable<Item<S>>>;

  /**
   * Yields the items, and calls `fn` once after the source has closed: at its end, after an error, or
   * when the reader leaves. On an async source, `fn` is awaited.
   *
   * Memory: O(1).
   *
   * @tasks clean up, finally
   *
   * @example
   * ```ts
   * import { finalize, first } from 'iterloom';
   *
   * const log: string[] = [];
   * first(finalize([1, 2], () => log.push('closed'))); // => 1
   * log; // => ['closed']
   * ```
   */
  finalize<S extends Source>(this: S, fn: () => unknown): Chained<S, Item<S>>;

  /**
   * Yields every item of the source that `fn` makes of each item. On an async source, `fn` may
   * return an async source or a promise.
   *
   * Memory: O(1).
   *
   * @throws TypeError if `fn` returns no source, or an async one when `source` is sync.
   *
   * @example
   * ```ts
   * import { flatMap } from 'iterloom';
   *
   * [...flatMap(['a b', 'c'], (line) => line.split(' '))]; // => ['a', 'b', 'c']
   * ```
   */
  flatMap<S extends Source, U extends ByMode<S, SyncSource, Source | PromiseLike<Source>>>(
    this: S,
    fn: (item: Item<S>, index: number) => U,
  ): Chained<S, Item<Settled<S, U>>>;

  /**
   * Yields every item of the source that `fn` makes of each item, reading up to `concurrency` of
   * those at once. `fn` may return a sync or async source, or a promise of one. Items keep the order
   * of `flatMap`, or come as they arrive with `ordered: false`.
   *
   * On the first failure, an abort or an early stop, the open inner sources are signalled and closed,
   * and then the source is.
   *
   * Memory: `buffer` items (at least one) for each of `concurrency` inner sources.
   *
   * @throws The first error of `fn` or of any source, or the signal's `reason`.
   *
   * @tasks read several streams concurrently, fan out
   *
   * @example
   * ```ts
   * import { flatMapConcurrent, sleep, toArray } from 'iterloom';
   *
   * async function* pages(user: string) {
   *   for (const page of [1, 2]) {
   *     await sleep(5);
   *     yield `${user} ${page}`;
   *   }
   * }
   * const all = flatMapConcurrent(['ada', 'alan'], pages, { concurrency: 2 });
   * await toArray(all); // => ['ada 1', 'ada 2', 'alan 1', 'alan 2']
   * ```
   */
  flatMapConcurrent<S extends Source, U extends Source | PromiseLike<Source>>(
    this: S,
    fn: (item: Item<S>, call: ConcurrentCall) => U,
    options?: MapConcurrentOptions,
  ): AsyncSeq<Item<Awaited<U>>>;

  /**
   * Yields the items of each item: one level of nesting less. For any depth, see `collapse`.
   *
   * Memory: O(1).
   *
   * @throws TypeError if an item is no source, or an async one when `source` is sync.
   *
   * @tasks flatten one level, flatten an array of arrays
   *
   * @example
   * ```ts
   * import { flatten } from 'iterloom';
   *
   * [...flatten([[1, 2], [], [3, [4]]])]; // => [1, 2, 3, [4]]
   * ```
   */
  flatten<S extends SourceOfSources>(this: S): Chained<S, Item<Item<S>>>;

  /**
   * Like `leftJoin`, and then yields `[undefined, right]` for each right item that had no match. With
   * `sorted`, those come at their place in the order of the keys instead.
   *
   * Memory: the right side; with `sorted`, the right items of one key.
   *
   * @throws RangeError with `sorted`, when it reaches an item that is out of order.
   *
   * @tasks outer join, reconcile two tables
   *
   * @example
   * ```ts
   * import { fullJoin } from 'iterloom';
   *
   * [...fullJoin([1, 2], [2, 3], { key: (n) => n })]; // => [[1, undefined], [2, 2], [undefined, 3]]
   * ```
   */
  fullJoin<S extends Source, R extends Source, K>(
    this: S,
    right: R,
    options: KeyOr<JoinOptions<Item<S>, Item<R>, K>, Item<S> | Item<R>, K>,
  ): Chained<Combined<[S, R]>, [Item<S>, Item<R>] | [Item<S>, undefined] | [undefined, Item<R>]>;

  /**
   * Runs an operator of your own, written once for sync and async sources. `start` is called at the
   * first read, and gives the `step` that each item goes through and perhaps a `finish`. Both call
   * `emit` any number of times. When `step` returns `false`, `finish` runs and the source is closed.
   *
   * Outputs are typed like the items, unless you annotate `emit` or return a `Gatherer<T, U>`.
   *
   * Memory: your own state, and the outputs of one step.
   *
   * @throws TypeError if `start`, `step` or `finish` returns a promise. They are never awaited.
   *
   * @tasks custom operator, stateful transform
   *
   * @example
   * ```ts
   * import { gather } from 'iterloom';
   *
   * const recordHighs = gather([3, 1, 4, 1, 5], () => {
   *   let best = -Infinity;
   *   return {
   *     step(n, emit) {
   *       if (n > best) emit((best = n));
   *     },
   *   };
   * });
   * [...recordHighs]; // => [3, 4, 5]
   * ```
   */
  gather<S extends Source, U = Item<S>>(this: S, start: () => Gatherer<Item<S>, U>): Chained<S, U>;

  /**
   * Yields the rows of `product` in an order in which each differs from the one before in one place.
   *
   * Memory: the whole input.
   *
   * @throws TooShortError if a source has fewer than two items.
   *
   * @example
   * ```ts
   * import { grayProduct } from 'iterloom';
   *
   * [...grayProduct([1, 2], 'ab')]; // => [[1, 'a'], [2, 'a'], [2, 'b'], [1, 'b']]
   * ```
   */
  grayProduct<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Chained<Combined<[Self, ...S]>, Items<[Self, ...S]>>;
  grayProduct<Self extends Source, S extends Source[], const O extends ProductOptions>(
    this: Self,
    ...args: [...sources: S, options: O | undefined]
  ): Chained<Combined<[Self, ...S]>, ProductRow<[Self, ...S], O>>;

  /**
   * Yields `[key, items]` for each run of neighbours with equal keys, as `itertools.groupby` does.
   * To group all the items with one key, see `groupBy`.
   *
   * Memory: one run.
   *
   * @tasks group consecutive items, runs of equal keys
   *
   * @example
   * ```ts
   * import { groupAdjacent } from 'iterloom';
   *
   * [...groupAdjacent([1, 3, 2, 5], { key: (n) => n % 2 })]; // => [[1, [1, 3]], [0, [2]], [1, [5]]]
   * [...groupAdjacent('aab', { reduce: (run) => run.join('') })]; // => [['a', 'aa'], ['b', 'b']]
   * ```
   */
  groupAdjacent<S extends Source, K = Item<S>, V = Item<S>, R = V[]>(
    this: S,
    options?: KeyOr<GroupAdjacentOptions<Item<S>, K, V, R>, Item<S>, K>,
  ): Chained<S, [K, R]>;

  /**
   * Yields arrays of exactly `n` items, filling the last if it is short.
   *
   * Memory: O(n).
   *
   * @throws UnequalIterablesError with `incomplete: 'strict'`, if the last chunk is short.
   *
   * @example
   * ```ts
   * import { grouper } from 'iterloom';
   *
   * [...grouper('abc', 2, { fill: '-' })]; // => [['a', 'b'], ['c', '-']]
   * [...grouper('abc', 2, { incomplete: 'ignore' })]; // => [['a', 'b']]
   * ```
   */
  grouper<S extends Source, N extends number = number>(
    this: S,
    n: N,
    options: GrouperOptions<unknown> & { incomplete: 'strict' | 'ignore' },
  ): Chained<S, Tuple<Item<S>, N>>;
  grouper<S extends Source, F = undefined, N extends number = number>(
    this: S,
    n: N,
    options?: GrouperOptions<F>,
  ): Chained<S, Tuple<Item<S> | F, N>>;

  /**
   * Like `chunked`, but each chunk is a lazy iterator, and they can be read in any order. The source
   * is closed once this iterator is and no open chunk needs more of it.
   *
   * Memory: O(1) if the chunks are read in order; else the items of those passed over.
   *
   * @example
   * ```ts
   * import { ichunked } from 'iterloom';
   *
   * const [first, second] = ichunked([1, 2, 3], 2);
   * [[...second], [...first]]; // => [[3], [1, 2]]
   * ```
   */
  ichunked<S extends Source>(this: S, n: number): Chained<S, LazyChunk<S>>;

  /**
   * Yields the items, or if there are none, those of `fallback()`.
   *
   * Memory: O(1).
   *
   * @tasks default if empty
   *
   * @example
   * ```ts
   * import { ifEmpty } from 'iterloom';
   *
   * [...ifEmpty([], () => ['none'])]; // => ['none']
   * ```
   */
  ifEmpty<S extends Source, F extends ByMode<S, Iterable<unknown>, Source>>(
    this: S,
    fallback: () => F,
  ): Chained<S, Item<S> | Item<F>>;

  /**
   * Yields `[left, right]` for every two items whose keys are equal by value, in the order of the
   * left side and then of the right. Unlike in SQL, a `null` key matches a `null` key.
   *
   * Memory: the right side; with `sorted`, the right items of one key.
   *
   * @throws RangeError with `sorted`, when it reaches an item that is out of order.
   *
   * @tasks join two tables, match records by id, SQL join
   *
   * @example
   * ```ts
   * import { innerJoin } from 'iterloom';
   *
   * const orders = [{ user: 2, total: 30 }, { user: 9, total: 5 }];
   * const users = [{ id: 1, name: 'Ada' }, { id: 2, name: 'Bo' }];
   * const pairs = innerJoin(orders, users, { leftKey: (o) => o.user, rightKey: (u) => u.id });
   * [...pairs].map(([order, user]) => [user.name, order.total]); // => [['Bo', 30]]
   * ```
   */
  innerJoin<S extends Source, R extends Source, K>(
    this: S,
    right: R,
    options: KeyOr<JoinOptions<Item<S>, Item<R>, K>, Item<S> | Item<R>, K>,
  ): Chained<Combined<[S, R]>, [Item<S>, Item<R>]>;

  /**
   * Yields one item from each source in turn, in whole rounds, until the shortest ends.
   *
   * Memory: one item from each source.
   *
   * @example
   * ```ts
   * import { interleave } from 'iterloom';
   *
   * [...interleave([1, 2, 3], 'ab')]; // => [1, 'a', 2, 'b']
   * ```
   */
  interleave<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Chained<Combined<[Self, ...S]>, Item<[Self, ...S][number]>>;

  /**
   * Like `interleave`, but goes on until the longest source ends. The same as `roundRobin`.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { interleaveLongest } from 'iterloom';
   *
   * [...interleaveLongest([1], 'ab')]; // => [1, 'a', 'b']
   * ```
   */
  interleaveLongest<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Chained<Combined<[Self, ...S]>, Item<[Self, ...S][number]>>;

  /**
   * Yields the next item of a source picked at random, until all have ended.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { interleaveRandomly } from 'iterloom';
   *
   * const mixed = [...interleaveRandomly([1, 2, 3], 'ab')];
   * mixed.filter((item) => typeof item === 'number'); // => [1, 2, 3]
   * ```
   */
  interleaveRandomly<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Chained<Combined<[Self, ...S]>, Item<[Self, ...S][number]>>;
  interleaveRandomly<Self extends Source, S extends Source[]>(
    this: Self,
    ...args: [...sources: S, options: RandomOptions | undefined]
  ): Chained<Combined<[Self, ...S]>, Item<[Self, ...S][number]>>;

  /**
   * Yields the items with `separator` between them, but not before the first or after the last.
   *
   * Memory: O(1).
   *
   * @tasks insert a separator between items
   *
   * @example
   * ```ts
   * import { intersperse } from 'iterloom';
   *
   * [...intersperse('abcde', '-', { every: 2 })].join(''); // => 'ab-cd-e'
   * ```
   */
  intersperse<S extends Source, U>(
    this: S,
    separator: U,
    options?: IntersperseOptions,
  ): Chained<S, Item<S> | U>;

  /**
   * Yields the index of each item that equals `value`, compared by value.
   *
   * Memory: O(1), or as many numbers as a negative bound counts.
   *
   * @example
   * ```ts
   * import { iterIndex } from 'iterloom';
   *
   * [...iterIndex('abaca', 'a', { start: 1 })]; // => [2, 4]
   * [...iterIndex('abaca', 'a', { start: -3, stop: -1 })]; // => [2]
   * ```
   */
  iterIndex<S extends Source>(
    this: S,
    value: Item<S>,
    options?: IterIndexOptions,
  ): Chained<S, number>;

  /**
   * Yields the items, and ends quietly if reading the source throws one of `errors`.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { iterSuppress, map } from 'iterloom';
   *
   * [...iterSuppress(map(['1', 'two', '3'], (text) => BigInt(text)), SyntaxError)]; // => [1n]
   * ```
   */
  iterSuppress<S extends Source>(this: S, errors: ErrorMatcher): Chained<S, Item<S>>;

  /**
   * Like `innerJoin`, but also yields `[left, undefined]` for each left item that has no match.
   *
   * Memory: the right side; with `sorted`, the right items of one key.
   *
   * @throws RangeError with `sorted`, when it reaches an item that is out of order.
   *
   * @tasks vlookup, enrich records, merge two arrays by key
   *
   * @example
   * ```ts
   * import { leftJoin } from 'iterloom';
   *
   * [...leftJoin(['ant', 'bee'], ['ape'], { key: (w) => w[0] })]; // => [['ant', 'ape'], ['bee', undefined]]
   * ```
   */
  leftJoin<S extends Source, R extends Source, K>(
    this: S,
    right: R,
    options: KeyOr<JoinOptions<Item<S>, Item<R>, K>, Item<S> | Item<R>, K>,
  ): Chained<Combined<[S, R]>, [Item<S>, Item<R> | undefined]>;

  /**
   * Yields the index of each item that passes `pred`, by default of each truthy one.
   *
   * Memory: O(1), or one window.
   *
   * @example
   * ```ts
   * import { locate } from 'iterloom';
   *
   * [...locate([0, 7, 0, 9])]; // => [1, 3]
   * [...locate([1, 3, 2, 5], (a, b) => a > b, { windowSize: 2 })]; // => [1]
   * ```
   */
  locate<S extends Source, R = never>(
    this: S,
    pred?: (...window: Item<S>[]) => Verdict<S, R>,
    options?: LocateOptions,
  ): Chained<S, number>;

  /**
   * Yields the items that all of `sequences` start with, compared by value.
   *
   * Memory: O(1) for each sequence, beyond the sequences themselves.
   *
   * @example
   * ```ts
   * import { longestCommonPrefix } from 'iterloom';
   *
   * [...longestCommonPrefix(['flow', 'flat', 'flu'])].join(''); // => 'fl'
   * ```
   */
  longestCommonPrefix<S extends SourceOfSources>(this: S): Chained<S, Item<Item<S>>>;

  /**
   * Yields the items, less those at the start that pass `pred`.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { lstrip } from 'iterloom';
   *
   * [...lstrip([0, 1, 0, 2, 0], (n) => n === 0)]; // => [1, 0, 2, 0]
   * ```
   */
  lstrip<S extends Source, R = never>(
    this: S,
    pred: (item: Item<S>) => Verdict<S, R>,
  ): Chained<S, Item<S>>;

  /**
   * Yields what `fn` makes of each item. On an async source, a promise from `fn` is awaited.
   *
   * Memory: O(1).
   *
   * @tasks transform each item
   *
   * @example
   * ```ts
   * import { map } from 'iterloom';
   *
   * [...map(['a', 'b'], (letter, index) => `${index}${letter}`)]; // => ['0a', '1b']
   * ```
   */
  map<S extends Source, U>(
    this: S,
    fn: (item: Item<S>, index: number) => U,
  ): Chained<S, Settled<S, U>>;

  /**
   * Yields what `fn` makes of each item, with up to `concurrency` calls running at once. The result
   * is async for a sync source too. Work starts at the first read, and goes on between reads.
   *
   * On the first failure, an abort or an early stop, no new call starts, the running ones are
   * signalled and awaited, and then the source is closed. Results that were ready before a failure
   * are yielded before its error. A result that is never yielded has its signal aborted.
   *
   * Memory: `concurrency + buffer` items, however slow the first of them or the reader is.
   *
   * @throws The first error of `fn` or the source, or the signal's `reason`.
   *
   * @tasks parallel requests, max concurrency, n promises at a time,
   * limit concurrency, promise pool, async map, Promise.all with a limit,
   * fetch many URLs at once, run tasks in parallel, concurrent downloads
   *
   * @example
   * ```ts
   * import { mapConcurrent, sleep, toArray } from 'iterloom';
   *
   * const waits = mapConcurrent(
   *   [30, 10, 20],
   *   async (ms, { index, signal }) => {
   *     await sleep(ms, { signal });
   *     return `${index}: ${ms} ms`;
   *   },
   *   { concurrency: 2 },
   * );
   * await toArray(waits); // => ['0: 30 ms', '1: 10 ms', '2: 20 ms']
   * ```
   */
  mapConcurrent<S extends Source, U>(
    this: S,
    fn: (item: Item<S>, call: ConcurrentCall) => U,
    options?: MapConcurrentOptions,
  ): AsyncSeq<Awaited<U>>;

  /**
   * Yields what `fn` makes of each item, leaving out those for which it throws one of `errors`. On
   * an async source, a promise from `fn` is awaited, and its rejection counts as a throw.
   *
   * Memory: O(1).
   *
   * @tasks skip items that throw, ignore errors in map
   *
   * @example
   * ```ts
   * import { mapExcept } from 'iterloom';
   *
   * [...mapExcept(['1', 'two', '3'], BigInt, SyntaxError)]; // => [1n, 3n]
   * ```
   */
  mapExcept<S extends Source, U>(
    this: S,
    fn: (item: Item<S>) => U,
    errors: ErrorMatcher,
  ): Chained<S, Settled<S, U>>;

  /**
   * Yields what `fn` makes of each item that passes `pred`, and what `otherwise` makes of the rest,
   * which by default stay as they are. On an async source, a promise from those two is awaited.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { mapIf } from 'iterloom';
   *
   * [...mapIf([1, -2, 3], (n) => n < 0, () => 'loss')]; // => [1, 'loss', 3]
   * ```
   */
  mapIf<S extends Source, G extends Item<S>, U, V = Exclude<Item<S>, G>>(
    this: S,
    pred: (item: Item<S>) => item is G,
    fn: (item: G) => U,
    otherwise?: (item: Exclude<Item<S>, G>) => V,
  ): Chained<S, Settled<S, U | V>>;
  mapIf<S extends Source, U, V = Item<S>, R = never>(
    this: S,
    pred: (item: Item<S>) => Verdict<S, R>,
    fn: (item: Item<S>) => U,
    otherwise?: (item: Item<S>) => V,
  ): Chained<S, Settled<S, U | V>>;

  /**
   * Like `mapConcurrent`, but a call that fails does not end the run. For each item it yields
   * `{ item, status: 'fulfilled', value }` or `{ item, status: 'rejected', reason }`.
   *
   * Memory: `concurrency + buffer` items.
   *
   * @throws The source's error, or the signal's `reason`.
   *
   * @tasks continue after errors, collect failures, Promise.allSettled with a limit
   *
   * @example
   * ```ts
   * import { seq } from 'iterloom';
   *
   * await seq(['1', '{', '3'])
   *   .mapSettled(async (text) => JSON.parse(text), { concurrency: 2 })
   *   .map(({ item, status }) => `${item} ${status}`)
   *   .toArray(); // => ['1 fulfilled', '{ rejected', '3 fulfilled']
   * ```
   */
  mapSettled<S extends Source, U>(
    this: S,
    fn: (item: Item<S>, call: ConcurrentCall) => U,
    options?: MapConcurrentOptions,
  ): AsyncSeq<SettledCall<Item<S>, Awaited<U>>>;

  /**
   * Yields each item with whether it is the first and whether it is the last. It reads one ahead.
   *
   * Memory: O(1).
   *
   * @tasks is first or last item
   *
   * @example
   * ```ts
   * import { markEnds } from 'iterloom';
   *
   * [...markEnds('ab')]; // => [[true, false, 'a'], [false, true, 'b']]
   * ```
   */
  markEnds<S extends Source>(
    this: S,
  ): Chained<S, [isFirst: boolean, isLast: boolean, item: Item<S>]>;

  /**
   * Yields the items of all the sources as they arrive, until all have ended. Sources that are ready
   * take turns, and a busy one cannot starve one that waits for a timer or I/O. An error from one
   * closes the others.
   *
   * Memory: one item for each source, however long any of them is silent.
   *
   * @tasks combine async streams, fan in, race iterators
   *
   * @example
   * ```ts
   * import { merge, sleep, toArray } from 'iterloom';
   *
   * async function* slow() {
   *   await sleep(10);
   *   yield 'late';
   * }
   * await toArray(merge(slow(), ['a', 'b'])); // => ['a', 'b', 'late']
   * ```
   */
  merge<Self extends Source, S extends Source[]>(
    this: Self,
    ...args: [...sources: S, options: MergeOptions & { until: unknown }]
  ): AsyncSeq<Item<[Self, ...S][number]>>;
  merge<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): AsyncSeq<Item<[Self, ...S][number]>>;

  /**
   * Merges sources that are each sorted into one sorted stream, in O(log k) an item for k sources.
   * Of equal items, the earlier source's come first. With `reverse`, the sources must descend.
   *
   * Memory: one item from each source.
   *
   * @throws TypeError if two keys have no order.
   *
   * @tasks k-way merge, merge sorted files, merge two sorted lists
   *
   * @example
   * ```ts
   * import { mergeSorted } from 'iterloom';
   *
   * [...mergeSorted([1, 4], [2, 3, 9])]; // => [1, 2, 3, 4, 9]
   * ```
   */
  mergeSorted<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Chained<Combined<[Self, ...S]>, Item<[Self, ...S][number]>>;
  mergeSorted<Self extends Source, S extends Source[], K = Item<[Self, ...S][number]>>(
    this: Self,
    ...args: [
      ...sources: S,
      options:
        | KeyOr<SortOptions<Item<[Self, ...S][number]>, K>, Item<[Self, ...S][number]>, K>
        | undefined,
    ]
  ): Chained<Combined<[Self, ...S]>, Item<[Self, ...S][number]>>;

  /**
   * Yields all the items `n` times over. The source is read once.
   *
   * Memory: the whole input.
   *
   * @example
   * ```ts
   * import { ncycles } from 'iterloom';
   *
   * [...ncycles('ab', 2)]; // => ['a', 'b', 'a', 'b']
   * ```
   */
  ncycles<S extends Source>(this: S, n: number): Chained<S, Item<S>>;

  /**
   * Yields the items in order. It is `sorted` with a lazy result, so that a chain can go on: nothing
   * is read until the first item is asked for, and then everything is.
   *
   * Memory: the whole input.
   *
   * @throws TypeError if two keys have no order.
   *
   * @tasks sort in a chain, sort by multiple fields
   *
   * @example
   * ```ts
   * import { orderBy } from 'iterloom';
   *
   * [...orderBy([2, null, 10], { reverse: true, nullish: 'last' })]; // => [10, 2, null]
   * ```
   */
  orderBy<S extends Source, K = Item<S>, Compare = never>(
    this: S,
    options?: OrderOr<SortOptions<Item<S>, K>, Item<S>, K, Compare>,
  ): Chained<S, Item<S>>;

  /**
   * Yields a row for each `x`, which holds `fn(x, y)` for each `y`.
   *
   * Memory: all of `ys`.
   *
   * @example
   * ```ts
   * import { outerProduct } from 'iterloom';
   *
   * [...outerProduct([1, 2], [1, 2, 3], (x, y) => x * y)]; // => [[1, 2, 3], [2, 4, 6]]
   * ```
   */
  outerProduct<S extends Source, Y extends Source, R>(
    this: S,
    ys: Y,
    fn: (x: Item<S>, y: Item<Y>) => R,
  ): Chained<Combined<[S, Y]>, R[]>;

  /**
   * Yields the items, then `undefined` without end.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { padNone, take } from 'iterloom';
   *
   * [...take(padNone([1]), 3)]; // => [1, undefined, undefined]
   * ```
   */
  padNone<S extends Source>(this: S): Chained<S, Item<S> | undefined>;

  /**
   * Yields the items, then `fill` until there have been `length`. A longer source is not cut short.
   *
   * Memory: O(1).
   *
   * @tasks pad to a length, fill up
   *
   * @example
   * ```ts
   * import { padded } from 'iterloom';
   *
   * [...padded([1, 2], { length: 3, fill: 0 })]; // => [1, 2, 0]
   * [...padded([1, 2, 3], { length: 2, fill: 0, multiple: true })]; // => [1, 2, 3, 0]
   * ```
   */
  padded<S extends Source, F = undefined>(
    this: S,
    options?: PaddedOptions<F>,
  ): Chained<S, Item<S> | F>;

  /**
   * Yields each item with the one after it.
   *
   * Memory: O(1).
   *
   * @tasks previous and current item, adjacent pairs, compare neighbours
   *
   * @example
   * ```ts
   * import { pairwise } from 'iterloom';
   *
   * [...pairwise('abc')]; // => [['a', 'b'], ['b', 'c']]
   * ```
   */
  pairwise<S extends Source>(this: S): Chained<S, [Item<S>, Item<S>]>;

  /**
   * Yields a row of each source's first item, then advances one source after the other to its end.
   * So every item appears, in far fewer rows than `product` has.
   *
   * Memory: O(1), or the whole input with `repeat`.
   *
   * @example
   * ```ts
   * import { partialProduct } from 'iterloom';
   *
   * [...partialProduct([1, 2], 'abc')]; // => [[1, 'a'], [2, 'a'], [2, 'b'], [2, 'c']]
   * ```
   */
  partialProduct<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Chained<Combined<[Self, ...S]>, Items<[Self, ...S]>>;
  partialProduct<Self extends Source, S extends Source[], const O extends ProductOptions>(
    this: Self,
    ...args: [...sources: S, options: O | undefined]
  ): Chained<Combined<[Self, ...S]>, ProductRow<[Self, ...S], O>>;

  /**
   * Yields each way to cut the items into runs, the fewest runs first.
   *
   * Memory: the whole input.
   *
   * @example
   * ```ts
   * import { partitions } from 'iterloom';
   *
   * [...partitions([1, 2, 3])]; // => [[[1, 2, 3]], [[1], [2, 3]], [[1, 2], [3]], [[1], [2], [3]]]
   * ```
   */
  partitions<S extends Source>(this: S): Chained<S, Item<S>[][]>;

  /**
   * Yields each ordering of `r` items (by default, of all). Items count by position, not by value.
   *
   * Memory: the whole input.
   *
   * @tasks all orderings, anagrams
   *
   * @example
   * ```ts
   * import { permutations } from 'iterloom';
   *
   * [...permutations('abc', 2)].map((p) => p.join('')); // => ['ab', 'ac', 'ba', 'bc', 'ca', 'cb']
   * ```
   */
  permutations<S extends Source, N extends number = number>(
    this: S,
    r: N,
  ): Chained<S, Tuple<Item<S>, N>>;
  permutations<S extends Source>(this: S, r?: number): Chained<S, Item<S>[]>;

  /**
   * Yields a row for each different result of `row`, with those fields and one more for each name
   * that `column` gives. A cell holds the result of the aggregator `value`, or `undefined` if it had
   * no item. Rows and columns come in the order first seen, and `writeCsv` keeps that order.
   *
   * Memory: the state of each cell that has items.
   *
   * @throws TypeError for a column with the name of one of the row's fields.
   *
   * @tasks pivot table, crosstab, long to wide
   *
   * @example
   * ```ts
   * import { pivot } from 'iterloom';
   * import * as agg from 'iterloom/aggregates';
   *
   * const sales = [{ city: 'Oslo', kind: 'tea' }, { city: 'Lima', kind: 'mate' }];
   * const table = pivot(sales, { row: ({ city }) => ({ city }), column: (sale) => sale.kind, value: agg.count() });
   * [...table][0]; // => { city: 'Oslo', tea: 1, mate: undefined }
   * ```
   */
  pivot<S extends Source, Row extends object, Column extends string | number | bigint | boolean, R>(
    this: S,
    options: PivotOptions<Item<S>, Row, Column, R>,
  ): Chained<S, Row & Record<`${Column}`, R | undefined>>;

  /**
   * Yields the `combinations` of every size, the shortest first.
   *
   * Memory: the whole input.
   *
   * @tasks all subsets
   *
   * @example
   * ```ts
   * import { powerset } from 'iterloom';
   *
   * [...powerset([1, 2])]; // => [[], [1], [2], [1, 2]]
   * ```
   */
  powerset<S extends Source>(this: S): Chained<S, Item<S>[]>;

  /**
   * Yields each subset of the distinct items as a `Set`, the smallest first. If objects are among the
   * items, the sets are `ValueSet`s.
   *
   * Memory: the whole input.
   *
   * @example
   * ```ts
   * import { powersetOfSets } from 'iterloom';
   *
   * [...powersetOfSets([1, 2, 1])].map((set) => [...set]); // => [[], [1], [2], [1, 2]]
   * ```
   */
  powersetOfSets<S extends Source>(this: S, options?: EqualityOptions): Chained<S, Set<Item<S>>>;

  /**
   * Reads up to `n` items ahead, from the first read on, so that the source works while the reader
   * does. The source is still asked for one item at a time, and its error comes after its items.
   * An early stop waits up to 2 s for a pending read, and then for all of the source's clean-up.
   *
   * Memory: `n` items.
   *
   * @tasks read ahead, buffer a stream, preload
   *
   * @example
   * ```ts
   * import { countable, prefetch } from 'iterloom';
   *
   * const pages = countable('abcdef');
   * await using ahead = prefetch(pages, 2);
   * (await ahead.next()).value; // => 'a'
   * pages.itemsSeen; // => 3
   * ```
   */
  prefetch<S extends Source>(this: S, n: number): AsyncSeq<Item<S>>;

  /**
   * Yields `value`, then the items.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { prepend } from 'iterloom';
   *
   * [...prepend([1, 2], 0)]; // => [0, 1, 2]
   * ```
   */
  prepend<S extends Source, U>(this: S, value: U): Chained<S, Item<S> | U>;

  /**
   * Yields each way to take one item from each source, as nested loops would: the last varies fastest.
   *
   * Memory: the whole input.
   *
   * @tasks cartesian product, cross join, nested loops, grid search
   *
   * @example
   * ```ts
   * import { product } from 'iterloom';
   *
   * [...product([1, 2], 'ab')]; // => [[1, 'a'], [1, 'b'], [2, 'a'], [2, 'b']]
   * [...product([0, 1], { repeat: 2 })]; // => [[0, 0], [0, 1], [1, 0], [1, 1]]
   * ```
   */
  product<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Chained<Combined<[Self, ...S]>, Items<[Self, ...S]>>;
  product<Self extends Source, S extends Source[], const O extends ProductOptions>(
    this: Self,
    ...args: [...sources: S, options: O | undefined]
  ): Chained<Combined<[Self, ...S]>, ProductRow<[Self, ...S], O>>;

  /**
   * Yields the items unchanged, and calls `report` with the count, the rate and the time left: as
   * items pass, at most once in `everyMs`, and once more when the source ends. It sets no timer, so a
   * sync source stays sync.
   *
   * Memory: O(1).
   *
   * @tasks progress bar, report progress, time left, ETA, throughput
   *
   * @example
   * ```ts
   * import { consume, progress } from 'iterloom';
   *
   * const shown: string[] = [];
   * consume(progress([7, 8], (p) => shown.push(`${p.count}/${p.total}`), { everyMs: 0 }));
   * shown; // => ['1/2', '2/2', '2/2']
   * ```
   */
  progress<S extends Source, R = never>(
    this: S,
    report: (progress: Progress) => Truth<R> | void,
    options?: ProgressOptions,
  ): Chained<S, Item<S>>;

  /**
   * Yields at most `count` items in any span of `perMs` milliseconds, and delays the rest. None is
   * dropped. Put it before the stage whose calls it should limit: it reads one item before it waits.
   *
   * Memory: O(count).
   *
   * @tasks throttle, requests per second, slow down, rate limiting, delay between items
   *
   * @example
   * ```ts
   * import { rateLimit, toArray } from 'iterloom';
   *
   * const start = performance.now();
   * await toArray(rateLimit('abcde', 2, 20)); // => ['a', 'b', 'c', 'd', 'e']
   * performance.now() - start >= 40; // => true
   * ```
   */
  rateLimit<S extends Source>(this: S, count: number, perMs: number): AsyncSeq<Item<S>>;

  /**
   * Yields the items, and if the source fails, closes it and goes on with those of `fallback(error)`.
   * Only errors from upstream are caught. To pass one on, throw it from `fallback`.
   *
   * Memory: O(1).
   *
   * @tasks catch errors in a stream, fallback on error
   *
   * @example
   * ```ts
   * import { map, recover } from 'iterloom';
   *
   * const parsed = map(['1', '{'], (text) => JSON.parse(text) as number);
   * [...recover(parsed, () => [0])]; // => [1, 0]
   * ```
   */
  recover<S extends Source, F extends ByMode<S, Iterable<unknown>, Source>>(
    this: S,
    fallback: (error: unknown) => F,
  ): Chained<S, Item<S> | Item<F>>;

  /**
   * Yields each item `n` times.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { repeatEach } from 'iterloom';
   *
   * [...repeatEach('ab')]; // => ['a', 'a', 'b', 'b']
   * ```
   */
  repeatEach<S extends Source>(this: S, n?: number): Chained<S, Item<S>>;

  /**
   * Yields the items, then the last one without end. For an empty source that is `default`, or
   * `undefined`.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { repeatLast, take } from 'iterloom';
   *
   * [...take(repeatLast([1, 2]), 4)]; // => [1, 2, 2, 2]
   * ```
   */
  repeatLast<S extends Source, D = undefined>(
    this: S,
    options?: DefaultOptions<D>,
  ): Chained<S, Item<S> | D>;

  /**
   * Yields the items, with all of `substitutes` in place of each one that passes `pred`. With a
   * `windowSize`, `pred` gets that many items as arguments (fewer at the end of the source), and
   * matches do not overlap.
   *
   * Memory: one window, and the substitutes.
   *
   * @example
   * ```ts
   * import { replace } from 'iterloom';
   *
   * [...replace([1, 0, 2, 0], (n) => n === 0, ['a', 'b'], { count: 1 })]; // => [1, 'a', 'b', 2, 0]
   * [...replace('a--b', (x, y) => x + y === '--', ['–'], { windowSize: 2 })]; // => ['a', '–', 'b']
   * ```
   */
  replace<S extends Source, U, R = never>(
    this: S,
    pred: (...window: Item<S>[]) => Verdict<S, R>,
    substitutes: Iterable<U>,
    options?: ReplaceOptions,
  ): Chained<S, Item<S> | U>;

  /**
   * Regroups the items of a matrix into rows of `shape` columns. If `shape` is an array of sizes,
   * outermost first, the source may be nested to any depth, and the result ends once that shape is
   * filled. If the items run out, the last row is short.
   *
   * Memory: one row.
   *
   * @example
   * ```ts
   * import { reshape } from 'iterloom';
   *
   * [...reshape([[0, 1], [2, 3], [4, 5]], 3)]; // => [[0, 1, 2], [3, 4, 5]]
   * [...reshape([0, 1, 2, 3], [2, 1, 2])]; // => [[[0, 1]], [[2, 3]]]
   * ```
   */
  reshape<S extends SourceOfSources>(this: S, shape: number): Chained<S, Item<Item<S>>[]>;
  reshape<S extends Source, const Shape extends readonly number[]>(
    this: S,
    shape: Shape,
  ): Chained<S, Reshaped<Collapsed<Item<S>>, Shape>>;

  /**
   * Yields the items from last to first.
   *
   * Memory: O(1) for an array, a range, a chain straight on a range, or a collection with a
   * `reversed()` method; else the whole input. A chain on an array copies it in one step.
   *
   * @tasks reverse, iterate backwards
   *
   * @example
   * ```ts
   * import { reversed } from 'iterloom';
   *
   * [...reversed(new Set([1, 2, 3]))]; // => [3, 2, 1]
   * ```
   */
  reversed<S extends Source>(this: S): Chained<S, Item<S>>;

  /**
   * Like `locate`, from the last index to the first.
   *
   * Memory: O(1) for an array, a typed array, a range or a chain straight on one, which it scans from
   * the end. Any other source is read whole first, and the indices found are kept.
   *
   * @example
   * ```ts
   * import { rlocate } from 'iterloom';
   *
   * [...rlocate('abca', (letter) => letter === 'a')]; // => [3, 0]
   * ```
   */
  rlocate<S extends Source, R = never>(
    this: S,
    pred?: (...window: Item<S>[]) => Verdict<S, R>,
    options?: LocateOptions,
  ): Chained<S, number>;

  /**
   * Moves the first `n` items to the end or, for a negative `n`, that many from the end to the
   * front. An `n` beyond the length goes round again.
   *
   * Memory: `n` items; the whole input if `n` is negative.
   *
   * @example
   * ```ts
   * import { rotate } from 'iterloom';
   *
   * [...rotate([1, 2, 3, 4], 1)]; // => [2, 3, 4, 1]
   * [...rotate([1, 2, 3, 4], -1)]; // => [4, 1, 2, 3]
   * ```
   */
  rotate<S extends Source>(this: S, n: number): Chained<S, Item<S>>;

  /**
   * Yields one item from each source in turn, passing over those that have ended.
   *
   * Memory: O(1).
   *
   * @tasks alternate between sources, take turns
   *
   * @example
   * ```ts
   * import { roundRobin } from 'iterloom';
   *
   * [...roundRobin([1, 2, 3], 'a')]; // => [1, 'a', 2, 3]
   * ```
   */
  roundRobin<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Chained<Combined<[Self, ...S]>, Item<[Self, ...S][number]>>;

  /**
   * Yields the items, less those at the end that pass `pred`.
   *
   * Memory: the longest run of items that pass.
   *
   * @example
   * ```ts
   * import { rstrip } from 'iterloom';
   *
   * [...rstrip([0, 1, 0, 2, 0], (n) => n === 0)]; // => [0, 1, 0, 2]
   * ```
   */
  rstrip<S extends Source, R = never>(
    this: S,
    pred: (item: Item<S>) => Verdict<S, R>,
  ): Chained<S, Item<S>>;

  /**
   * The inverse of `runLengthEncode`: yields the item of each `[item, count]` that many times.
   *
   * Memory: O(1).
   *
   * @throws TypeError or RangeError for a run that is no array, or has no whole count of 0 or more.
   *
   * @example
   * ```ts
   * import { runLengthDecode } from 'iterloom';
   *
   * [...runLengthDecode([['a', 3], ['b', 1]] as const)]; // => ['a', 'a', 'a', 'b']
   * ```
   */
  runLengthDecode<S extends Source<readonly unknown[]>>(
    this: S,
  ): Chained<S, Extract<Item<S>, readonly unknown[]>[0]>;

  /**
   * Yields `[item, count]` for each run of equal items.
   *
   * Memory: O(1).
   *
   * @tasks count consecutive repeats, RLE
   *
   * @example
   * ```ts
   * import { runLengthEncode } from 'iterloom';
   *
   * [...runLengthEncode('aaab')]; // => [['a', 3], ['b', 1]]
   * ```
   */
  runLengthEncode<S extends Source>(
    this: S,
    options?: EqualityOptions,
  ): Chained<S, [Item<S>, number]>;

  /**
   * Yields the greatest of the items so far, or of the last `window`, in amortised O(1) time an item.
   *
   * Memory: O(1), or O(window).
   *
   * @throws TypeError if two keys have no order.
   *
   * @example
   * ```ts
   * import { runningMax } from 'iterloom';
   *
   * [...runningMax([3, 1, 4, 2])]; // => [3, 3, 4, 4]
   * ```
   */
  runningMax<S extends Source, K = Item<S>, Compare = never>(
    this: S,
    options?: OrderOr<RunningOptions & OrderOptions<Item<S>, K>, Item<S>, K, Compare>,
  ): Chained<S, Item<S>>;

  /**
   * Yields the mean of the items so far, or of the last `window`, in amortised O(1) time an item. It
   * does not drift, and NaN or Infinity counts only while it is in the window.
   *
   * Memory: O(1), or O(window).
   *
   * @throws TypeError if an item is no number or bigint.
   *
   * @tasks moving average, rolling mean, smooth
   *
   * @example
   * ```ts
   * import { runningMean } from 'iterloom';
   *
   * [...runningMean([1, NaN, 3, 5], { window: 2 })]; // => [1, NaN, NaN, 4]
   * ```
   */
  runningMean<S extends Source<number | bigint>>(
    this: S,
    options?: RunningOptions,
  ): Chained<S, number>;

  /**
   * Yields the median of the items so far, or of the last `window`, in amortised O(log n) time an item.
   *
   * Memory: O(window), or the whole input without one.
   *
   * @throws TypeError if an item is NaN, or no number or bigint.
   *
   * @tasks rolling median
   *
   * @example
   * ```ts
   * import { runningMedian } from 'iterloom';
   *
   * [...runningMedian([5, 9, 4, 12])]; // => [5, 7, 5, 7]
   * ```
   */
  runningMedian<S extends Source<number | bigint>>(
    this: S,
    options?: RunningOptions,
  ): Chained<S, number>;

  /**
   * Yields the least of the items so far, or of the last `window`, in amortised O(1) time an item.
   *
   * Memory: O(1), or O(window).
   *
   * @throws TypeError if two keys have no order.
   *
   * @example
   * ```ts
   * import { runningMin } from 'iterloom';
   *
   * [...runningMin([3, 1, 4, 5], { window: 2 })]; // => [3, 1, 1, 4]
   * ```
   */
  runningMin<S extends Source, K = Item<S>, Compare = never>(
    this: S,
    options?: OrderOr<RunningOptions & OrderOptions<Item<S>, K>, Item<S>, K, Compare>,
  ): Chained<S, Item<S>>;

  /**
   * Yields the size, minimum, median, maximum and mean of the items so far, or of the last `window`.
   *
   * Memory: O(window), or the whole input without one.
   *
   * @throws TypeError if an item is NaN, or no number or bigint.
   *
   * @example
   * ```ts
   * import { runningStatistics } from 'iterloom';
   *
   * const [, second] = runningStatistics([1, 4]);
   * second; // => { size: 2, minimum: 1, median: 2.5, maximum: 4, mean: 2.5 }
   * ```
   */
  runningStatistics<S extends Source<number | bigint>>(
    this: S,
    options?: RunningOptions,
  ): Chained<S, Statistics>;

  /**
   * Yields `[item, results]` for each item, where the results are those of `spec` over the items with
   * its key so far, this one included. That gives running totals, row numbers and lags. A result that
   * was yielded never changes: that of a custom aggregator or of `reduce` is copied.
   *
   * Memory: the state of each key.
   *
   * @tasks running total per key, window function, row number
   *
   * @example
   * ```ts
   * import { scanBy } from 'iterloom';
   * import * as agg from 'iterloom/aggregates';
   *
   * const running = scanBy([1, 2, 3, 4], (n) => n % 2, agg.sum());
   * [...running]; // => [[1, 1], [2, 2], [3, 4], [4, 6]]
   * ```
   */
  scanBy<S extends Source, K, A extends AggregateSpec<Item<S>>>(
    this: S,
    key: Selector<Item<S>, K>,
    spec: A | Aggregator<Item<S>, never>,
  ): Chained<S, [Item<S>, Aggregated<A>]>;

  /**
   * Yields, once each, the left items whose key equals that of some right item.
   *
   * Memory: the right side's distinct keys; with `sorted`, O(1).
   *
   * @throws RangeError with `sorted`, when it reaches an item that is out of order.
   *
   * @tasks intersection, items in both arrays, common items
   *
   * @example
   * ```ts
   * import { semiJoin } from 'iterloom';
   *
   * [...semiJoin(['ant', 'bee'], ['ape', 'asp'], { key: (w) => w[0] })]; // => ['ant']
   * ```
   */
  semiJoin<S extends Source, R extends Source, K>(
    this: S,
    right: R,
    options: KeyOr<JoinOptions<Item<S>, Item<R>, K>, Item<S> | Item<R>, K>,
  ): Chained<Combined<[S, R]>, Item<S>>;

  /**
   * Makes a source safe to share: concurrent `next()` calls reach it one at a time, and are answered
   * in order. The arguments of `next(value)` and `throw(error)` reach the source, and a generator's
   * return value comes back in the last result. Every other lazy result of this library answers in
   * order too, but passes nothing on.
   *
   * Memory: the calls that are waiting.
   *
   * @example
   * ```ts
   * import { serialize, sleep } from 'iterloom';
   *
   * let page = 0;
   * const pages = serialize({
   *   [Symbol.asyncIterator]: () => ({
   *     async next() {
   *       const value = page;
   *       await sleep(1);
   *       page = value + 1;
   *       return { done: false, value };
   *     },
   *   }),
   * });
   * const results = await Promise.all([pages.next(), pages.next()]);
   * results.map(({ value }) => value); // => [0, 1]
   * ```
   */
  serialize<S extends Source>(this: S): Chained<S, Item<S>>;

  /**
   * Yields each way to divide the items into blocks, the fewest blocks first. Ways that break a limit
   * of size are never generated.
   *
   * Memory: the whole input.
   *
   * @example
   * ```ts
   * import { setPartitions } from 'iterloom';
   *
   * [...setPartitions([1, 2, 3], { k: 2 })]; // => [[[1], [2, 3]], [[1, 2], [3]], [[2], [1, 3]]]
   * ```
   */
  setPartitions<S extends Source>(this: S, options?: SetPartitionsOptions): Chained<S, Item<S>[][]>;

  /**
   * Calls `fn` with each item, or each chunk of them, and then yields the items unchanged. On an
   * async source, a promise from `fn` is awaited.
   *
   * Memory: O(1), or one chunk.
   *
   * @tasks log each item, debug a pipeline, inspect items
   *
   * @example
   * ```ts
   * import { sideEffect } from 'iterloom';
   *
   * const log: unknown[] = [];
   * const items = sideEffect([1, 2, 3], (chunk) => log.push(chunk), {
   *   chunkSize: 2,
   *   after: () => log.push('end'),
   * });
   * [...items]; // => [1, 2, 3]
   * log; // => [[1, 2], [3], 'end']
   * ```
   */
  sideEffect<S extends Source, O extends SideEffectOptions = { chunkSize?: undefined }>(
    this: S,
    fn: (item: O extends { chunkSize: number } ? Item<S>[] : Item<S>) => unknown,
    options?: O,
  ): Chained<S, Item<S>>;

  /**
   * Yields what Python's `items[start:stop:step]` holds. Negative bounds count from the end, and a
   * negative `step` goes backwards. The source is closed as soon as no more of it can matter.
   *
   * Memory: as many items as a negative bound counts, so O(1) without one; with a negative `step`,
   * also those between the bounds.
   *
   * @throws RangeError if `step` is 0.
   *
   * @example
   * ```ts
   * import { slice } from 'iterloom';
   *
   * [...slice('abcdef', 1, 5, 2)]; // => ['b', 'd']
   * [...slice('abcdef', -2)]; // => ['e', 'f']
   * [...slice('abcdef', undefined, 2, -1)]; // => ['f', 'e', 'd']
   * ```
   */
  slice<S extends Source>(
    this: S,
    start?: number,
    stop?: number,
    step?: number,
  ): Chained<S, Item<S>>;

  /**
   * Yields every run of `n` neighbouring items, each as a new array.
   *
   * Memory: O(n).
   *
   * @tasks rolling window, moving window, n-grams, overlapping chunks
   *
   * @example
   * ```ts
   * import { slidingWindow } from 'iterloom';
   *
   * [...slidingWindow([1, 2, 3, 4], 3)]; // => [[1, 2, 3], [2, 3, 4]]
   * [...slidingWindow([1, 2], 3, { allowShorter: true })]; // => [[1, 2]]
   * ```
   */
  slidingWindow<S extends Source, N extends number = number>(
    this: S,
    n: N,
    options?: SlidingWindowOptions & { allowShorter?: false | undefined },
  ): Chained<S, Tuple<Item<S>, N>>;
  slidingWindow<S extends Source>(
    this: S,
    n: number,
    options?: SlidingWindowOptions,
  ): Chained<S, Item<S>[]>;

  /**
   * Yields arrays of items, ending one with each item that passes `pred`.
   *
   * Memory: one part.
   *
   * @example
   * ```ts
   * import { splitAfter } from 'iterloom';
   *
   * [...splitAfter('a;b;', (letter) => letter === ';')]; // => [['a', ';'], ['b', ';']]
   * ```
   */
  splitAfter<S extends Source, R = never>(
    this: S,
    pred: (item: Item<S>) => Verdict<S, R>,
    options?: SplitOptions,
  ): Chained<S, Item<S>[]>;

  /**
   * Yields the arrays of items between those that pass `pred`. As with a string's `split`, they may
   * be empty, and there is always one more than there are separators.
   *
   * Memory: one part.
   *
   * @tasks split on a separator
   *
   * @example
   * ```ts
   * import { splitAt } from 'iterloom';
   *
   * [...splitAt([1, 0, 2, 3, 0], (n) => n === 0)]; // => [[1], [2, 3], []]
   * ```
   */
  splitAt<S extends Source, R = never>(
    this: S,
    pred: (item: Item<S>) => Verdict<S, R>,
    options?: SplitAtOptions,
  ): Chained<S, Item<S>[]>;

  /**
   * Yields arrays of items, starting a new one with each item that passes `pred`.
   *
   * Memory: one part.
   *
   * @example
   * ```ts
   * import { splitBefore } from 'iterloom';
   *
   * [...splitBefore('AbCd', (letter) => letter < 'a')]; // => [['A', 'b'], ['C', 'd']]
   * ```
   */
  splitBefore<S extends Source, R = never>(
    this: S,
    pred: (item: Item<S>) => Verdict<S, R>,
    options?: SplitOptions,
  ): Chained<S, Item<S>[]>;

  /**
   * Yields an array for each of `sizes`, with that many items while they last. An `undefined` size
   * takes all the rest, and is the last. Items beyond the sizes are not read.
   *
   * Memory: one part.
   *
   * @throws RangeError for a negative size.
   *
   * @example
   * ```ts
   * import { splitInto } from 'iterloom';
   *
   * [...splitInto('abcde', [1, 2, undefined])]; // => [['a'], ['b', 'c'], ['d', 'e']]
   * ```
   */
  splitInto<S extends Source>(this: S, sizes: Iterable<number | undefined>): Chained<S, Item<S>[]>;

  /**
   * Yields arrays of items, split between each two neighbours that pass `pred`.
   *
   * Memory: one part.
   *
   * @tasks sessionize, split at gaps
   *
   * @example
   * ```ts
   * import { splitWhen } from 'iterloom';
   *
   * [...splitWhen([1, 2, 5, 3, 4], (a, b) => a > b)]; // => [[1, 2, 5], [3, 4]]
   * ```
   */
  splitWhen<S extends Source, R = never>(
    this: S,
    pred: (previous: Item<S>, item: Item<S>) => Verdict<S, R>,
    options?: SplitOptions,
  ): Chained<S, Item<S>[]>;

  /**
   * Yields rows of the items at some offsets from each position, until a column passes the end.
   *
   * Memory: as many items as the offsets are apart.
   *
   * @example
   * ```ts
   * import { stagger } from 'iterloom';
   *
   * [...stagger([1, 2, 3], { fill: 0 })]; // => [[0, 1, 2], [1, 2, 3]]
   * [...stagger([1, 2, 3, 4], { offsets: [0, 2] })]; // => [[1, 3], [2, 4]]
   * ```
   */
  stagger<S extends Source, const O extends readonly number[] = [-1, 0, 1], F = undefined>(
    this: S,
    options?: StaggerOptions<O, F>,
  ): Chained<S, { -readonly [I in keyof O]: Item<S> | F }>;

  /**
   * Yields `fn(...item)` for each item. On an async source, a promise from `fn` is awaited.
   *
   * Memory: O(1).
   *
   * @throws TypeError if an item is not iterable.
   *
   * @example
   * ```ts
   * import { starMap } from 'iterloom';
   *
   * [...starMap([[2, 5], [3, 2]], (base, power) => base ** power)]; // => [32, 9]
   * ```
   */
  starMap<S extends Source<readonly unknown[]>, U>(
    this: S,
    fn: (...args: Extract<Item<S>, readonly unknown[]>) => U,
  ): Chained<S, Settled<S, U>>;

  /**
   * Yields the items of a source that must have exactly `n`. The length is checked as it is read.
   * `tooShort` and `tooLong` replace the errors. If one is a function that gives no error, as for
   * logging, the result just ends.
   *
   * Memory: O(1).
   *
   * @throws TooShortError if the source ends early.
   *
   * @throws TooLongError in place of yielding one item too many.
   *
   * @example
   * ```ts
   * import { strictlyN } from 'iterloom';
   *
   * [...strictlyN('ab', 2)]; // => ['a', 'b']
   * [...strictlyN('ab', 3)]; // throws TooShortError
   * [...strictlyN('abc', 2, { tooLong: () => new RangeError('not a pair') })]; // throws RangeError
   * ```
   */
  strictlyN<S extends Source>(this: S, n: number, options?: LengthOptions): Chained<S, Item<S>>;

  /**
   * Yields the items, less those at either end that pass `pred`.
   *
   * Memory: the longest run of items that pass, other than at the start.
   *
   * @example
   * ```ts
   * import { strip } from 'iterloom';
   *
   * [...strip([0, 1, 0, 2, 0], (n) => n === 0)]; // => [1, 0, 2]
   * ```
   */
  strip<S extends Source, R = never>(
    this: S,
    pred: (item: Item<S>) => Verdict<S, R>,
  ): Chained<S, Item<S>>;

  /**
   * Yields every non-empty run of neighbouring items, in order of where it starts.
   *
   * Memory: the whole input, though runs from the first item are yielded as they are read.
   *
   * @example
   * ```ts
   * import { subslices } from 'iterloom';
   *
   * [...subslices('abc')].map((run) => run.join('')); // => ['a', 'ab', 'abc', 'b', 'bc', 'c']
   * ```
   */
  subslices<S extends Source>(this: S): Chained<S, Item<S>[]>;

  /**
   * Yields every non-empty run of neighbouring items, the shortest first.
   *
   * Memory: the whole input, though single items are yielded as they are read.
   *
   * @example
   * ```ts
   * import { substrings } from 'iterloom';
   *
   * [...substrings('abc')].map((run) => run.join('')); // => ['a', 'b', 'c', 'ab', 'bc', 'abc']
   * ```
   */
  substrings<S extends Source>(this: S): Chained<S, Item<S>[]>;

  /**
   * Yields one flat row for each group, in the order first seen, as SQL's `GROUP BY` does. A row has
   * the fields that `by` gives, which are compared by value, and the results of `spec`.
   *
   * Memory: the state of each group, or of one with `sorted`.
   *
   * @throws TypeError for a name that is in both `by` and `spec`.
   *
   * @tasks SQL group by, summary report, average per group
   *
   * @example
   * ```ts
   * import { summarize } from 'iterloom';
   * import * as agg from 'iterloom/aggregates';
   *
   * const sales = [{ city: 'Oslo', units: 2 }, { city: 'Oslo', units: 3 }];
   * const rows = summarize(sales, ({ city }) => ({ city }), { units: agg.sum((sale) => sale.units) });
   * [...rows]; // => [{ city: 'Oslo', units: 5 }]
   * ```
   */
  summarize<
    S extends Source,
    By extends object,
    A extends Readonly<Record<string, Aggregator<Item<S>, unknown>>>,
  >(
    this: S,
    by: (item: Item<S>) => By,
    spec: A,
    options?: SummarizeOptions,
  ): Chained<S, Merged<By, Aggregated<A>>>;

  /**
   * Yields the items of the source that `fn` makes of the latest item. When a new item comes, the
   * signal of the call before it aborts, that inner source is closed, and then `fn` is called again.
   * `fn` may return a sync or async source, or a promise of one. The result ends when the source and
   * the last inner source have.
   *
   * Memory: O(1).
   *
   * @throws The first error of `fn` or of any source, but for what a replaced call rejects with.
   *
   * @tasks cancel the previous request, autocomplete, latest only
   *
   * @example
   * ```ts
   * import { sleep, switchMap, toArray } from 'iterloom';
   *
   * async function* search(text: string, { signal }: { signal: AbortSignal }) {
   *   await sleep(20, { signal });
   *   yield `results for ${text}`;
   * }
   * await toArray(switchMap(['c', 'ca', 'cat'], search)); // => ['results for cat']
   * ```
   */
  switchMap<S extends Source, U extends Source | PromiseLike<Source>>(
    this: S,
    fn: (item: Item<S>, call: ConcurrentCall) => U,
  ): AsyncSeq<Item<Awaited<U>>>;

  /**
   * Yields the last `n` items.
   *
   * Memory: O(n).
   *
   * @tasks last n items
   *
   * @example
   * ```ts
   * import { tail } from 'iterloom';
   *
   * [...tail('abcd', 2)]; // => ['c', 'd']
   * ```
   */
  tail<S extends Source>(this: S, n: number): Chained<S, Item<S>>;

  /**
   * Yields the first `n` items, then closes the source.
   *
   * Memory: O(1).
   *
   * @tasks first n items, limit
   *
   * @example
   * ```ts
   * import { take } from 'iterloom';
   *
   * [...take('abcd', 2)]; // => ['a', 'b']
   * ```
   */
  take<S extends Source>(this: S, n: number): Chained<S, Item<S>>;

  /**
   * Yields the items until `signal` is aborted, and then ends without an error, even during a wait.
   * Later stages therefore flush and finish, which makes it the way to shut down.
   *
   * No item that was taken from the source is lost. A wait on a channel is withdrawn. Another read in
   * flight is still yielded if it ends within the time that closing waits: 50 ms, or that of
   * `closeTimeout`.
   *
   * Memory: O(1).
   *
   * @tasks stop on a signal, end gracefully, cancel without an error
   *
   * @example
   * ```ts
   * import { seq } from 'iterloom';
   *
   * const stop = new AbortController();
   * const batches = seq([1, 2, 3, 4, 5])
   *   .takeUntil(stop.signal)
   *   .sideEffect((n) => n === 3 && stop.abort())
   *   .chunked(2);
   * batches.toArray(); // => [[1, 2], [3]]
   * ```
   */
  takeUntil<S extends Source>(this: S, signal: AbortSignal): Chained<S, Item<S>>;
  takeUntil<S extends Source>(this: S, promise: PromiseLike<unknown>): AsyncSeq<Item<S>>;

  /**
   * Yields items until one fails `pred`, then closes the source. On an async source, a promise from
   * `pred` is awaited.
   *
   * Memory: O(1).
   *
   * @tasks stop at a condition, break early
   *
   * @example
   * ```ts
   * import { takeWhile } from 'iterloom';
   *
   * [...takeWhile([1, 2, 5, 1], (n) => n < 3)]; // => [1, 2]
   * ```
   */
  takeWhile<S extends Source, U extends Item<S>>(
    this: S,
    pred: (item: Item<S>) => item is U,
  ): Chained<S, U>;
  takeWhile<S extends Source, R = never>(
    this: S,
    pred: (item: Item<S>) => Verdict<S, R>,
  ): Chained<S, Item<S>>;

  /**
   * Like `takeWhile`, but also yields the first item that fails `pred`.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { takeWhileInclusive } from 'iterloom';
   *
   * [...takeWhileInclusive([1, 2, 5, 1], (n) => n < 3)]; // => [1, 2, 5]
   * ```
   */
  takeWhileInclusive<S extends Source, R = never>(
    this: S,
    pred: (item: Item<S>) => Verdict<S, R>,
  ): Chained<S, Item<S>>;

  /**
   * Calls `fn` with each item, and yields the item. This is another name for `sideEffect`, which is
   * the main one and has options.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { tap } from 'iterloom';
   *
   * const seen: number[] = [];
   * [...tap([1, 2], (n) => seen.push(n))]; // => [1, 2]
   * ```
   */
  tap<S extends Source>(this: S, fn: (item: Item<S>) => unknown): Chained<S, Item<S>>;

  /**
   * Yields the items, but fails and closes the source if any one read takes longer than `ms`, even a
   * read that never settles. The reader's own time does not count. For a limit on the whole run, use
   * `withSignal` with `AbortSignal.timeout`, or `timeLimited`.
   *
   * Memory: O(1).
   *
   * @throws A `DOMException` named `TimeoutError`, as `AbortSignal.timeout` gives.
   *
   * @tasks give up after some seconds, time limit, fail if too slow, stalled stream
   *
   * @example
   * ```ts
   * import { channel, timeout, toArray } from 'iterloom';
   *
   * const silent = channel<string>();
   * await toArray(timeout(silent, 10)); // throws TimeoutError
   * ```
   */
  timeout<S extends Source>(this: S, ms: number): AsyncSeq<Item<S>>;

  /**
   * Makes any source async, so that the stages after it await their callbacks. Items pass unchanged,
   * promises too: `map((promise) => promise)` after it awaits them.
   *
   * Memory: O(1).
   *
   * @tasks await in map, async callbacks, run promises in sequence
   *
   * @example
   * ```ts
   * import { seq } from 'iterloom';
   *
   * await seq([1, 2])
   *   .toAsync()
   *   .map(async (n) => n * 2)
   *   .toArray(); // => [2, 4]
   * ```
   */
  toAsync<S extends Source>(this: S): AsyncSeq<Item<S>>;

  /**
   * Yields the columns of `rows`. There must be an end to the rows, but each may be endless.
   *
   * Memory: O(1) for each row, beyond the rows themselves.
   *
   * @throws UnequalIterablesError when one row ends before another.
   *
   * @tasks swap rows and columns
   *
   * @example
   * ```ts
   * import { transpose } from 'iterloom';
   *
   * [...transpose([[1, 2, 3], [4, 5, 6]])]; // => [[1, 4], [2, 5], [3, 6]]
   * ```
   */
  transpose<S extends SourceOfSources>(this: S): Chained<S, Item<Item<S>>[]>;

  /**
   * Yields each item with the two after it.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { triplewise } from 'iterloom';
   *
   * [...triplewise('abcd')]; // => [['a', 'b', 'c'], ['b', 'c', 'd']]
   * ```
   */
  triplewise<S extends Source>(this: S): Chained<S, [Item<S>, Item<S>, Item<S>]>;

  /**
   * Yields each item the first time it occurs, in order, comparing by value in O(1) an item.
   *
   * Memory: one key for each distinct item.
   *
   * @tasks remove duplicates, dedupe, deduplicate, duplicates, distinct values, distinct by field,
   * unique objects, filter out repeated items
   *
   * @example
   * ```ts
   * import { unique } from 'iterloom';
   *
   * [...unique([[1, 2], [3], [1, 2]])]; // => [[1, 2], [3]]
   * [...unique(['a', 'A', 'b'], { key: (s) => s.toLowerCase() })]; // => ['a', 'b']
   * ```
   */
  unique<S extends Source, K>(
    this: S,
    options?: KeyOr<KeyOptions<Item<S>, K>, Item<S>, K>,
  ): Chained<S, Item<S>>;

  /**
   * Like `unique` in fixed memory, by a Bloom filter: it never repeats an item, but drops a few new
   * ones. Which ones differs from run to run.
   *
   * Memory: 1.44 × log2(1 / `errorRate`) bits for each unit of `capacity`; 1.2 MB by default.
   *
   * @throws RangeError if that comes to more than 512 MiB.
   *
   * @tasks bloom filter, approximate dedupe
   *
   * @example
   * ```ts
   * import { uniqueApprox } from 'iterloom';
   *
   * [...uniqueApprox('abacb', { capacity: 1000, errorRate: 1e-9 })]; // => ['a', 'b', 'c']
   * ```
   */
  uniqueApprox<S extends Source, K>(
    this: S,
    options?: KeyOr<UniqueApproxOptions<Item<S>, K>, Item<S>, K>,
  ): Chained<S, Item<S>>;

  /**
   * Yields each item the first time it occurs, in order, comparing by value in O(1) an item.
   *
   * Memory: one key for each distinct item.
   *
   * @tasks remove duplicates, dedupe, deduplicate, duplicates, distinct values, distinct by field,
   * unique objects, filter out repeated items
   *
   * @example
   * ```ts
   * import { unique } from 'iterloom';
   *
   * [...unique([[1, 2], [3], [1, 2]])]; // => [[1, 2], [3]]
   * [...unique(['a', 'A', 'b'], { key: (s) => s.toLowerCase() })]; // => ['a', 'b']
   * ```
   */
  uniqueEverseen<S extends Source, K>(
    this: S,
    options?: KeyOr<KeyOptions<Item<S>, K>, Item<S>, K>,
  ): Chained<S, Item<S>>;

  /**
   * Yields each item that occurs only once among the latest `n`, itself included. So with an `n` of
   * 1 it yields them all.
   *
   * Memory: O(n).
   *
   * @tasks dedupe recent items, dedupe a stream in bounded memory
   *
   * @example
   * ```ts
   * import { uniqueInWindow } from 'iterloom';
   *
   * [...uniqueInWindow([0, 1, 0, 2, 3, 0], 3)]; // => [0, 1, 2, 3, 0]
   * ```
   */
  uniqueInWindow<S extends Source, K>(
    this: S,
    n: number,
    options?: KeyOr<KeyOptions<Item<S>, K>, Item<S>, K>,
  ): Chained<S, Item<S>>;

  /**
   * Yields each item that differs from the one before it.
   *
   * Memory: O(1).
   *
   * @tasks remove consecutive duplicates, skip unchanged values, collapse repeats
   *
   * @example
   * ```ts
   * import { uniqueJustseen } from 'iterloom';
   *
   * [...uniqueJustseen('aabba')]; // => ['a', 'b', 'a']
   * ```
   */
  uniqueJustseen<S extends Source, K>(
    this: S,
    options?: KeyOr<KeyOptions<Item<S>, K>, Item<S>, K>,
  ): Chained<S, Item<S>>;

  /**
   * Yields the distinct items in sorted order. Of those that sort alike, it keeps the first.
   *
   * Memory: the whole input.
   *
   * @throws TypeError if two keys have no order.
   *
   * @tasks sorted distinct values
   *
   * @example
   * ```ts
   * import { uniqueSorted } from 'iterloom';
   *
   * [...uniqueSorted([[3, 4], [1, 2], [3, 4]])]; // => [[1, 2], [3, 4]]
   * ```
   */
  uniqueSorted<S extends Source, K = Item<S>, Compare = never>(
    this: S,
    options?: OrderOr<SortOptions<Item<S>, K>, Item<S>, K, Compare>,
  ): Chained<S, Item<S>>;

  /**
   * Yields the `permutations` of `r` items (default 2), less each one whose reverse has been yielded.
   * It passes over the others one by one, which takes long for a large `r` among many equal items.
   *
   * Memory: the whole input.
   *
   * @example
   * ```ts
   * import { unmirroredPermutations } from 'iterloom';
   *
   * [...unmirroredPermutations([1, 2, 3], 3)]; // => [[1, 2, 3], [1, 3, 2], [2, 1, 3]]
   * ```
   */
  unmirroredPermutations<S extends Source>(
    this: S,
    r?: number,
    options?: EqualityOptions,
  ): Chained<S, Item<S>[]>;

  /**
   * Yields a row for each of the `columns` of each record, with the record's other fields, the
   * column's name and its value. An empty cell gives a row too.
   *
   * Memory: O(1).
   *
   * @throws TypeError if a field that is kept is called as `name` or `value` is.
   *
   * @tasks melt, wide to long
   *
   * @example
   * ```ts
   * import { unpivot } from 'iterloom';
   *
   * const rows = unpivot([{ city: 'Oslo', '2024': 5, '2025': 7 }], { columns: ['2024', '2025'], name: 'year' });
   * [...rows][1]; // => { city: 'Oslo', year: '2025', value: 7 }
   * ```
   */
  unpivot<
    S extends Source,
    const Column extends keyof Item<S> & string,
    const Name extends string = 'name',
    const Value extends string = 'value',
  >(
    this: S,
    options: UnpivotOptions<Column, Name, Value>,
  ): Chained<S, Unpivoted<Item<S>, Column, Name, Value>>;

  /**
   * Yields arrays of `n` neighbouring items, one every `step` items. A last window that runs past
   * the end is filled up, and is yielded only if it has an item that no other had.
   *
   * Memory: O(n).
   *
   * @example
   * ```ts
   * import { windowed } from 'iterloom';
   *
   * [...windowed([1, 2, 3, 4, 5, 6], 3, { step: 2, fill: 0 })]; // => [[1, 2, 3], [3, 4, 5], [5, 6, 0]]
   * ```
   */
  windowed<S extends Source, F = undefined, N extends number = number>(
    this: S,
    n: N,
    options?: WindowedOptions<F>,
  ): Chained<S, Tuple<Item<S> | F, N>>;

  /**
   * Yields every window of `n` items, with all the items before it and all those after it.
   *
   * Memory: the whole input.
   *
   * @throws TooShortError if there are fewer than `n` items.
   *
   * @example
   * ```ts
   * import { windowedComplete } from 'iterloom';
   *
   * [...windowedComplete([1, 2, 3], 2)]; // => [[[], [1, 2], [3]], [[1], [2, 3], []]]
   * ```
   */
  windowedComplete<S extends Source>(
    this: S,
    n: number,
  ): Chained<S, [before: Item<S>[], window: Item<S>[], after: Item<S>[]]>;

  /**
   * Yields the items of a resource that is iterable, and disposes it on every way out: its end, an
   * error, or being closed, even before the first read.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { first, withIter } from 'iterloom';
   *
   * const log: string[] = [];
   * const query = {
   *   [Symbol.iterator]: () => ['row 1', 'row 2'].values(),
   *   [Symbol.dispose]: () => void log.push('disposed'),
   * };
   * first(withIter(query)); // => 'row 1'
   * log; // => ['disposed']
   * ```
   */
  withIter<S extends Source & Resource>(this: S): Chained<ResourceMode<S, S>, Item<S>>;

  /**
   * Yields every item with the one after it; unlike `pairwise`, the last item too.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { withNext } from 'iterloom';
   *
   * [...withNext('ab')]; // => [['a', 'b'], ['b', undefined]]
   * [...withNext('ab', { wrap: true })]; // => [['a', 'b'], ['b', 'a']]
   * ```
   */
  withNext<S extends Source>(this: S, options: { wrap: true }): Chained<S, [Item<S>, Item<S>]>;
  withNext<S extends Source>(
    this: S,
    options?: WithNextOptions,
  ): Chained<S, [Item<S>, Item<S> | undefined]>;

  /**
   * Yields the items until `signal` aborts, then closes the source and fails. On an async source
   * that happens at once, even during a read that never settles. A sync source stays sync, and the
   * signal is checked before each read. No timer can fire in a pipeline that is sync from end to end,
   * so limit its time with `timeLimited` rather than `AbortSignal.timeout`.
   *
   * Memory: O(1).
   *
   * @throws The signal's `reason`.
   *
   * @tasks cancel, abort a pipeline, AbortController, cancellation
   *
   * @example
   * ```ts
   * import { channel, toArray, withSignal } from 'iterloom';
   *
   * const controller = new AbortController();
   * const reading = toArray(withSignal(channel(), controller.signal));
   * controller.abort();
   * await reading; // throws AbortError
   * ```
   */
  withSignal<S extends Source>(this: S, signal: AbortSignal): Chained<S, Item<S>>;

  /**
   * Yields the items, and lets the event loop run whenever the pipeline has kept it waiting for about
   * `ms` milliseconds. A page then keeps drawing, and a server keeps answering, while a source that
   * is always ready is read. The result is async.
   *
   * Memory: O(1).
   *
   * @tasks keep the page responsive, avoid blocking the event loop
   *
   * @example
   * ```ts
   * import { range, seq } from 'iterloom';
   *
   * await seq(range(100_000)).yieldEvery(16).sum(); // => 4_999_950_000
   * ```
   */
  yieldEvery<S extends Source>(this: S, ms: number): AsyncSeq<Item<S>>;

  /**
   * Yields an array of one item from each source, until the shortest ends. The others are then closed.
   *
   * Memory: O(1).
   *
   * @tasks iterate two arrays together, pair up items, combine two arrays
   *
   * @example
   * ```ts
   * import { zip } from 'iterloom';
   *
   * [...zip([1, 2, 3], 'ab')]; // => [[1, 'a'], [2, 'b']]
   * ```
   */
  zip<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Chained<Combined<[Self, ...S]>, Items<[Self, ...S]>>;

  /**
   * Like `zip`, for sources that must have the same length.
   *
   * Memory: O(1).
   *
   * @throws UnequalIterablesError when one source ends before another.
   *
   * @example
   * ```ts
   * import { zipEqual } from 'iterloom';
   *
   * [...zipEqual([1, 2], 'ab')]; // => [[1, 'a'], [2, 'b']]
   * [...zipEqual([1, 2], 'a')]; // throws UnequalIterablesError
   * ```
   */
  zipEqual<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Chained<Combined<[Self, ...S]>, Items<[Self, ...S]>>;

  /**
   * Like `zip`, but items that are arrays are spread into the row.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { enumerate, zipFlat } from 'iterloom';
   *
   * [...zipFlat(enumerate('ab'), [true, false])]; // => [[0, 'a', true], [1, 'b', false]]
   * ```
   */
  zipFlat<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Chained<Combined<[Self, ...S]>, FlatRow<[Self, ...S]>>;

  /**
   * Like `zip`, but goes on until the longest source ends, with `fill` for the others.
   *
   * Memory: O(1).
   *
   * @tasks zip uneven lengths
   *
   * @example
   * ```ts
   * import { zipLongest } from 'iterloom';
   *
   * [...zipLongest([1, 2], 'a', { fill: '-' })]; // => [[1, 'a'], [2, '-']]
   * ```
   */
  zipLongest<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Chained<Combined<[Self, ...S]>, FilledRow<[Self, ...S], undefined>>;
  zipLongest<Self extends Source, S extends Source[], F = undefined>(
    this: Self,
    ...args: [...sources: S, options: ZipLongestOptions<F> | undefined]
  ): Chained<Combined<[Self, ...S]>, FilledRow<[Self, ...S], F>>;

  /**
   * Like `zip`, with each source shifted by its offset.
   *
   * Memory: O(1).
   *
   * @throws RangeError unless there is one offset for each source.
   *
   * @example
   * ```ts
   * import { zipOffset } from 'iterloom';
   *
   * [...zipOffset('abc', [1, 2, 3], { offsets: [1, -1], fill: 0 })]; // => [['b', 0], ['c', 1]]
   * ```
   */
  zipOffset<Self extends Source, S extends Source[], F = undefined>(
    this: Self,
    ...args: [...sources: S, options: ZipOffsetOptions<F>]
  ): Chained<Combined<[Self, ...S]>, FilledRow<[Self, ...S], F>>;
}

/** The methods that give a value, several chains, or a chain with members of its own. */
interface ChainTerminals {
  /**
   * Computes several results in one pass. `spec` is an aggregator from `iterloom/aggregates` (or one
   * of your own), or a record of them; the result has the same shape.
   *
   * Memory: what the aggregators hold.
   *
   * @throws TooShortError if there is no item, and an aggregator such as `mean` has no `default`.
   *
   * @tasks several statistics in one pass
   *
   * @example
   * ```ts
   * import { aggregate } from 'iterloom';
   * import * as agg from 'iterloom/aggregates';
   *
   * aggregate(['fig', 'pear'], { n: agg.count(), longest: agg.max((w) => w.length) }); // => { n: 2, longest: 4 }
   * ```
   */
  aggregate<S extends Source, A extends AggregateSpec<Item<S>>>(
    this: S,
    spec: A | Aggregator<Item<S>, never>,
  ): Value<S, Aggregated<A>>;

  /**
   * Like `aggregate`, for each key: SQL's `GROUP BY`, in one pass and without holding the items. Keys
   * compare by value, and come in order of first appearance.
   *
   * Memory: what the aggregators hold, for each distinct key.
   *
   * @tasks statistics per group, group and aggregate
   *
   * @example
   * ```ts
   * import { aggregateBy } from 'iterloom';
   * import * as agg from 'iterloom/aggregates';
   *
   * const stats = aggregateBy(['ant', 'bee', 'adder'], (w) => w[0], {
   *   n: agg.count(),
   *   length: agg.mean((w) => w.length),
   * });
   * stats.get('a'); // => { n: 2, length: 4 }
   * ```
   */
  aggregateBy<S extends Source, K, A extends AggregateSpec<Item<S>>>(
    this: S,
    key: Selector<Item<S>, K>,
    spec: A | Aggregator<Item<S>, never>,
  ): Value<S, ValueMap<K, Aggregated<A>>>;

  /**
   * Whether all the items, or their keys, are equal. It stops at the first that differs.
   *
   * Memory: O(1).
   *
   * @tasks all the same, check that items are identical
   *
   * @example
   * ```ts
   * import { allEqual } from 'iterloom';
   *
   * allEqual('aAa', { key: (letter) => letter.toLowerCase() }); // => true
   * ```
   */
  allEqual<S extends Source, K>(
    this: S,
    options?: KeyOr<KeyOptions<Item<S>, K>, Item<S>, K>,
  ): Value<S, boolean>;

  /**
   * Whether no item, or key, occurs twice. It stops at the first that does.
   *
   * Memory: one key for each item.
   *
   * @tasks check for duplicates, has duplicates
   *
   * @example
   * ```ts
   * import { allUnique } from 'iterloom';
   *
   * allUnique([{ id: 1 }, { id: 1 }]); // => false
   * ```
   */
  allUnique<S extends Source, K>(
    this: S,
    options?: KeyOr<KeyOptions<Item<S>, K>, Item<S>, K>,
  ): Value<S, boolean>;

  /**
   * The index of the first greatest item.
   *
   * Memory: O(1).
   *
   * @throws TooShortError if there is no item.
   * @throws TypeError if two keys have no order.
   *
   * @example
   * ```ts
   * import { argmax } from 'iterloom';
   *
   * argmax([3, 5, 1, 5]); // => 1
   * ```
   */
  argmax<S extends Source, K = Item<S>, Compare = never>(
    this: S,
    options?: OrderOr<OrderOptions<Item<S>, K>, Item<S>, K, Compare>,
  ): Value<S, number>;

  /**
   * The index of the first least item.
   *
   * Memory: O(1).
   *
   * @throws TooShortError if there is no item.
   * @throws TypeError if two keys have no order.
   *
   * @example
   * ```ts
   * import { argmin } from 'iterloom';
   *
   * argmin([3, 1, 5, 1]); // => 1
   * ```
   */
  argmin<S extends Source, K = Item<S>, Compare = never>(
    this: S,
    options?: OrderOr<OrderOptions<Item<S>, K>, Item<S>, K, Compare>,
  ): Value<S, number>;

  /**
   * Splits a source in two: the leading items that pass `pred`, and the rest. They can be read in
   * any order. The source is closed when neither needs it.
   *
   * Memory: O(1) if they are read in order; else the leading items.
   *
   * @example
   * ```ts
   * import { beforeAndAfter } from 'iterloom';
   *
   * const [head, body] = beforeAndAfter(['To: a', '', 'Hello'], (line) => line !== '');
   * [[...head], [...body]]; // => [['To: a'], ['', 'Hello']]
   * ```
   */
  beforeAndAfter<S extends Source, R = never>(
    this: S,
    pred: (item: Item<S>) => Verdict<S, R>,
  ): [Chained<S, Item<S>>, Chained<S, Item<S>>];

  /**
   * Sorts items into buckets by a key, compared by value, reading only as far as each request needs.
   * The source is closed by `close()`, or when the last open iterator from `get` or `keys` is closed;
   * so get every bucket you need before stopping one early. An array, which needs no closing, stays
   * readable.
   *
   * Memory: the keys, and the items passed over that no iterator has read yet. A closed bucket
   * collects none.
   *
   * @throws Error from an iterator that needs items after the source was closed.
   *
   * @example
   * ```ts
   * import { bucket } from 'iterloom';
   *
   * const words = bucket(['ant', 'bee', 'ape'], (word) => word[0]);
   * [...words.get('a')]; // => ['ant', 'ape']
   * words.has('c'); // => false
   * [...words.keys()]; // => ['a', 'b']
   * ```
   */
  bucket<S extends Source, K, R = never>(
    this: S,
    key: Selector<Item<S>, K>,
    options?: BucketOptions<NoInfer<K>, R>,
  ): Buckets<S, K>;

  /**
   * A list that reads its source only as far as it is asked to, and only once, however often it is
   * iterated. Leaving a loop early leaves the source open for the next; `close()` or `using` closes
   * it. An error from the source is thrown again by every read that gets that far.
   *
   * Memory: every item read.
   *
   * @tasks replay, remember items
   *
   * @example
   * ```ts
   * import { cached, count, map } from 'iterloom';
   *
   * using squares = cached(map(count(), (n) => n * n));
   * squares.at(4); // => 16
   * squares.slice(1, 4); // => [1, 4, 9]
   * squares.includes(49); // => true
   * ```
   */
  cached<S extends Source>(this: S): Cached<S>;

  /**
   * Closes an iterator, a stream or a disposable, and does nothing to a value that cannot be closed.
   * The result is a promise if the value is async.
   *
   * Memory: O(1).
   *
   * @throws What the value's own cleanup throws. If the value is async, the promise rejects with it.
   *
   * @example
   * ```ts
   * import { close, seq } from 'iterloom';
   *
   * const letters = seq('abc');
   * close(letters);
   * [...letters]; // => []
   * close([1, 2]); // => undefined
   * ```
   */
  close<S extends Source>(this: S): Value<S, void>;

  /**
   * Reads all the items and keeps none, for the sake of a pipeline's effects. With `n`, it reads that
   * many and leaves an iterator open.
   *
   * Memory: O(1).
   *
   * @tasks drain, run for side effects, exhaust
   *
   * @example
   * ```ts
   * import { consume } from 'iterloom';
   *
   * const letters = 'abcd'[Symbol.iterator]();
   * consume(letters, 3);
   * [...letters]; // => ['d']
   * ```
   */
  consume<S extends Source>(this: S, n?: number): Value<S, void>;

  /**
   * Counts how often each item, or each key, occurs, comparing by value.
   *
   * Memory: one entry for each distinct key.
   *
   * @tasks count occurrences, frequency, histogram, tally, count by key, most frequent item, value
   * counts
   *
   * @example
   * ```ts
   * import { countBy } from 'iterloom';
   *
   * [...countBy(['ant', 'bee', 'ape'], (word) => word[0])]; // => [['a', 2], ['b', 1]]
   * ```
   */
  countBy<S extends Source, K = Item<S>>(this: S, key?: Selector<Item<S>, K>): Value<S, Counter<K>>;

  /**
   * Yields the items unchanged, and counts them in `itemsSeen`.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { countable } from 'iterloom';
   *
   * const letters = countable('abc');
   * letters.next();
   * letters.itemsSeen; // => 1
   * ```
   */
  countable<S extends Source>(this: S): Countable & Chained<S, Item<S>>;

  /**
   * Deals the items out in turn to `n` iterators. The source is closed when the last of them is.
   *
   * Memory: the items dealt to open branches that have not read them yet.
   *
   * @tasks deal among workers, shard
   *
   * @example
   * ```ts
   * import { distribute } from 'iterloom';
   *
   * const [odd, even] = distribute([1, 2, 3, 4, 5], 2);
   * [[...odd], [...even]]; // => [[1, 3, 5], [2, 4]]
   * ```
   */
  distribute<S extends Source>(this: S, n: number): Chained<S, Item<S>>[];

  /**
   * Cuts the items into `n` arrays, in order, with lengths that differ by at most 1. To deal them
   * out lazily, see `distribute`.
   *
   * Memory: the whole input.
   *
   * @tasks split into n parts, split evenly
   *
   * @example
   * ```ts
   * import { divide } from 'iterloom';
   *
   * divide([1, 2, 3, 4, 5], 3); // => [[1, 2], [3, 4], [5]]
   * ```
   */
  divide<S extends Source>(this: S, n: number): Value<S, Item<S>[][]>;

  /**
   * The `sum` of the products of the items of `a` and `b` at the same positions.
   *
   * Memory: O(1).
   *
   * @throws UnequalIterablesError if one ends before the other.
   * @throws TypeError unless the items are all numbers or all bigints.
   *
   * @example
   * ```ts
   * import { dotProduct } from 'iterloom';
   *
   * dotProduct([1, 2], [30, 40]); // => 110
   * dotProduct([1, 2], [30]); // throws UnequalIterablesError
   * ```
   */
  dotProduct<S extends Source<number>, B extends Source<number>>(
    this: S,
    b: B,
  ): Value<Combined<[S, B]>, number>;
  dotProduct<S extends Source<bigint>, B extends Source<bigint>>(
    this: S,
    b: B,
  ): Value<Combined<[S, B]>, bigint>;

  /**
   * Whether all items pass `pred`, or are truthy. On an async source, a promise from `pred` is
   * awaited.
   *
   * Memory: O(1).
   *
   * @tasks all match
   *
   * @example
   * ```ts
   * import { every } from 'iterloom';
   *
   * every([1, 4], (n) => n > 3); // => false
   * every([]); // => true
   * ```
   */
  every<S extends Source, R = never>(
    this: S,
    pred?: (item: Item<S>, index: number) => Verdict<S, R>,
  ): Value<S, boolean>;

  /**
   * Whether exactly `n` items pass `pred`, or are truthy. It stops at one more than that.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { exactlyN } from 'iterloom';
   *
   * exactlyN([true, false, true], 2); // => true
   * ```
   */
  exactlyN<S extends Source, R = never>(
    this: S,
    n: number,
    pred?: (item: Item<S>) => Verdict<S, R>,
  ): Value<S, boolean>;

  /**
   * The first item that passes `pred`, or `undefined`. On an async source, a promise from `pred` is
   * awaited.
   *
   * Memory: O(1).
   *
   * @tasks search for an item, first match
   *
   * @example
   * ```ts
   * import { find } from 'iterloom';
   *
   * find([1, 4, 6], (n) => n % 2 === 0); // => 4
   * ```
   */
  find<S extends Source, U extends Item<S>>(
    this: S,
    pred: (item: Item<S>, index: number) => item is U,
  ): Value<S, U | undefined>;
  find<S extends Source, R = never>(
    this: S,
    pred: (item: Item<S>, index: number) => Verdict<S, R>,
  ): Value<S, Item<S> | undefined>;

  /**
   * The index of the first item that passes `pred`, or -1. On an async source, a promise from `pred`
   * is awaited.
   *
   * Memory: O(1).
   *
   * @tasks position of an item, index of
   *
   * @example
   * ```ts
   * import { findIndex } from 'iterloom';
   *
   * findIndex([1, 4, 6], (n) => n % 2 === 0); // => 1
   * ```
   */
  findIndex<S extends Source, R = never>(
    this: S,
    pred: (item: Item<S>, index: number) => Verdict<S, R>,
  ): Value<S, number>;

  /**
   * The first item. The source is closed once it is found.
   *
   * Memory: O(1).
   *
   * @throws TooShortError if there is no item and no `default`.
   *
   * @tasks first item, head
   *
   * @example
   * ```ts
   * import { first } from 'iterloom';
   *
   * first([1, 4, 6], { where: (n) => n > 1 }); // => 4
   * first([], { default: null }); // => null
   * ```
   */
  first<S extends Source, U extends Item<S>, D = never>(
    this: S,
    options: GuardOptions<Item<S>, U> & DefaultOptions<D>,
  ): Value<S, U | D>;
  first<S extends Source, D = never, R = never>(
    this: S,
    options?: WhereOptions<Item<S>, R, S> & DefaultOptions<D>,
  ): Value<S, Item<S> | D>;

  /**
   * The first truthy item; else `default`, or `undefined`.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { firstTrue } from 'iterloom';
   *
   * firstTrue(['', null, 'a']); // => 'a'
   * ```
   */
  firstTrue<S extends Source, D = undefined>(
    this: S,
    options?: DefaultOptions<D>,
  ): Value<S, Exclude<Item<S>, false | 0 | 0n | '' | null | undefined> | D>;

  /**
   * Calls `fn` with each item. On an async source, a promise from `fn` is awaited before the next.
   * On a sync source it is not: pass the source through `toAsync` first.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { forEach } from 'iterloom';
   *
   * const log: string[] = [];
   * forEach('ab', (letter, index) => log.push(`${index}: ${letter}`));
   * log; // => ['0: a', '1: b']
   * ```
   */
  forEach<S extends Source>(
    this: S,
    fn:
      ((item: Item<S>, index: number) => void) | ((item: Item<S>, index: number) => Completion<S>),
  ): Value<S, void>;

  /**
   * Groups all the items by a key, compared by value, in order of first appearance. For runs of
   * neighbours, see `groupAdjacent`.
   *
   * Memory: the whole input.
   *
   * @tasks group by key, group items by field, categorize, bucket by field
   *
   * @example
   * ```ts
   * import { groupBy } from 'iterloom';
   *
   * const groups = groupBy(['ant', 'bee', 'ape'], (word) => [word[0], word.length]);
   * groups.get(['a', 3]); // => ['ant', 'ape']
   * ```
   */
  groupBy<S extends Source, K, V = Item<S>>(
    this: S,
    key: Selector<Item<S>, K>,
    options?: GroupByOptions<Item<S>, V>,
  ): Value<S, ValueMap<K, V[]>>;

  /**
   * Whether all the sources have equal items in the same order. It stops at the first difference.
   *
   * Memory: O(1).
   *
   * @tasks compare two sequences, same items in order
   *
   * @example
   * ```ts
   * import { iequals } from 'iterloom';
   *
   * iequals('ab', ['a', 'b'], new Set('ab')); // => true
   * ```
   */
  iequals<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Value<Combined<[Self, ...S]>, boolean>;

  /**
   * Counts the items by reading them all.
   *
   * Memory: O(1).
   *
   * @tasks number of items, length, size, count items, how many
   *
   * @example
   * ```ts
   * import { ilen } from 'iterloom';
   *
   * ilen('a😀'); // => 2
   * ```
   */
  ilen<S extends Source>(this: S): Value<S, number>;

  /** Another name for `ilen`, which is the main one. */
  count<S extends Source>(this: S): Value<S, number>;

  /**
   * Whether any item equals `value`, compared by value.
   *
   * Memory: O(1).
   *
   * @tasks contains, membership
   *
   * @example
   * ```ts
   * import { includes } from 'iterloom';
   *
   * includes([[0, 1], [2, 3]], [2, 3]); // => true
   * ```
   */
  includes<S extends Source>(this: S, value: Item<S>, options?: EqualityOptions): Value<S, boolean>;

  /**
   * Whether there is no item. It reads at most one, then closes the source.
   *
   * Memory: O(1).
   *
   * @tasks has no items
   *
   * @example
   * ```ts
   * import { isEmpty } from 'iterloom';
   *
   * isEmpty([undefined]); // => false
   * ```
   */
  isEmpty<S extends Source>(this: S): Value<S, boolean>;

  /**
   * Whether the items are in order. It stops at the first one that is not.
   *
   * Memory: O(1).
   *
   * @throws TypeError if two keys have no order.
   *
   * @example
   * ```ts
   * import { isSorted } from 'iterloom';
   *
   * isSorted([1, 2, 2]); // => true
   * isSorted([1, 2, 2], { strict: true }); // => false
   * ```
   */
  isSorted<S extends Source, K = Item<S>, Compare = never>(
    this: S,
    options?: OrderOr<IsSortedOptions<Item<S>, K>, Item<S>, K, Compare>,
  ): Value<S, boolean>;

  /**
   * Joins what `String` makes of each item, `null` and `undefined` included, with a separator that
   * is a comma by default.
   *
   * Memory: the whole text.
   *
   * @tasks join strings with a separator
   *
   * @example
   * ```ts
   * import { join } from 'iterloom';
   *
   * join(new Set([1, 2, 3]), ' < '); // => '1 < 2 < 3'
   * ```
   */
  join<S extends Source>(this: S, separator?: string): Value<S, string>;

  /**
   * Makes a lookup table: a `ValueMap` from each item's key to the item. To keep all the items of a
   * key, see `groupBy`.
   *
   * Memory: one entry for each distinct key.
   *
   * @throws RangeError with `onDuplicate: 'throw'`, if two items have equal keys.
   *
   * @tasks index by id, lookup table, array to map
   *
   * @example
   * ```ts
   * import { keyBy } from 'iterloom';
   *
   * keyBy(['ant', 'bee', 'ape'], (word) => word[0]).get('a'); // => 'ape'
   * keyBy(['ant', 'ape'], (word) => word[0], { onDuplicate: 'throw' }); // throws RangeError
   * ```
   */
  keyBy<S extends Source, K, V = Item<S>>(
    this: S,
    key: Selector<Item<S>, K>,
    options?: KeyByOptions<Item<S>, K, V>,
  ): Value<S, ValueMap<K, V>>;

  /**
   * The last item.
   *
   * Memory: O(1).
   *
   * @throws TooShortError if there is no item and no `default`.
   *
   * @tasks last item
   *
   * @example
   * ```ts
   * import { last } from 'iterloom';
   *
   * last([1, 4, 6], { where: (n) => n < 5 }); // => 4
   * ```
   */
  last<S extends Source, U extends Item<S>, D = never>(
    this: S,
    options: GuardOptions<Item<S>, U> & DefaultOptions<D>,
  ): Value<S, U | D>;
  last<S extends Source, D = never, R = never>(
    this: S,
    options?: WhereOptions<Item<S>, R, S> & DefaultOptions<D>,
  ): Value<S, Item<S> | D>;

  /**
   * Groups all the items by a key, as `groupBy` does, then reduces each group to one value.
   *
   * Memory: the whole input. `countBy` and `sumBy` keep only their results.
   *
   * @example
   * ```ts
   * import { mapReduce } from 'iterloom';
   *
   * const words = ['ant', 'bee', 'apes'];
   * const longest = mapReduce(words, (word) => word[0], {
   *   value: (word) => word.length,
   *   reduce: (lengths) => Math.max(...lengths),
   * });
   * [...longest]; // => [['a', 4], ['b', 3]]
   * ```
   */
  mapReduce<S extends Source, K, V = Item<S>, R = V[]>(
    this: S,
    key: Selector<Item<S>, K>,
    options?: MapReduceOptions<Item<S>, V, R>,
  ): Value<S, ValueMap<K, R>>;

  /**
   * The greatest item; of equals, the first.
   *
   * Memory: O(1).
   *
   * @throws TooShortError if there is no item and no `default`.
   * @throws TypeError if two keys have no order.
   *
   * @tasks largest item, maximum, highest
   *
   * @example
   * ```ts
   * import { max } from 'iterloom';
   *
   * max([[1, 9], [2, 0]]); // => [2, 0]
   * ```
   */
  max<S extends Source, K = Item<S>, D = never, Compare = never>(
    this: S,
    options?: OrderOr<OrderOptions<Item<S>, K> & DefaultOptions<D>, Item<S>, K, Compare>,
  ): Value<S, Item<S> | D>;

  /**
   * All the items that tie for the greatest, in their order. An empty source gives an empty array.
   *
   * Memory: the ties so far.
   *
   * @example
   * ```ts
   * import { maxima } from 'iterloom';
   *
   * maxima(['ox', 'ant', 'bee'], (word) => word.length); // => ['ant', 'bee']
   * ```
   */
  maxima<S extends Source, K = Item<S>, Compare = never>(
    this: S,
    options?: OrderOr<OrderOptions<Item<S>, K>, Item<S>, K, Compare>,
  ): Value<S, Item<S>[]>;

  /**
   * The arithmetic mean of numbers or of bigints, as a number, from a sum as accurate as `sum`'s.
   *
   * Memory: O(1).
   *
   * @throws TooShortError if there is no item.
   * @throws TypeError unless the items are all numbers or all bigints.
   *
   * @tasks average
   *
   * @example
   * ```ts
   * import { mean } from 'iterloom';
   *
   * mean([1, 2, 6]); // => 3
   * ```
   */
  mean<S extends Source>(this: S, value: (item: Item<S>) => number | bigint): Value<S, number>;
  mean<S extends Source<number | bigint>>(this: S): Value<S, number>;

  /**
   * The least item; of equals, the first.
   *
   * Memory: O(1).
   *
   * @throws TooShortError if there is no item and no `default`.
   * @throws TypeError if two keys have no order.
   *
   * @tasks smallest item, minimum, lowest
   *
   * @example
   * ```ts
   * import { min } from 'iterloom';
   *
   * min(['pear', 'fig', 'yam'], { key: (word) => word.length }); // => 'fig'
   * min([], { default: 0 }); // => 0
   * ```
   */
  min<S extends Source, K = Item<S>, D = never, Compare = never>(
    this: S,
    options?: OrderOr<OrderOptions<Item<S>, K> & DefaultOptions<D>, Item<S>, K, Compare>,
  ): Value<S, Item<S> | D>;

  /**
   * All the items that tie for the least, in their order. An empty source gives an empty array.
   *
   * Memory: the ties so far.
   *
   * @example
   * ```ts
   * import { minima } from 'iterloom';
   *
   * minima(['ox', 'ant', 'bee'], (word) => word.length); // => ['ox']
   * ```
   */
  minima<S extends Source, K = Item<S>, Compare = never>(
    this: S,
    options?: OrderOr<OrderOptions<Item<S>, K>, Item<S>, K, Compare>,
  ): Value<S, Item<S>[]>;

  /**
   * The least and the greatest item, in one pass; of equals, the first.
   *
   * Memory: O(1).
   *
   * @throws TooShortError if there is no item and no `default`.
   * @throws TypeError if two keys have no order.
   *
   * @example
   * ```ts
   * import { minmax } from 'iterloom';
   *
   * minmax([3, 1, 5]); // => [1, 5]
   * ```
   */
  minmax<S extends Source, K = Item<S>, D = never, Compare = never>(
    this: S,
    options?: OrderOr<OrderOptions<Item<S>, K> & DefaultOptions<D>, Item<S>, K, Compare>,
  ): Value<S, [Item<S>, Item<S>] | D>;

  /**
   * The `n` greatest items, the greatest first, in O(log n) an item. Ties go to the earlier item.
   *
   * Memory: O(n).
   *
   * @throws TypeError if two keys have no order.
   *
   * @tasks top n, top 10, top k, highest values, leaderboard
   *
   * @example
   * ```ts
   * import { nLargest } from 'iterloom';
   *
   * nLargest(['fig', 'pear', 'yam'], 2, { key: (word) => word.length }); // => ['pear', 'fig']
   * ```
   */
  nLargest<S extends Source, K = Item<S>, Compare = never>(
    this: S,
    n: number,
    options?: OrderOr<OrderOptions<Item<S>, K>, Item<S>, K, Compare>,
  ): Value<S, Item<S>[]>;

  /**
   * The `n` least items, the least first, in O(log n) an item. Ties go to the earlier item.
   *
   * Memory: O(n).
   *
   * @throws TypeError if two keys have no order.
   *
   * @tasks bottom n, lowest values
   *
   * @example
   * ```ts
   * import { nSmallest } from 'iterloom';
   *
   * nSmallest([5, 1, 4, 2], 2); // => [1, 2]
   * ```
   */
  nSmallest<S extends Source, K = Item<S>, Compare = never>(
    this: S,
    n: number,
    options?: OrderOr<OrderOptions<Item<S>, K>, Item<S>, K, Compare>,
  ): Value<S, Item<S>[]>;

  /**
   * The item at index `n`; else `default`, or `undefined`.
   *
   * Memory: O(1).
   *
   * @tasks item at an index
   *
   * @example
   * ```ts
   * import { nth } from 'iterloom';
   *
   * nth('abc', 1); // => 'b'
   * nth('abc', 5, { default: '?' }); // => '?'
   * ```
   */
  nth<S extends Source, D = undefined>(
    this: S,
    n: number,
    options?: DefaultOptions<D>,
  ): Value<S, Item<S> | D>;

  /**
   * The item at index `n`, or the last item of a source that ends sooner.
   *
   * Memory: O(1).
   *
   * @throws TooShortError if there is no item and no `default`.
   *
   * @example
   * ```ts
   * import { nthOrLast } from 'iterloom';
   *
   * nthOrLast('abc', 5); // => 'c'
   * ```
   */
  nthOrLast<S extends Source, D = never>(
    this: S,
    n: number,
    options?: DefaultOptions<D>,
  ): Value<S, Item<S> | D>;

  /**
   * The item of a source that must have exactly one.
   *
   * Memory: O(1).
   *
   * @throws TooShortError if there is no item, or else `tooShort`.
   * @throws TooLongError as soon as there is a second, or else `tooLong`.
   *
   * @tasks exactly one, single item
   *
   * @example
   * ```ts
   * import { one } from 'iterloom';
   *
   * one(new Set(['a'])); // => 'a'
   * one([1, 2]); // throws TooLongError
   * one([], { tooShort: new RangeError('no such user') }); // throws RangeError
   * ```
   */
  one<S extends Source, U extends Item<S>>(
    this: S,
    options: GuardOptions<Item<S>, U> & LengthOptions,
  ): Value<S, U>;
  one<S extends Source, R = never>(
    this: S,
    options?: WhereOptions<Item<S>, R, S> & LengthOptions,
  ): Value<S, Item<S>>;

  /**
   * The item of a source that may have at most one; else `default`, or `undefined`.
   *
   * Memory: O(1).
   *
   * @throws TooLongError as soon as there is a second item, or else `tooLong`.
   *
   * @example
   * ```ts
   * import { only } from 'iterloom';
   *
   * only([], { default: 'none' }); // => 'none'
   * only([1, 2]); // throws TooLongError
   * ```
   */
  only<S extends Source, U extends Item<S>, D = undefined>(
    this: S,
    options: GuardOptions<Item<S>, U> & DefaultOptions<D> & Pick<LengthOptions, 'tooLong'>,
  ): Value<S, U | D>;
  only<S extends Source, D = undefined, R = never>(
    this: S,
    options?: WhereOptions<Item<S>, R, S> & DefaultOptions<D> & Pick<LengthOptions, 'tooLong'>,
  ): Value<S, Item<S> | D>;

  /**
   * Splits a source into the items that pass `pred` and those that fail it, in that order. `pred`
   * sees each item once. The source is closed when both iterators are.
   *
   * Memory: the items that were passed over for an open branch and that it has not read yet.
   *
   * @tasks split by a condition, split in two, separate matching items
   *
   * @example
   * ```ts
   * import { partition } from 'iterloom';
   *
   * const [even, odd] = partition([1, 2, 3, 4], (n) => n % 2 === 0);
   * [[...even], [...odd]]; // => [[2, 4], [1, 3]]
   * ```
   */
  partition<S extends Source, U extends Item<S>>(
    this: S,
    pred: (item: Item<S>) => item is U,
  ): [Chained<S, U>, Chained<S, Exclude<Item<S>, U>>];
  partition<S extends Source, R = never>(
    this: S,
    pred: (item: Item<S>) => Verdict<S, R>,
  ): [Chained<S, Item<S>>, Chained<S, Item<S>>];

  /**
   * Yields the items unchanged, and lets you look ahead with `peek`, `hasNext`, `at` and `peekSlice`,
   * and add items with `prepend` and `append`. Added items revive an iterator that has ended, but not
   * a closed one. An early stop (`take`, `break`) closes it: to go on afterwards, `borrow` it.
   *
   * Memory: the items looked at or added, and not yet yielded.
   *
   * @tasks look at the next item, look ahead, push back
   *
   * @example
   * ```ts
   * import { peekable } from 'iterloom';
   *
   * const tokens = peekable(['a', 'b']);
   * tokens.peek(); // => 'a'
   * tokens.at(1); // => 'b'
   * tokens.peekSlice(0, 5); // => ['a', 'b']
   * tokens.prepend('(');
   * tokens.append(')');
   * [...tokens]; // => ['(', 'a', 'b', ')']
   * tokens.peek({ default: null }); // => null
   * ```
   */
  peekable<S extends Source>(this: S): Peekable<S> & Chained<S, Item<S>>;

  /**
   * Counts the items that pass `pred`, or are truthy.
   *
   * Memory: O(1).
   *
   * @tasks count matching items, count if
   *
   * @example
   * ```ts
   * import { quantify } from 'iterloom';
   *
   * quantify([1, 4, 6], (n) => n % 2 === 0); // => 2
   * ```
   */
  quantify<S extends Source, R = never>(
    this: S,
    pred?: (item: Item<S>) => Verdict<S, R>,
  ): Value<S, number>;

  /**
   * One of the `combinations` at random, each equally likely: `r` items in the source's order.
   *
   * Memory: O(r).
   *
   * @throws TooShortError if there are fewer than `r` items.
   *
   * @example
   * ```ts
   * import { isSorted, randomCombination, range } from 'iterloom';
   *
   * isSorted(randomCombination(range(1, 50), 6), { strict: true }); // => true
   * ```
   */
  randomCombination<S extends Source>(
    this: S,
    r: number,
    options?: RandomOptions,
  ): Value<S, Item<S>[]>;

  /**
   * `r` independent picks, put in the source's order. As with dice, a result with repeats is less
   * likely than one without.
   *
   * Memory: the whole input.
   *
   * @throws TooShortError if there is no item to pick.
   *
   * @example
   * ```ts
   * import { randomCombinationWithReplacement } from 'iterloom';
   *
   * randomCombinationWithReplacement('a', 3); // => ['a', 'a', 'a']
   * ```
   */
  randomCombinationWithReplacement<S extends Source>(
    this: S,
    r: number,
    options?: RandomOptions,
  ): Value<S, Item<S>[]>;

  /**
   * One of the `derangements` at random, each equally likely: no item keeps its position.
   *
   * Memory: the whole input.
   *
   * @throws TooShortError if there is exactly one item.
   *
   * @example
   * ```ts
   * import { randomDerangement } from 'iterloom';
   *
   * const givers = ['Ada', 'Bo', 'Cy', 'Di'];
   * randomDerangement(givers).some((taker, i) => taker === givers[i]); // => false
   * ```
   */
  randomDerangement<S extends Source>(this: S, options?: RandomOptions): Value<S, Item<S>[]>;

  /**
   * One of the `permutations` at random, each equally likely.
   *
   * Memory: O(r), or the whole input without `r`.
   *
   * @throws TooShortError if there are fewer than `r` items.
   *
   * @example
   * ```ts
   * import { randomPermutation } from 'iterloom';
   *
   * randomPermutation('abcde', { r: 2 }).length; // => 2
   * ```
   */
  randomPermutation<S extends Source>(
    this: S,
    options?: RandomPermutationOptions,
  ): Value<S, Item<S>[]>;

  /**
   * One row of `product` at random: an item from each source.
   *
   * Memory: the whole input.
   *
   * @throws TooShortError if a source is empty.
   *
   * @example
   * ```ts
   * import { randomProduct, range } from 'iterloom';
   *
   * const dice = randomProduct(range(1, 7), { repeat: 5 });
   * dice.length; // => 5
   * ```
   */
  randomProduct<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Value<Combined<[Self, ...S]>, Items<[Self, ...S]>>;
  randomProduct<Self extends Source, S extends Source[], const O extends RandomProductOptions>(
    this: Self,
    ...args: [...sources: S, options: O | undefined]
  ): Value<Combined<[Self, ...S]>, ProductRow<[Self, ...S], O>>;

  /**
   * Folds the items into one value with `fn(total, item, index)`, starting from `initial` or else
   * from the first item. On an async source, a promise from `fn` is awaited.
   *
   * Memory: O(1).
   *
   * @throws TooShortError if there is no item and no `initial`.
   *
   * @tasks fold
   *
   * @example
   * ```ts
   * import { reduce } from 'iterloom';
   *
   * reduce([1, 2, 3], (total, n) => total * 10 + n); // => 123
   * reduce(['ab', 'c'], (total, word) => total + word.length, 0); // => 3
   * ```
   */
  reduce<S extends Source>(
    this: S,
    fn: (
      total: Item<S>,
      item: Item<S>,
      index: number,
    ) => Item<S> | ByMode<S, never, PromiseLike<Item<S>>>,
  ): Value<S, Item<S>>;
  reduce<S extends Source, U>(
    this: S,
    fn: (total: U, item: Item<S>, index: number) => U | ByMode<S, never, PromiseLike<U>>,
    initial: U,
  ): Value<S, U>;

  /**
   * An array of `k` items picked without replacement, in random order, in one pass. With fewer to
   * pick from it has them all, unless `strict`.
   *
   * Memory: O(k).
   *
   * @throws TooShortError if `strict` and there are fewer than `k` items to pick from.
   * @throws UnequalIterablesError if `weights` or `counts` ends before the items.
   * @throws RangeError if a weight or count is negative or not finite.
   *
   * @tasks pick random items, random choice, reservoir sampling
   *
   * @example
   * ```ts
   * import { range, sample } from 'iterloom';
   *
   * sample(range(1000), 3).length; // => 3
   * sample('abc', 1, { weights: [0, 5, 0] }); // => ['b']
   * sample(['red', 'blue'], 3, { counts: [2, 1] }).sort(); // => ['blue', 'red', 'red']
   * ```
   */
  sample<S extends Source>(
    this: S,
    k: number,
    options?: SampleOptions<ByMode<S, SyncSource<number>, Source<number>>>,
  ): Value<S, Item<S>[]>;

  /**
   * Yields the items and remembers them, so that `seek` and `relativeSeek` can go back, also after the
   * end. Closing it is final: to hand it to a function that stops early, `borrow` it.
   *
   * Memory: every item read, or the last `maxLength`.
   *
   * @tasks rewind an iterator
   *
   * @example
   * ```ts
   * import { seekable } from 'iterloom';
   *
   * const letters = seekable('abc');
   * [...letters]; // => ['a', 'b', 'c']
   * letters.seek(1);
   * letters.next().value; // => 'b'
   * letters.relativeSeek(-2);
   * letters.peek(); // => 'a'
   * ```
   */
  seekable<S extends Source>(this: S, options?: SeekableOptions): Seekable<S> & Chained<S, Item<S>>;

  /**
   * A new array of the items in random order, each order equally likely.
   *
   * Memory: the whole input.
   *
   * @throws RangeError if `mustDiffer` and no two items differ.
   *
   * @tasks shuffle an array, random order, randomize
   *
   * @example
   * ```ts
   * import { shuffled } from 'iterloom';
   *
   * shuffled([1, 2, 3]).sort(); // => [1, 2, 3]
   * shuffled([1, 2], { mustDiffer: true }); // => [2, 1]
   * ```
   */
  shuffled<S extends Source>(this: S, options?: ShuffledOptions): Value<S, Item<S>[]>;

  /**
   * Yields the items unchanged, and has a `length`, for code that wants to know it in advance. The
   * length is taken on trust; `strictlyN` checks one.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { sizedIterator } from 'iterloom';
   *
   * const rows = sizedIterator(new Set('ab').values(), 2);
   * rows.length; // => 2
   * [...rows]; // => ['a', 'b']
   * ```
   */
  sizedIterator<S extends Source>(this: S, length: number): Sized & Chained<S, Item<S>>;

  /**
   * Whether any item passes `pred`, or is truthy. On an async source, a promise from `pred` is
   * awaited.
   *
   * Memory: O(1).
   *
   * @tasks any match
   *
   * @example
   * ```ts
   * import { some } from 'iterloom';
   *
   * some([1, 4], (n) => n > 3); // => true
   * some([0, '']); // => false
   * ```
   */
  some<S extends Source, R = never>(
    this: S,
    pred?: (item: Item<S>, index: number) => Verdict<S, R>,
  ): Value<S, boolean>;

  /**
   * An array of the items in the order of `key`. This is lodash's name for `sorted(source, key)`,
   * which is the main one.
   *
   * Memory: O(n).
   *
   * @example
   * ```ts
   * import { sortBy } from 'iterloom';
   *
   * sortBy(['ant', 'ox'], (word) => word.length); // => ['ox', 'ant']
   * ```
   */
  sortBy<S extends Source, K>(this: S, key: Selector<Item<S>, K>): Value<S, Item<S>[]>;

  /**
   * A new array of the items in order. The sort is stable, and calls `key` once for each item.
   *
   * Memory: the whole input.
   *
   * @throws TypeError if two keys have no order.
   *
   * @tasks sort, sort by date, sort by multiple fields, sort descending, sort an array of objects
   *
   * @example
   * ```ts
   * import { sorted } from 'iterloom';
   *
   * sorted([10, 9, 100]); // => [9, 10, 100]
   * sorted(['fig', 'pear', 'yam'], { key: (w) => w.length, reverse: true }); // => ['pear', 'fig', 'yam']
   * ```
   */
  sorted<S extends Source, K = Item<S>, Compare = never>(
    this: S,
    options?: OrderOr<SortOptions<Item<S>, K>, Item<S>, K, Compare>,
  ): Value<S, Item<S>[]>;

  /**
   * Reads the first `n` items now, and gives them with an iterator that still yields every item.
   *
   * Memory: `n` items.
   *
   * @example
   * ```ts
   * import { spy } from 'iterloom';
   *
   * const [head, all] = spy('abc', 2);
   * head; // => ['a', 'b']
   * [...all]; // => ['a', 'b', 'c']
   * ```
   */
  spy<S extends Source>(this: S, n?: number): Value<S, [Item<S>[], Chained<S, Item<S>>]>;

  /**
   * Adds up numbers, without letting rounding errors build up, or bigints. With no item there is no
   * type to go by, and the result is the number 0: prepend `0n` to bigints that may be none.
   *
   * Memory: O(1).
   *
   * @throws TypeError unless the items are all numbers or all bigints.
   *
   * @tasks total, add up numbers
   *
   * @example
   * ```ts
   * import { sum } from 'iterloom';
   *
   * sum([0.1, 0.2, 0.3]); // => 0.6
   * sum([1n, 2n]); // => 3n
   * ```
   */
  sum<S extends Source<number>>(this: S): Value<S, number>;
  sum<S extends Source, N extends number | bigint = number>(
    this: S,
    value: (item: Item<S>) => N,
  ): Value<S, N extends bigint ? bigint : number>;
  sum<S extends Source<bigint>>(this: S): Value<S, bigint>;

  /**
   * The total of `value` for each key, added up as `sum` does.
   *
   * Memory: one entry for each distinct key.
   *
   * @throws TypeError unless a key's values are all numbers or all bigints.
   *
   * @tasks group and sum, totals per key, subtotals
   *
   * @example
   * ```ts
   * import { sumBy } from 'iterloom';
   *
   * const sales = [
   *   { fruit: 'fig', kg: 2 },
   *   { fruit: 'fig', kg: 3 },
   * ];
   * sumBy(sales, (sale) => sale.fruit, (sale) => sale.kg).get('fig'); // => 5
   * ```
   */
  sumBy<S extends Source, K>(
    this: S,
    key: Selector<Item<S>, K>,
    value: (item: Item<S>) => number,
  ): Value<S, ValueMap<K, number>>;
  sumBy<S extends Source, K>(
    this: S,
    key: Selector<Item<S>, K>,
    value: (item: Item<S>) => bigint,
  ): Value<S, ValueMap<K, bigint>>;

  /**
   * The `sum` of the squares of numbers or of bigints.
   *
   * Memory: O(1).
   *
   * @throws TypeError unless the items are all numbers or all bigints.
   *
   * @example
   * ```ts
   * import { sumOfSquares } from 'iterloom';
   *
   * sumOfSquares([3, 4]); // => 25
   * ```
   */
  sumOfSquares<S extends Source<number>>(this: S): Value<S, number>;
  sumOfSquares<S extends Source<bigint>>(this: S): Value<S, bigint>;

  /**
   * Splits a source into `n` iterators that each yield every item. Async ones may be read
   * concurrently. The source is closed when the last of them is.
   *
   * Memory: the items that one open branch has read and another has not, up to `maxLag`. With that
   * limit, read the branches concurrently: one that is neither read nor closed holds up the rest.
   *
   * @throws TypeError if `maxLag` is given for a sync source, which cannot wait.
   *
   * @tasks copy an iterator, fork a stream, multiple consumers, iterate twice
   *
   * @example
   * ```ts
   * import { tee } from 'iterloom';
   *
   * const [a, b] = tee(new Set([1, 2]).values());
   * [[...a], [...b]]; // => [[1, 2], [1, 2]]
   * ```
   */
  tee<S extends Source>(
    this: S,
    n?: 2,
    options?: TeeOptions,
  ): [Chained<S, Item<S>>, Chained<S, Item<S>>];
  tee<S extends Source>(this: S, n: number, options?: TeeOptions): Chained<S, Item<S>>[];

  /**
   * Yields items until `milliseconds` have passed since the call, then closes the source and sets
   * `timedOut`. An item that comes too late is dropped. On an async source it ends on time even while
   * the source is stalled; a sync read cannot be interrupted.
   *
   * Memory: O(1).
   *
   * @tasks stop at a deadline, time budget
   *
   * @example
   * ```ts
   * import { consume, count, timeLimited } from 'iterloom';
   *
   * const attempts = timeLimited(count(), 10);
   * consume(attempts);
   * attempts.timedOut; // => true
   * ```
   */
  timeLimited<S extends Source>(this: S, milliseconds: number): TimeLimited & Chained<S, Item<S>>;

  /**
   * Reads all the items into a new array.
   *
   * Memory: the whole input.
   *
   * @tasks collect, convert to an array, async iterator to array, materialize
   *
   * @example
   * ```ts
   * import { toArray } from 'iterloom';
   *
   * toArray(new Set([1, 2])); // => [1, 2]
   * ```
   */
  toArray<S extends Source>(this: S): Value<S, Item<S>[]>;

  /**
   * Reads `[key, value]` entries into a `ValueMap`, or with `{ equality: 'identity' }` into a native
   * `Map`. Of equal keys, the last one's value stays.
   *
   * A native `Map` takes quadratic time for many bigints that share their low 64 bits, or strings of
   * one length above 16,383. The default compares those just the same, in linear time.
   *
   * Memory: one entry for each distinct key.
   *
   * @throws TypeError if an item is not an array.
   *
   * @tasks convert to a dictionary
   *
   * @example
   * ```ts
   * import { toMap, zip } from 'iterloom';
   *
   * toMap(zip('ab', [1, 2])).get('b'); // => 2
   * ```
   */
  toMap<S extends Source<readonly unknown[]>>(
    this: S,
  ): Value<S, ValueMap<EntryPart<Item<S>, 0>, EntryPart<Item<S>, 1>>>;
  toMap<S extends Source, K, V = Item<S>>(
    this: S,
    key: Selector<Item<S>, K>,
    value?: Selector<Item<S>, V>,
  ): Value<S, ValueMap<K, V>>;
  toMap<S extends Source<readonly unknown[]>>(
    this: S,
    options: EqualityOptions,
  ): Value<S, Map<EntryPart<Item<S>, 0>, EntryPart<Item<S>, 1>>>;

  /**
   * Collects `[key, value]` entries into a plain object. The last value of a key wins, and
   * `__proto__` is a key like any other.
   *
   * Memory: O(n).
   *
   * @throws TypeError for a key that is not a string, a number or a symbol.
   *
   * @tasks pairs to an object, from entries
   *
   * @example
   * ```ts
   * import { toObject } from 'iterloom';
   *
   * toObject([['a', 1]]); // => { a: 1 }
   * toObject(['ant', 'bee'], (word) => word[0], (word) => word.length); // => { a: 3, b: 3 }
   * ```
   */
  toObject<S extends Source<readonly unknown[]>>(
    this: S,
  ): Value<S, ObjectOf<EntryPart<Item<S>, 0>, EntryPart<Item<S>, 1>>>;
  toObject<S extends Source, K extends PropertyKey, V = Item<S>>(
    this: S,
    key: (item: Item<S>) => K,
    value?: (item: Item<S>) => V,
  ): Value<S, ObjectOf<K, V>>;

  /**
   * A web `ReadableStream` of the items, which reads one only when it is asked for one. Cancelling
   * the stream closes the source, and an error from the source errors the stream.
   *
   * Memory: O(1).
   *
   * @throws TypeError if `source` is not an iterable, an async iterable or an iterator.
   *
   * @tasks convert to a web stream, streaming response
   *
   * @example
   * ```ts
   * import { seq } from 'iterloom';
   *
   * const body = seq(['a', 'b'])
   *   .map((line) => new TextEncoder().encode(`${line}\n`))
   *   .toReadableStream();
   * await new Response(body).text(); // => 'a\nb\n'
   * ```
   */
  toReadableStream<S extends Source>(this: S): ReadableStream<Item<S>>;

  /**
   * Reads the items into a `ValueSet`, or with `{ equality: 'identity' }` into a native `Set`.
   *
   * A native `Set` takes quadratic time for many bigints that share their low 64 bits, or strings of
   * one length above 16,383. The default compares those just the same, in linear time.
   *
   * Memory: the distinct items.
   *
   * @example
   * ```ts
   * import { toSet } from 'iterloom';
   *
   * toSet([[1, 2], [1, 2]]).size; // => 1
   * ```
   */
  toSet<S extends Source>(this: S): Value<S, ValueSet<Item<S>>>;
  toSet<S extends Source>(this: S, options: EqualityOptions): Value<S, Set<Item<S>>>;

  /**
   * For each source, an array of its items that no other source has, compared by value. Repeats
   * within one source are kept.
   *
   * Memory: the whole input.
   *
   * @example
   * ```ts
   * import { uniqueToEach } from 'iterloom';
   *
   * uniqueToEach('mississippi', 'missouri'); // => [['p', 'p'], ['o', 'u', 'r']]
   * ```
   */
  uniqueToEach<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Value<Combined<[Self, ...S]>, Item<[Self, ...S][number]>[][]>;

  /**
   * The inverse of `zip`: an iterator for each column of `rows`. The first row is read at the call
   * to count them, so an async source gives a promise and an empty one gives no iterators. A column
   * ends at the first row too short for it. The source is closed when the last column is.
   *
   * Memory: the items that one open column has passed and another has not read.
   *
   * @throws TypeError if a row is not an array.
   *
   * @tasks pairs to separate arrays
   *
   * @example
   * ```ts
   * import { unzip } from 'iterloom';
   *
   * const [letters, numbers] = unzip(new Map([['a', 1], ['b', 2]]));
   * [[...letters], [...numbers]]; // => [['a', 'b'], [1, 2]]
   * ```
   */
  unzip<S extends Source<ArrayLike<unknown>>>(
    this: S,
  ): Value<
    S,
    Item<S> extends infer Row extends readonly unknown[]
      ? { -readonly [I in keyof Row]: Chained<S, Row[I]> }
      : Chained<S, Item<Item<S>>>[]
  >;
}

/** The methods that give the next reusable chain. */
interface ReusableStages {
  /**
   * Calls your own operator as `fn(run, ...args)`. One that returns an iterator is a stage, and is
   * called again for each run; any other result is returned as it is.
   */
  pipe<S, A extends unknown[], R>(
    this: S,
    fn: (source: Chained<S, Item<S>>, ...args: A) => R,
    ...args: A
  ): IfIterator<R, Reusable<Yielded<R>>, AsyncReusable<Yielded<R>>>;

  /**
   * Yields the running total: each result of `fn(total, item)`, which adds by default.
   *
   * Memory: O(1).
   *
   * @throws TypeError without `fn`, unless the items are all numbers, all bigints or all strings.
   *
   * @tasks cumulative sum, running total, prefix sums, cumsum
   *
   * @example
   * ```ts
   * import { accumulate } from 'iterloom';
   *
   * [...accumulate([1, 2, 3])]; // => [1, 3, 6]
   * [...accumulate([2, 3], (a, b) => a * b, { initial: 10 })]; // => [10, 20, 60]
   * ```
   */
  accumulate<S extends Source, U>(
    this: S,
    fn: ((total: U, item: Item<S>) => U) | undefined,
    options: Required<AccumulateOptions<U>>,
  ): Reused<S, U>;
  accumulate<S extends Source>(
    this: S,
    fn?: (total: Item<S>, item: Item<S>) => Item<S>,
    options?: AccumulateOptions<Item<S>>,
  ): Reused<S, Item<S>>;

  /**
   * Yields each item with whether it passes `pred` or is near one that does, like the context lines
   * of `grep`. `pred` sees each item once.
   *
   * Memory: O(distance).
   *
   * @example
   * ```ts
   * import { adjacent } from 'iterloom';
   *
   * [...adjacent('abc', (letter) => letter === 'c')]; // => [[false, 'a'], [true, 'b'], [true, 'c']]
   * ```
   */
  adjacent<S extends Source, R = never>(
    this: S,
    pred: (item: Item<S>) => Verdict<S, R>,
    options?: AdjacentOptions,
  ): Reused<S, [isNear: boolean, item: Item<S>]>;

  /**
   * Yields the items from last to first.
   *
   * Memory: O(1) for an array, a range, a chain straight on a range, or a collection with a
   * `reversed()` method; else the whole input. A chain on an array copies it in one step.
   *
   * @tasks reverse, iterate backwards
   *
   * @example
   * ```ts
   * import { reversed } from 'iterloom';
   *
   * [...reversed(new Set([1, 2, 3]))]; // => [3, 2, 1]
   * ```
   */
  alwaysReversible<S extends Source>(this: S): Reused<S, Item<S>>;

  /**
   * Yields the left items whose key equals that of no right item.
   *
   * Memory: the right side's distinct keys; with `sorted`, O(1).
   *
   * @throws RangeError with `sorted`, when it reaches an item that is out of order.
   *
   * @tasks items in one list but not another, set difference, subtract arrays, find missing records
   *
   * @example
   * ```ts
   * import { antiJoin } from 'iterloom';
   *
   * [...antiJoin([1, 2, 3], [2, 4], { key: (n) => n, sorted: true })]; // => [1, 3]
   * ```
   */
  antiJoin<S extends Source, R extends Source, K>(
    this: S,
    right: R,
    options: KeyOr<JoinOptions<Item<S>, Item<R>, K>, Item<S> | Item<R>, K>,
  ): Reused<Combined<[S, R]>, Item<S>>;

  /**
   * Yields the items, then `value`.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { append } from 'iterloom';
   *
   * [...append([1, 2], 3)]; // => [1, 2, 3]
   * ```
   */
  append<S extends Source, U>(this: S, value: U): Reused<S, Item<S> | U>;

  /**
   * Yields `[left, right]` for each left item, with the last right item at or before it, or
   * `undefined`. Both sides must be sorted by their keys, and are read to the end to check that. `by`
   * matches within groups, such as the quotes of one share.
   *
   * Memory: one right item for each group. Looking forward, also the right items up to the next
   * match, which `tolerance` bounds.
   *
   * @throws RangeError if a side is not sorted.
   *
   * @tasks join by nearest time, latest value before
   *
   * @example
   * ```ts
   * import { asofJoin } from 'iterloom';
   *
   * const trades = [{ at: 1 }, { at: 5 }];
   * const quotes = [{ at: 2, price: 10 }, { at: 4, price: 11 }, { at: 6, price: 12 }];
   * const priced = asofJoin(trades, quotes, { key: (item) => item.at });
   * [...priced].map(([, quote]) => quote?.price); // => [undefined, 11]
   * ```
   */
  asofJoin<S extends Source, R extends Source, K, G>(
    this: S,
    right: R,
    options: KeyOr<AsofOptions<Item<S>, Item<R>, K, G>, Item<S> | Item<R>, K>,
  ): Reused<Combined<[S, R]>, [Item<S>, Item<R> | undefined]>;

  /**
   * Yields arrays of `n` items; the last may be shorter.
   *
   * Memory: O(n).
   *
   * @throws UnequalIterablesError with `strict`, if the last chunk is short.
   *
   * @tasks split an array into batches, batch, chunks of n, groups of n, bulk insert, split into
   * pages
   *
   * @example
   * ```ts
   * import { chunked } from 'iterloom';
   *
   * [...chunked([1, 2, 3, 4, 5], 2)]; // => [[1, 2], [3, 4], [5]]
   * ```
   */
  batched<S extends Source>(this: S, n: number, options?: ChunkedOptions): Reused<S, Item<S>[]>;

  /**
   * A view of an iterator or a stream whose closing leaves that open, so that it can be read on after
   * a function or a loop has stopped early.
   *
   * If a view is closed in the middle of an async read, that item is kept only when the iterator is
   * one of this library's. Wrap any other in `seq` first.
   *
   * Memory: O(1).
   *
   * @throws TypeError if `iterator` is not an iterable, an async iterable or an iterator.
   *
   * @tasks keep an iterator open, continue after break
   *
   * @example
   * ```ts
   * import { borrow, seq, take } from 'iterloom';
   *
   * const rows = seq(['name', 'ada', 'alan']);
   * [...take(borrow(rows), 1)]; // => ['name']
   * [...rows]; // => ['ada', 'alan']
   * ```
   */
  borrow<S extends Source>(this: S): Reused<S, Item<S>>;

  /**
   * Yields the items of each source in turn.
   *
   * Memory: O(1).
   *
   * @tasks concatenate arrays, concat, one after another
   *
   * @example
   * ```ts
   * import { chain } from 'iterloom';
   *
   * [...chain([1, 2], 'ab')]; // => [1, 2, 'a', 'b']
   * ```
   */
  chain<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Reused<Combined<[Self, ...S]>, Item<[Self, ...S][number]>>;

  /**
   * Yields arrays of `n` items; the last may be shorter.
   *
   * Memory: O(n).
   *
   * @throws UnequalIterablesError with `strict`, if the last chunk is short.
   *
   * @tasks split an array into batches, batch, chunks of n, groups of n, bulk insert, split into
   * pages
   *
   * @example
   * ```ts
   * import { chunked } from 'iterloom';
   *
   * [...chunked([1, 2, 3, 4, 5], 2)]; // => [[1, 2], [3, 4], [5]]
   * ```
   */
  chunked<S extends Source>(this: S, n: number, options?: ChunkedOptions): Reused<S, Item<S>[]>;

  /**
   * Yields the items in arrays, each `ms` after its first item came, or as soon as it has `maxSize`
   * items. No array is empty. If the source fails, the items so far are yielded before its error.
   *
   * Memory: one chunk.
   *
   * @tasks batch by time, flush every second, micro-batches, buffer events
   *
   * @example
   * ```ts
   * import { chunkedByTime, sleep, toArray } from 'iterloom';
   *
   * async function* bursts() {
   *   yield* [1, 2, 3];
   *   await sleep(400);
   *   yield 4;
   * }
   * await toArray(chunkedByTime(bursts(), 50, { maxSize: 2 })); // => [[1, 2], [3], [4]]
   * ```
   */
  chunkedByTime<S extends Source>(
    this: S,
    ms: number,
    options?: ChunkedByTimeOptions,
  ): AsyncReusable<Item<S>[]>;

  /**
   * Yields as few arrays of at most `n` items as it can, with lengths that differ by at most 1.
   *
   * Memory: O(n²), since the last `n` − 1 chunks may each have to give up an item.
   *
   * @example
   * ```ts
   * import { chunkedEven } from 'iterloom';
   *
   * [...chunkedEven([1, 2, 3, 4, 5, 6, 7], 3)]; // => [[1, 2, 3], [4, 5], [6, 7]]
   * ```
   */
  chunkedEven<S extends Source>(this: S, n: number): Reused<S, Item<S>[]>;

  /**
   * Yields the items rotated left by 0, `steps`, twice `steps` and so on, until they are back where
   * they began. `steps` is 1 by default, and a negative one rotates right.
   *
   * Memory: the whole input.
   *
   * @example
   * ```ts
   * import { circularShifts } from 'iterloom';
   *
   * [...circularShifts([1, 2, 3])]; // => [[1, 2, 3], [2, 3, 1], [3, 1, 2]]
   * ```
   */
  circularShifts<S extends Source>(this: S, steps?: number): Reused<S, Item<S>[]>;

  /**
   * Yields each item with whether it differs from the one before it, and from all before it.
   *
   * Memory: one key for each distinct item.
   *
   * @example
   * ```ts
   * import { classifyUnique } from 'iterloom';
   *
   * [...classifyUnique('aba')]; // => [['a', true, true], ['b', true, true], ['a', true, false]]
   * ```
   */
  classifyUnique<S extends Source, K>(
    this: S,
    options?: KeyOr<KeyOptions<Item<S>, K>, Item<S>, K>,
  ): Reused<S, [item: Item<S>, isChange: boolean, isFirst: boolean]>;

  /**
   * Sets how long closing waits for a read of this source that is still pending, in place of 50 ms,
   * or 2 s under `prefetch` and `mapConcurrent`. `Infinity` is allowed. An async generator cannot
   * begin its clean-up before that read has answered; once it has, the clean-up is awaited in full.
   * Apply it directly to the source.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { seq, sleep } from 'iterloom';
   *
   * let isCommitted = false;
   * async function* rows() {
   *   try {
   *     await sleep(100);
   *     yield 'row';
   *   } finally {
   *     isCommitted = true;
   *   }
   * }
   * await seq(rows()).closeTimeout(Infinity).timeout(10).toArray(); // throws TimeoutError
   * isCommitted; // => true
   * ```
   */
  closeTimeout<S extends Source>(this: S, ms: number): Reused<S, Item<S>>;

  /**
   * Yields the leaves of nested sources, at any depth. Strings, byte arrays and Maps inside `source`
   * are leaves, as is whatever is no source.
   *
   * Memory: O(depth).
   *
   * @throws TypeError if a source contains itself, or a sync `source` contains an async one.
   *
   * @tasks flatten nested arrays, flatten deeply, flatten recursively
   *
   * @example
   * ```ts
   * import { collapse } from 'iterloom';
   *
   * [...collapse([1, [2, new Set(['three', [4]])]])]; // => [1, 2, 'three', 4]
   * [...collapse([1, [2, [3]]], { levels: 1 })]; // => [1, 2, [3]]
   * ```
   */
  collapse<S extends Source>(this: S): Reused<S, Collapsed<Item<S>>>;
  collapse<S extends Source, R = never>(
    this: S,
    options?: CollapseOptions<R>,
  ): Reused<S, Collapsed<Item<S>, true>>;

  /**
   * Yields each way to pick `r` items, keeping their order. Items count by position, not by value.
   *
   * Memory: the whole input.
   *
   * @tasks choose k, all pairs
   *
   * @example
   * ```ts
   * import { combinations } from 'iterloom';
   *
   * [...combinations([1, 2, 3], 2)]; // => [[1, 2], [1, 3], [2, 3]]
   * ```
   */
  combinations<S extends Source, N extends number = number>(
    this: S,
    r: N,
  ): Reused<S, Tuple<Item<S>, N>>;

  /**
   * Like `combinations`, but an item may be picked more than once.
   *
   * Memory: the whole input.
   *
   * @example
   * ```ts
   * import { combinationsWithReplacement } from 'iterloom';
   *
   * [...combinationsWithReplacement([1, 2], 2)]; // => [[1, 1], [1, 2], [2, 2]]
   * ```
   */
  combinationsWithReplacement<S extends Source, N extends number = number>(
    this: S,
    r: N,
  ): Reused<S, Tuple<Item<S>, N>>;

  /**
   * Yields the truthy items.
   *
   * Memory: O(1).
   *
   * @tasks remove falsy values, remove empty strings
   *
   * @example
   * ```ts
   * import { compact } from 'iterloom';
   *
   * [...compact([0, 1, '', 'a', null, NaN])]; // => [1, 'a']
   * ```
   */
  compact<S extends Source>(
    this: S,
  ): Reused<S, Exclude<Item<S>, false | 0 | 0n | '' | null | undefined>>;

  /**
   * Yields each item whose counterpart in `selectors` is truthy, until either source ends.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { compress } from 'iterloom';
   *
   * [...compress('abcd', [1, 0, 1])]; // => ['a', 'c']
   * ```
   */
  compress<S extends Source, F extends Source>(
    this: S,
    selectors: F,
  ): Reused<Combined<[S, F]>, Item<S>>;

  /**
   * Yields an array for each run of items that go up by `step`.
   *
   * Memory: one run.
   *
   * @throws TypeError if an item, or its key, is neither a number nor a bigint.
   *
   * @example
   * ```ts
   * import { consecutiveGroups } from 'iterloom';
   *
   * [...consecutiveGroups([1, 2, 3, 7, 8])]; // => [[1, 2, 3], [7, 8]]
   * [...consecutiveGroups([0.1, 0.2, 0.3, 0.5], { step: 0.1 })]; // => [[0.1, 0.2, 0.3], [0.5]]
   * ```
   */
  consecutiveGroups<S extends Source<number | bigint>>(
    this: S,
    options?: ConsecutiveGroupsOptions<Item<S>>,
  ): Reused<S, Item<S>[]>;
  consecutiveGroups<S extends Source>(
    this: S,
    options:
      (ConsecutiveGroupsOptions<Item<S>> & { key: unknown }) | ((item: Item<S>) => number | bigint),
  ): Reused<S, Item<S>[]>;

  /**
   * Yields `[first, last]` for each run of numbers that go up by `step`.
   *
   * Memory: O(1).
   *
   * @throws TypeError if an item is neither a number nor a bigint.
   *
   * @tasks numbers to ranges, find gaps
   *
   * @example
   * ```ts
   * import { consecutiveRanges } from 'iterloom';
   *
   * [...consecutiveRanges([1, 2, 3, 7])]; // => [[1, 3], [7, 7]]
   * ```
   */
  consecutiveRanges<S extends Source<number | bigint>>(
    this: S,
    options?: ConsecutiveOptions,
  ): Reused<S, [Item<S>, Item<S>]>;

  /**
   * Yields arrays of as many items as fit, such that their sizes add up to at most `maxSize`.
   *
   * Memory: one batch.
   *
   * @throws TooLongError if one item is larger than `maxSize`, unless `strict` is false.
   *
   * @throws TypeError or RangeError if an item's size is not a number of 0 or more.
   *
   * @tasks batch by size in bytes, batch by weight
   *
   * @example
   * ```ts
   * import { constrainedBatches } from 'iterloom';
   *
   * [...constrainedBatches(['ab', 'cd', 'efg', 'h'], 4)]; // => [['ab', 'cd'], ['efg', 'h']]
   * ```
   */
  constrainedBatches<S extends Source>(
    this: S,
    maxSize: number,
    options?: ConstrainedBatchesOptions<Item<S>>,
  ): Reused<S, Item<S>[]>;

  /**
   * Yields the full linear convolution of a signal with a kernel: one value for each item as it
   * comes, then one fewer than the kernel has. It also multiplies polynomials.
   *
   * Memory: the kernel, and as many items.
   *
   * @throws TypeError unless the values are all numbers or all bigints.
   *
   * @example
   * ```ts
   * import { convolve } from 'iterloom';
   *
   * [...convolve([1, 4, 9], [1, -1])]; // => [1, 3, 5, -9]
   * ```
   */
  convolve<S extends Source<number>, K extends Source<number>>(
    this: S,
    kernel: K,
  ): Reused<Combined<[S, K]>, number>;
  convolve<S extends Source<bigint>, K extends Source<bigint>>(
    this: S,
    kernel: K,
  ): Reused<Combined<[S, K]>, bigint>;

  /**
   * Goes through the items `n` times, by default without end, and yields `[round, item]`.
   *
   * Memory: the whole input.
   *
   * @example
   * ```ts
   * import { countCycle } from 'iterloom';
   *
   * [...countCycle('ab', 2)]; // => [[0, 'a'], [0, 'b'], [1, 'a'], [1, 'b']]
   * ```
   */
  countCycle<S extends Source>(this: S, n?: number): Reused<S, [round: number, item: Item<S>]>;

  /**
   * Yields the items over and over, reading the source once. An empty source yields nothing.
   *
   * Memory: the whole input.
   *
   * @tasks repeat forever, loop endlessly
   *
   * @example
   * ```ts
   * import { cycle, take } from 'iterloom';
   *
   * [...take(cycle('ab'), 5)]; // => ['a', 'b', 'a', 'b', 'a']
   * ```
   */
  cycle<S extends Source>(this: S): Reused<S, Item<S>>;

  /**
   * Yields an item once `ms` have passed without a newer one, and drops the others. The last item is
   * yielded as soon as the source ends or fails.
   *
   * Memory: O(1).
   *
   * @tasks wait until typing stops, last of a burst
   *
   * @example
   * ```ts
   * import { debounce, sleep, toArray } from 'iterloom';
   *
   * async function* typing() {
   *   yield* ['c', 'ca', 'cat'];
   *   await sleep(100);
   *   yield 'cats';
   * }
   * await toArray(debounce(typing(), 10)); // => ['cat', 'cats']
   * ```
   */
  debounce<S extends Source>(this: S, ms: number): AsyncReusable<Item<S>>;

  /**
   * Yields the lines of bytes that come whole or in chunks, such as a `fetch` body. LF, CRLF and CR
   * each end a line. UTF-8, UTF-16 and UTF-32 are detected, with or without a byte-order mark, and
   * so is gzip in async input.
   *
   * Memory: one chunk and one line. A line that is kept holds at most 512 characters besides.
   *
   * @throws TypeError at invalid bytes, and RangeError at a line past `maxLineLength`. Both come
   * after the lines before them, and have the number of the `line`.
   *
   * @example
   * ```ts
   * import { decodeLines, toArray } from 'iterloom';
   *
   * const { body } = new Response('one\r\ntwo');
   * await toArray(decodeLines(body!)); // => ['one', 'two']
   * [...decodeLines(Uint8Array.of(0x80, 0x35), { encoding: 'windows-1252' })]; // => ['€5']
   * ```
   */
  decodeLines<S extends Source<ByteChunk> | Uint8Array>(
    this: S,
    options?: DecodeLinesOptions,
  ): Reused<S, string>;

  /**
   * Yields the `permutations` in which no item keeps its position, without generating the others.
   *
   * Memory: the whole input.
   *
   * @example
   * ```ts
   * import { derangements } from 'iterloom';
   *
   * [...derangements([0, 1, 2])]; // => [[1, 2, 0], [2, 0, 1]]
   * ```
   */
  derangements<S extends Source, N extends number = number>(
    this: S,
    r: N,
  ): Reused<S, Tuple<Item<S>, N>>;
  derangements<S extends Source>(this: S, r?: number): Reused<S, Item<S>[]>;

  /**
   * The inverse of `accumulate`: yields the first item, then `fn(item, previous)` for each later
   * one, which subtracts by default.
   *
   * Memory: O(1).
   *
   * @throws TypeError without `fn`, unless the items are all numbers or all bigints.
   *
   * @tasks deltas, change between neighbours
   *
   * @example
   * ```ts
   * import { difference } from 'iterloom';
   *
   * [...difference([1, 3, 6])]; // => [1, 2, 3]
   * [...difference([10, 20, 60], (a, b) => a / b, { initial: 10 })]; // => [2, 3]
   * ```
   */
  difference<S extends Source, U = Item<S>>(
    this: S,
    fn: ((item: Item<S>, previous: Item<S>) => U) | undefined,
    options: Required<DifferenceOptions>,
  ): Reused<S, U>;
  difference<S extends Source, U = Item<S>>(
    this: S,
    fn?: (item: Item<S>, previous: Item<S>) => U,
    options?: DifferenceOptions,
  ): Reused<S, Item<S> | U>;

  /**
   * Yields the `combinations` that differ from all before them, without generating the others.
   *
   * Memory: the whole input.
   *
   * @example
   * ```ts
   * import { distinctCombinations } from 'iterloom';
   *
   * [...distinctCombinations([0, 0, 1], 2)]; // => [[0, 0], [0, 1]]
   * ```
   */
  distinctCombinations<S extends Source, N extends number = number>(
    this: S,
    r: N,
    options?: EqualityOptions,
  ): Reused<S, Tuple<Item<S>, N>>;

  /**
   * Yields each different ordering of `r` items (by default, of all) once, without generating the
   * repeats. They come sorted if the items have an order, else by the items' first appearance.
   *
   * Memory: the whole input.
   *
   * @example
   * ```ts
   * import { distinctPermutations } from 'iterloom';
   *
   * [...distinctPermutations([1, 0, 1])]; // => [[0, 1, 1], [1, 0, 1], [1, 1, 0]]
   * ```
   */
  distinctPermutations<S extends Source, N extends number = number>(
    this: S,
    r: N,
    options?: EqualityOptions,
  ): Reused<S, Tuple<Item<S>, N>>;
  distinctPermutations<S extends Source>(
    this: S,
    r?: number,
    options?: EqualityOptions,
  ): Reused<S, Item<S>[]>;

  /**
   * Yields `fn(...args, options)` for each item `[args, options]`. On an async source, a promise
   * from `fn` is awaited.
   *
   * Memory: O(1).
   *
   * @throws TypeError if an item or its `args` is not iterable.
   *
   * @example
   * ```ts
   * import { doubleStarMap } from 'iterloom';
   *
   * const calls: [[string, string], { glue: string }][] = [[['a', 'b'], { glue: '-' }]];
   * [...doubleStarMap(calls, (x, y, { glue }) => x + glue + y)]; // => ['a-b']
   * ```
   */
  doubleStarMap<S extends Source<readonly [readonly unknown[], unknown]>, U>(
    this: S,
    fn: (
      ...args: Item<S> extends readonly [infer A extends readonly unknown[], infer O]
        ? [...A, O]
        : never
    ) => U,
  ): Reused<S, Settled<S, U>>;

  /**
   * Skips the first `n` items and yields the rest.
   *
   * Memory: O(1).
   *
   * @tasks skip the first n items, offset, skip the header
   *
   * @example
   * ```ts
   * import { drop } from 'iterloom';
   *
   * [...drop('abcd', 3)]; // => ['d']
   * ```
   */
  drop<S extends Source>(this: S, n: number): Reused<S, Item<S>>;

  /**
   * Skips items until one fails `pred`, and yields the rest from that one on. On an async source, a
   * promise from `pred` is awaited.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { dropWhile } from 'iterloom';
   *
   * [...dropWhile([1, 2, 5, 1], (n) => n < 3)]; // => [5, 1]
   * ```
   */
  dropWhile<S extends Source, R = never>(
    this: S,
    pred: (item: Item<S>) => Verdict<S, R>,
  ): Reused<S, Item<S>>;

  /**
   * Yields each item that has occurred before: those that `unique` leaves out.
   *
   * Memory: one key for each distinct item.
   *
   * @tasks find duplicates, find repeated items, detect duplicates
   *
   * @example
   * ```ts
   * import { duplicatesEverseen } from 'iterloom';
   *
   * [...duplicatesEverseen('abcaba')]; // => ['a', 'b', 'a']
   * ```
   */
  duplicatesEverseen<S extends Source, K>(
    this: S,
    options?: KeyOr<KeyOptions<Item<S>, K>, Item<S>, K>,
  ): Reused<S, Item<S>>;

  /**
   * Yields each item that equals the one before it.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { duplicatesJustseen } from 'iterloom';
   *
   * [...duplicatesJustseen('aaaba')]; // => ['a', 'a']
   * ```
   */
  duplicatesJustseen<S extends Source, K>(
    this: S,
    options?: KeyOr<KeyOptions<Item<S>, K>, Item<S>, K>,
  ): Reused<S, Item<S>>;

  /**
   * Yields `[number, item]` for each item.
   *
   * Memory: O(1).
   *
   * @tasks loop with index, number the items, line numbers
   *
   * @example
   * ```ts
   * import { enumerate } from 'iterloom';
   *
   * [...enumerate('ab', { start: 1 })]; // => [[1, 'a'], [2, 'b']]
   * ```
   */
  enumerate<S extends Source>(this: S, options?: EnumerateOptions): Reused<S, [number, Item<S>]>;

  /**
   * Yields the item at each of `indices`, which may come in any order and repeat. The source is read
   * no further than the greatest.
   *
   * Memory: O(1) for each index; O(1) in all with `monotonic`.
   *
   * @throws TooShortError on reaching an index past the end.
   *
   * @throws RangeError for a negative index or, with `monotonic`, a falling one.
   *
   * @example
   * ```ts
   * import { extract } from 'iterloom';
   *
   * [...extract('abcdef', [4, 0, 0])]; // => ['e', 'a', 'a']
   * ```
   */
  extract<S extends Source>(
    this: S,
    indices: Iterable<number>,
    options?: ExtractOptions,
  ): Reused<S, Item<S>>;

  /**
   * Yields the items that pass `pred`. On an async source, a promise from `pred` is awaited.
   *
   * Memory: O(1).
   *
   * @tasks keep matching items, where
   *
   * @example
   * ```ts
   * import { filter } from 'iterloom';
   *
   * [...filter([1, 2, 3, 4], (n) => n % 2 === 0)]; // => [2, 4]
   * ```
   */
  filter<S extends Source, U extends Item<S>>(
    this: S,
    pred: (item: Item<S>, index: number) => item is U,
  ): Reused<S, U>;
  filter<S extends Source, R = never>(
    this: S,
    pred: (item: Item<S>, index: number) => Verdict<S, R>,
  ): Reused<S, Item<S>>;

  /**
   * Yields the items for which `validator` returns, whatever it returns, and leaves out those for
   * which it throws one of `errors`.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { filterExcept } from 'iterloom';
   *
   * [...filterExcept(['1', 'two', '3'], BigInt, SyntaxError)]; // => ['1', '3']
   * ```
   */
  filterExcept<S extends Source, R = never>(
    this: S,
    validator: (item: Item<S>) => Verdict<S, R> | void,
    errors: ErrorMatcher,
  ): Reused<S, Item<S>>;

  /**
   * Yields the items that fail `pred`.
   *
   * Memory: O(1).
   *
   * @tasks exclude matching items, remove items by a condition
   *
   * @example
   * ```ts
   * import { filterFalse } from 'iterloom';
   *
   * [...filterFalse([1, 2, 3, 4], (n) => n % 2 === 0)]; // => [1, 3]
   * ```
   */
  filterFalse<S extends Source, U extends Item<S>>(
    this: S,
    pred: (item: Item<S>) => item is U,
  ): Reused<S, Exclude<Item<S>, U>>;
  filterFalse<S extends Source, R = never>(
    this: S,
    pred: (item: Item<S>) => Verdict<S, R>,
  ): Reused<S, Item<S>>;

  /**
   * Yields what `fn` makes of each item, leaving out `null` and `undefined`. On an async source, a
   * promise from `fn` is awaited.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { filterMap } from 'iterloom';
   *
   * [...filterMap(['a1', 'b', 'c3'], (text) => /\d/.exec(text)?.[0])]; // => ['1', '3']
   * ```
   */
  filterMap<S extends Source, U>(
    this: S,
    fn: (item: Item<S>) => U,
  ): Reused<S, NonNullable<Settled<S, U>>>;

  /**
   * Yields the items that are neither `null` nor `undefined`.
   *
   * Memory: O(1).
   *
   * @tasks remove nulls, remove undefined, skip missing values
   *
   * @example
   * ```ts
   * import { filterNullish } from 'iterloom';
   *
   * [...filterNullish([0, null, '', undefined])]; // => [0, '']
   * ```
   */
  filterNullish<S extends Source>(this: S): Reused<S, NonNullable<Item<S>>>;

  /**
   * Yields the items, and calls `fn` once after the source has closed: at its end, after an error, or
   * when the reader leaves. On an async source, `fn` is awaited.
   *
   * Memory: O(1).
   *
   * @tasks clean up, finally
   *
   * @example
   * ```ts
   * import { finalize, first } from 'iterloom';
   *
   * const log: string[] = [];
   * first(finalize([1, 2], () => log.push('closed'))); // => 1
   * log; // => ['closed']
   * ```
   */
  finalize<S extends Source>(this: S, fn: () => unknown): Reused<S, Item<S>>;

  /**
   * Yields every item of the source that `fn` makes of each item. On an async source, `fn` may
   * return an async source or a promise.
   *
   * Memory: O(1).
   *
   * @throws TypeError if `fn` returns no source, or an async one when `source` is sync.
   *
   * @example
   * ```ts
   * import { flatMap } from 'iterloom';
   *
   * [...flatMap(['a b', 'c'], (line) => line.split(' '))]; // => ['a', 'b', 'c']
   * ```
   */
  flatMap<S extends Source, U extends ByMode<S, SyncSource, Source | PromiseLike<Source>>>(
    this: S,
    fn: (item: Item<S>, index: number) => U,
  ): Reused<S, Item<Settled<S, U>>>;

  /**
   * Yields every item of the source that `fn` makes of each item, reading up to `concurrency` of
   * those at once. `fn` may return a sync or async source, or a promise of one. Items keep the order
   * of `flatMap`, or come as they arrive with `ordered: false`.
   *
   * On the first failure, an abort or an early stop, the open inner sources are signalled and closed,
   * and then the source is.
   *
   * Memory: `buffer` items (at least one) for each of `concurrency` inner sources.
   *
   * @throws The first error of `fn` or of any source, or the signal's `reason`.
   *
   * @tasks read several streams concurrently, fan out
   *
   * @example
   * ```ts
   * import { flatMapConcurrent, sleep, toArray } from 'iterloom';
   *
   * async function* pages(user: string) {
   *   for (const page of [1, 2]) {
   *     await sleep(5);
   *     yield `${user} ${page}`;
   *   }
   * }
   * const all = flatMapConcurrent(['ada', 'alan'], pages, { concurrency: 2 });
   * await toArray(all); // => ['ada 1', 'ada 2', 'alan 1', 'alan 2']
   * ```
   */
  flatMapConcurrent<S extends Source, U extends Source | PromiseLike<Source>>(
    this: S,
    fn: (item: Item<S>, call: ConcurrentCall) => U,
    options?: MapConcurrentOptions,
  ): AsyncReusable<Item<Awaited<U>>>;

  /**
   * Yields the items of each item: one level of nesting less. For any depth, see `collapse`.
   *
   * Memory: O(1).
   *
   * @throws TypeError if an item is no source, or an async one when `source` is sync.
   *
   * @tasks flatten one level, flatten an array of arrays
   *
   * @example
   * ```ts
   * import { flatten } from 'iterloom';
   *
   * [...flatten([[1, 2], [], [3, [4]]])]; // => [1, 2, 3, [4]]
   * ```
   */
  flatten<S extends SourceOfSources>(this: S): Reused<S, Item<Item<S>>>;

  /**
   * Like `leftJoin`, and then yields `[undefined, right]` for each right item that had no match. With
   * `sorted`, those come at their place in the order of the keys instead.
   *
   * Memory: the right side; with `sorted`, the right items of one key.
   *
   * @throws RangeError with `sorted`, when it reaches an item that is out of order.
   *
   * @tasks outer join, reconcile two tables
   *
   * @example
   * ```ts
   * import { fullJoin } from 'iterloom';
   *
   * [...fullJoin([1, 2], [2, 3], { key: (n) => n })]; // => [[1, undefined], [2, 2], [undefined, 3]]
   * ```
   */
  fullJoin<S extends Source, R extends Source, K>(
    this: S,
    right: R,
    options: KeyOr<JoinOptions<Item<S>, Item<R>, K>, Item<S> | Item<R>, K>,
  ): Reused<Combined<[S, R]>, [Item<S>, Item<R>] | [Item<S>, undefined] | [undefined, Item<R>]>;

  /**
   * Runs an operator of your own, written once for sync and async sources. `start` is called at the
   * first read, and gives the `step` that each item goes through and perhaps a `finish`. Both call
   * `emit` any number of times. When `step` returns `false`, `finish` runs and the source is closed.
   *
   * Outputs are typed like the items, unless you annotate `emit` or return a `Gatherer<T, U>`.
   *
   * Memory: your own state, and the outputs of one step.
   *
   * @throws TypeError if `start`, `step` or `finish` returns a promise. They are never awaited.
   *
   * @tasks custom operator, stateful transform
   *
   * @example
   * ```ts
   * import { gather } from 'iterloom';
   *
   * const recordHighs = gather([3, 1, 4, 1, 5], () => {
   *   let best = -Infinity;
   *   return {
   *     step(n, emit) {
   *       if (n > best) emit((best = n));
   *     },
   *   };
   * });
   * [...recordHighs]; // => [3, 4, 5]
   * ```
   */
  gather<S extends Source, U = Item<S>>(this: S, start: () => Gatherer<Item<S>, U>): Reused<S, U>;

  /**
   * Yields the rows of `product` in an order in which each differs from the one before in one place.
   *
   * Memory: the whole input.
   *
   * @throws TooShortError if a source has fewer than two items.
   *
   * @example
   * ```ts
   * import { grayProduct } from 'iterloom';
   *
   * [...grayProduct([1, 2], 'ab')]; // => [[1, 'a'], [2, 'a'], [2, 'b'], [1, 'b']]
   * ```
   */
  grayProduct<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Reused<Combined<[Self, ...S]>, Items<[Self, ...S]>>;
  grayProduct<Self extends Source, S extends Source[], const O extends ProductOptions>(
    this: Self,
    ...args: [...sources: S, options: O | undefined]
  ): Reused<Combined<[Self, ...S]>, ProductRow<[Self, ...S], O>>;

  /**
   * Yields `[key, items]` for each run of neighbours with equal keys, as `itertools.groupby` does.
   * To group all the items with one key, see `groupBy`.
   *
   * Memory: one run.
   *
   * @tasks group consecutive items, runs of equal keys
   *
   * @example
   * ```ts
   * import { groupAdjacent } from 'iterloom';
   *
   * [...groupAdjacent([1, 3, 2, 5], { key: (n) => n % 2 })]; // => [[1, [1, 3]], [0, [2]], [1, [5]]]
   * [...groupAdjacent('aab', { reduce: (run) => run.join('') })]; // => [['a', 'aa'], ['b', 'b']]
   * ```
   */
  groupAdjacent<S extends Source, K = Item<S>, V = Item<S>, R = V[]>(
    this: S,
    options?: KeyOr<GroupAdjacentOptions<Item<S>, K, V, R>, Item<S>, K>,
  ): Reused<S, [K, R]>;

  /**
   * Yields arrays of exactly `n` items, filling the last if it is short.
   *
   * Memory: O(n).
   *
   * @throws UnequalIterablesError with `incomplete: 'strict'`, if the last chunk is short.
   *
   * @example
   * ```ts
   * import { grouper } from 'iterloom';
   *
   * [...grouper('abc', 2, { fill: '-' })]; // => [['a', 'b'], ['c', '-']]
   * [...grouper('abc', 2, { incomplete: 'ignore' })]; // => [['a', 'b']]
   * ```
   */
  grouper<S extends Source, N extends number = number>(
    this: S,
    n: N,
    options: GrouperOptions<unknown> & { incomplete: 'strict' | 'ignore' },
  ): Reused<S, Tuple<Item<S>, N>>;
  grouper<S extends Source, F = undefined, N extends number = number>(
    this: S,
    n: N,
    options?: GrouperOptions<F>,
  ): Reused<S, Tuple<Item<S> | F, N>>;

  /**
   * Like `chunked`, but each chunk is a lazy iterator, and they can be read in any order. The source
   * is closed once this iterator is and no open chunk needs more of it.
   *
   * Memory: O(1) if the chunks are read in order; else the items of those passed over.
   *
   * @example
   * ```ts
   * import { ichunked } from 'iterloom';
   *
   * const [first, second] = ichunked([1, 2, 3], 2);
   * [[...second], [...first]]; // => [[3], [1, 2]]
   * ```
   */
  ichunked<S extends Source>(this: S, n: number): Reused<S, LazyChunk<S>>;

  /**
   * Yields the items, or if there are none, those of `fallback()`.
   *
   * Memory: O(1).
   *
   * @tasks default if empty
   *
   * @example
   * ```ts
   * import { ifEmpty } from 'iterloom';
   *
   * [...ifEmpty([], () => ['none'])]; // => ['none']
   * ```
   */
  ifEmpty<S extends Source, F extends ByMode<S, Iterable<unknown>, Source>>(
    this: S,
    fallback: () => F,
  ): Reused<S, Item<S> | Item<F>>;

  /**
   * Yields `[left, right]` for every two items whose keys are equal by value, in the order of the
   * left side and then of the right. Unlike in SQL, a `null` key matches a `null` key.
   *
   * Memory: the right side; with `sorted`, the right items of one key.
   *
   * @throws RangeError with `sorted`, when it reaches an item that is out of order.
   *
   * @tasks join two tables, match records by id, SQL join
   *
   * @example
   * ```ts
   * import { innerJoin } from 'iterloom';
   *
   * const orders = [{ user: 2, total: 30 }, { user: 9, total: 5 }];
   * const users = [{ id: 1, name: 'Ada' }, { id: 2, name: 'Bo' }];
   * const pairs = innerJoin(orders, users, { leftKey: (o) => o.user, rightKey: (u) => u.id });
   * [...pairs].map(([order, user]) => [user.name, order.total]); // => [['Bo', 30]]
   * ```
   */
  innerJoin<S extends Source, R extends Source, K>(
    this: S,
    right: R,
    options: KeyOr<JoinOptions<Item<S>, Item<R>, K>, Item<S> | Item<R>, K>,
  ): Reused<Combined<[S, R]>, [Item<S>, Item<R>]>;

  /**
   * Yields one item from each source in turn, in whole rounds, until the shortest ends.
   *
   * Memory: one item from each source.
   *
   * @example
   * ```ts
   * import { interleave } from 'iterloom';
   *
   * [...interleave([1, 2, 3], 'ab')]; // => [1, 'a', 2, 'b']
   * ```
   */
  interleave<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Reused<Combined<[Self, ...S]>, Item<[Self, ...S][number]>>;

  /**
   * Like `interleave`, but goes on until the longest source ends. The same as `roundRobin`.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { interleaveLongest } from 'iterloom';
   *
   * [...interleaveLongest([1], 'ab')]; // => [1, 'a', 'b']
   * ```
   */
  interleaveLongest<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Reused<Combined<[Self, ...S]>, Item<[Self, ...S][number]>>;

  /**
   * Yields the next item of a source picked at random, until all have ended.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { interleaveRandomly } from 'iterloom';
   *
   * const mixed = [...interleaveRandomly([1, 2, 3], 'ab')];
   * mixed.filter((item) => typeof item === 'number'); // => [1, 2, 3]
   * ```
   */
  interleaveRandomly<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Reused<Combined<[Self, ...S]>, Item<[Self, ...S][number]>>;
  interleaveRandomly<Self extends Source, S extends Source[]>(
    this: Self,
    ...args: [...sources: S, options: RandomOptions | undefined]
  ): Reused<Combined<[Self, ...S]>, Item<[Self, ...S][number]>>;

  /**
   * Yields the items with `separator` between them, but not before the first or after the last.
   *
   * Memory: O(1).
   *
   * @tasks insert a separator between items
   *
   * @example
   * ```ts
   * import { intersperse } from 'iterloom';
   *
   * [...intersperse('abcde', '-', { every: 2 })].join(''); // => 'ab-cd-e'
   * ```
   */
  intersperse<S extends Source, U>(
    this: S,
    separator: U,
    options?: IntersperseOptions,
  ): Reused<S, Item<S> | U>;

  /**
   * Yields the index of each item that equals `value`, compared by value.
   *
   * Memory: O(1), or as many numbers as a negative bound counts.
   *
   * @example
   * ```ts
   * import { iterIndex } from 'iterloom';
   *
   * [...iterIndex('abaca', 'a', { start: 1 })]; // => [2, 4]
   * [...iterIndex('abaca', 'a', { start: -3, stop: -1 })]; // => [2]
   * ```
   */
  iterIndex<S extends Source>(
    this: S,
    value: Item<S>,
    options?: IterIndexOptions,
  ): Reused<S, number>;

  /**
   * Yields the items, and ends quietly if reading the source throws one of `errors`.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { iterSuppress, map } from 'iterloom';
   *
   * [...iterSuppress(map(['1', 'two', '3'], (text) => BigInt(text)), SyntaxError)]; // => [1n]
   * ```
   */
  iterSuppress<S extends Source>(this: S, errors: ErrorMatcher): Reused<S, Item<S>>;

  /**
   * Like `innerJoin`, but also yields `[left, undefined]` for each left item that has no match.
   *
   * Memory: the right side; with `sorted`, the right items of one key.
   *
   * @throws RangeError with `sorted`, when it reaches an item that is out of order.
   *
   * @tasks vlookup, enrich records, merge two arrays by key
   *
   * @example
   * ```ts
   * import { leftJoin } from 'iterloom';
   *
   * [...leftJoin(['ant', 'bee'], ['ape'], { key: (w) => w[0] })]; // => [['ant', 'ape'], ['bee', undefined]]
   * ```
   */
  leftJoin<S extends Source, R extends Source, K>(
    this: S,
    right: R,
    options: KeyOr<JoinOptions<Item<S>, Item<R>, K>, Item<S> | Item<R>, K>,
  ): Reused<Combined<[S, R]>, [Item<S>, Item<R> | undefined]>;

  /**
   * Yields the index of each item that passes `pred`, by default of each truthy one.
   *
   * Memory: O(1), or one window.
   *
   * @example
   * ```ts
   * import { locate } from 'iterloom';
   *
   * [...locate([0, 7, 0, 9])]; // => [1, 3]
   * [...locate([1, 3, 2, 5], (a, b) => a > b, { windowSize: 2 })]; // => [1]
   * ```
   */
  locate<S extends Source, R = never>(
    this: S,
    pred?: (...window: Item<S>[]) => Verdict<S, R>,
    options?: LocateOptions,
  ): Reused<S, number>;

  /**
   * Yields the items that all of `sequences` start with, compared by value.
   *
   * Memory: O(1) for each sequence, beyond the sequences themselves.
   *
   * @example
   * ```ts
   * import { longestCommonPrefix } from 'iterloom';
   *
   * [...longestCommonPrefix(['flow', 'flat', 'flu'])].join(''); // => 'fl'
   * ```
   */
  longestCommonPrefix<S extends SourceOfSources>(this: S): Reused<S, Item<Item<S>>>;

  /**
   * Yields the items, less those at the start that pass `pred`.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { lstrip } from 'iterloom';
   *
   * [...lstrip([0, 1, 0, 2, 0], (n) => n === 0)]; // => [1, 0, 2, 0]
   * ```
   */
  lstrip<S extends Source, R = never>(
    this: S,
    pred: (item: Item<S>) => Verdict<S, R>,
  ): Reused<S, Item<S>>;

  /**
   * Yields what `fn` makes of each item. On an async source, a promise from `fn` is awaited.
   *
   * Memory: O(1).
   *
   * @tasks transform each item
   *
   * @example
   * ```ts
   * import { map } from 'iterloom';
   *
   * [...map(['a', 'b'], (letter, index) => `${index}${letter}`)]; // => ['0a', '1b']
   * ```
   */
  map<S extends Source, U>(
    this: S,
    fn: (item: Item<S>, index: number) => U,
  ): Reused<S, Settled<S, U>>;

  /**
   * Yields what `fn` makes of each item, with up to `concurrency` calls running at once. The result
   * is async for a sync source too. Work starts at the first read, and goes on between reads.
   *
   * On the first failure, an abort or an early stop, no new call starts, the running ones are
   * signalled and awaited, and then the source is closed. Results that were ready before a failure
   * are yielded before its error. A result that is never yielded has its signal aborted.
   *
   * Memory: `concurrency + buffer` items, however slow the first of them or the reader is.
   *
   * @throws The first error of `fn` or the source, or the signal's `reason`.
   *
   * @tasks parallel requests, max concurrency, n promises at a time,
   * limit concurrency, promise pool, async map, Promise.all with a limit,
   * fetch many URLs at once, run tasks in parallel, concurrent downloads
   *
   * @example
   * ```ts
   * import { mapConcurrent, sleep, toArray } from 'iterloom';
   *
   * const waits = mapConcurrent(
   *   [30, 10, 20],
   *   async (ms, { index, signal }) => {
   *     await sleep(ms, { signal });
   *     return `${index}: ${ms} ms`;
   *   },
   *   { concurrency: 2 },
   * );
   * await toArray(waits); // => ['0: 30 ms', '1: 10 ms', '2: 20 ms']
   * ```
   */
  mapConcurrent<S extends Source, U>(
    this: S,
    fn: (item: Item<S>, call: ConcurrentCall) => U,
    options?: MapConcurrentOptions,
  ): AsyncReusable<Awaited<U>>;

  /**
   * Yields what `fn` makes of each item, leaving out those for which it throws one of `errors`. On
   * an async source, a promise from `fn` is awaited, and its rejection counts as a throw.
   *
   * Memory: O(1).
   *
   * @tasks skip items that throw, ignore errors in map
   *
   * @example
   * ```ts
   * import { mapExcept } from 'iterloom';
   *
   * [...mapExcept(['1', 'two', '3'], BigInt, SyntaxError)]; // => [1n, 3n]
   * ```
   */
  mapExcept<S extends Source, U>(
    this: S,
    fn: (item: Item<S>) => U,
    errors: ErrorMatcher,
  ): Reused<S, Settled<S, U>>;

  /**
   * Yields what `fn` makes of each item that passes `pred`, and what `otherwise` makes of the rest,
   * which by default stay as they are. On an async source, a promise from those two is awaited.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { mapIf } from 'iterloom';
   *
   * [...mapIf([1, -2, 3], (n) => n < 0, () => 'loss')]; // => [1, 'loss', 3]
   * ```
   */
  mapIf<S extends Source, G extends Item<S>, U, V = Exclude<Item<S>, G>>(
    this: S,
    pred: (item: Item<S>) => item is G,
    fn: (item: G) => U,
    otherwise?: (item: Exclude<Item<S>, G>) => V,
  ): Reused<S, Settled<S, U | V>>;
  mapIf<S extends Source, U, V = Item<S>, R = never>(
    this: S,
    pred: (item: Item<S>) => Verdict<S, R>,
    fn: (item: Item<S>) => U,
    otherwise?: (item: Item<S>) => V,
  ): Reused<S, Settled<S, U | V>>;

  /**
   * Like `mapConcurrent`, but a call that fails does not end the run. For each item it yields
   * `{ item, status: 'fulfilled', value }` or `{ item, status: 'rejected', reason }`.
   *
   * Memory: `concurrency + buffer` items.
   *
   * @throws The source's error, or the signal's `reason`.
   *
   * @tasks continue after errors, collect failures, Promise.allSettled with a limit
   *
   * @example
   * ```ts
   * import { seq } from 'iterloom';
   *
   * await seq(['1', '{', '3'])
   *   .mapSettled(async (text) => JSON.parse(text), { concurrency: 2 })
   *   .map(({ item, status }) => `${item} ${status}`)
   *   .toArray(); // => ['1 fulfilled', '{ rejected', '3 fulfilled']
   * ```
   */
  mapSettled<S extends Source, U>(
    this: S,
    fn: (item: Item<S>, call: ConcurrentCall) => U,
    options?: MapConcurrentOptions,
  ): AsyncReusable<SettledCall<Item<S>, Awaited<U>>>;

  /**
   * Yields each item with whether it is the first and whether it is the last. It reads one ahead.
   *
   * Memory: O(1).
   *
   * @tasks is first or last item
   *
   * @example
   * ```ts
   * import { markEnds } from 'iterloom';
   *
   * [...markEnds('ab')]; // => [[true, false, 'a'], [false, true, 'b']]
   * ```
   */
  markEnds<S extends Source>(
    this: S,
  ): Reused<S, [isFirst: boolean, isLast: boolean, item: Item<S>]>;

  /**
   * Yields the items of all the sources as they arrive, until all have ended. Sources that are ready
   * take turns, and a busy one cannot starve one that waits for a timer or I/O. An error from one
   * closes the others.
   *
   * Memory: one item for each source, however long any of them is silent.
   *
   * @tasks combine async streams, fan in, race iterators
   *
   * @example
   * ```ts
   * import { merge, sleep, toArray } from 'iterloom';
   *
   * async function* slow() {
   *   await sleep(10);
   *   yield 'late';
   * }
   * await toArray(merge(slow(), ['a', 'b'])); // => ['a', 'b', 'late']
   * ```
   */
  merge<Self extends Source, S extends Source[]>(
    this: Self,
    ...args: [...sources: S, options: MergeOptions & { until: unknown }]
  ): AsyncReusable<Item<[Self, ...S][number]>>;
  merge<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): AsyncReusable<Item<[Self, ...S][number]>>;

  /**
   * Merges sources that are each sorted into one sorted stream, in O(log k) an item for k sources.
   * Of equal items, the earlier source's come first. With `reverse`, the sources must descend.
   *
   * Memory: one item from each source.
   *
   * @throws TypeError if two keys have no order.
   *
   * @tasks k-way merge, merge sorted files, merge two sorted lists
   *
   * @example
   * ```ts
   * import { mergeSorted } from 'iterloom';
   *
   * [...mergeSorted([1, 4], [2, 3, 9])]; // => [1, 2, 3, 4, 9]
   * ```
   */
  mergeSorted<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Reused<Combined<[Self, ...S]>, Item<[Self, ...S][number]>>;
  mergeSorted<Self extends Source, S extends Source[], K = Item<[Self, ...S][number]>>(
    this: Self,
    ...args: [
      ...sources: S,
      options:
        | KeyOr<SortOptions<Item<[Self, ...S][number]>, K>, Item<[Self, ...S][number]>, K>
        | undefined,
    ]
  ): Reused<Combined<[Self, ...S]>, Item<[Self, ...S][number]>>;

  /**
   * Yields all the items `n` times over. The source is read once.
   *
   * Memory: the whole input.
   *
   * @example
   * ```ts
   * import { ncycles } from 'iterloom';
   *
   * [...ncycles('ab', 2)]; // => ['a', 'b', 'a', 'b']
   * ```
   */
  ncycles<S extends Source>(this: S, n: number): Reused<S, Item<S>>;

  /**
   * Yields the items in order. It is `sorted` with a lazy result, so that a chain can go on: nothing
   * is read until the first item is asked for, and then everything is.
   *
   * Memory: the whole input.
   *
   * @throws TypeError if two keys have no order.
   *
   * @tasks sort in a chain, sort by multiple fields
   *
   * @example
   * ```ts
   * import { orderBy } from 'iterloom';
   *
   * [...orderBy([2, null, 10], { reverse: true, nullish: 'last' })]; // => [10, 2, null]
   * ```
   */
  orderBy<S extends Source, K = Item<S>, Compare = never>(
    this: S,
    options?: OrderOr<SortOptions<Item<S>, K>, Item<S>, K, Compare>,
  ): Reused<S, Item<S>>;

  /**
   * Yields a row for each `x`, which holds `fn(x, y)` for each `y`.
   *
   * Memory: all of `ys`.
   *
   * @example
   * ```ts
   * import { outerProduct } from 'iterloom';
   *
   * [...outerProduct([1, 2], [1, 2, 3], (x, y) => x * y)]; // => [[1, 2, 3], [2, 4, 6]]
   * ```
   */
  outerProduct<S extends Source, Y extends Source, R>(
    this: S,
    ys: Y,
    fn: (x: Item<S>, y: Item<Y>) => R,
  ): Reused<Combined<[S, Y]>, R[]>;

  /**
   * Yields the items, then `undefined` without end.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { padNone, take } from 'iterloom';
   *
   * [...take(padNone([1]), 3)]; // => [1, undefined, undefined]
   * ```
   */
  padNone<S extends Source>(this: S): Reused<S, Item<S> | undefined>;

  /**
   * Yields the items, then `fill` until there have been `length`. A longer source is not cut short.
   *
   * Memory: O(1).
   *
   * @tasks pad to a length, fill up
   *
   * @example
   * ```ts
   * import { padded } from 'iterloom';
   *
   * [...padded([1, 2], { length: 3, fill: 0 })]; // => [1, 2, 0]
   * [...padded([1, 2, 3], { length: 2, fill: 0, multiple: true })]; // => [1, 2, 3, 0]
   * ```
   */
  padded<S extends Source, F = undefined>(
    this: S,
    options?: PaddedOptions<F>,
  ): Reused<S, Item<S> | F>;

  /**
   * Yields each item with the one after it.
   *
   * Memory: O(1).
   *
   * @tasks previous and current item, adjacent pairs, compare neighbours
   *
   * @example
   * ```ts
   * import { pairwise } from 'iterloom';
   *
   * [...pairwise('abc')]; // => [['a', 'b'], ['b', 'c']]
   * ```
   */
  pairwise<S extends Source>(this: S): Reused<S, [Item<S>, Item<S>]>;

  /**
   * Yields a row of each source's first item, then advances one source after the other to its end.
   * So every item appears, in far fewer rows than `product` has.
   *
   * Memory: O(1), or the whole input with `repeat`.
   *
   * @example
   * ```ts
   * import { partialProduct } from 'iterloom';
   *
   * [...partialProduct([1, 2], 'abc')]; // => [[1, 'a'], [2, 'a'], [2, 'b'], [2, 'c']]
   * ```
   */
  partialProduct<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Reused<Combined<[Self, ...S]>, Items<[Self, ...S]>>;
  partialProduct<Self extends Source, S extends Source[], const O extends ProductOptions>(
    this: Self,
    ...args: [...sources: S, options: O | undefined]
  ): Reused<Combined<[Self, ...S]>, ProductRow<[Self, ...S], O>>;

  /**
   * Yields each way to cut the items into runs, the fewest runs first.
   *
   * Memory: the whole input.
   *
   * @example
   * ```ts
   * import { partitions } from 'iterloom';
   *
   * [...partitions([1, 2, 3])]; // => [[[1, 2, 3]], [[1], [2, 3]], [[1, 2], [3]], [[1], [2], [3]]]
   * ```
   */
  partitions<S extends Source>(this: S): Reused<S, Item<S>[][]>;

  /**
   * Yields each ordering of `r` items (by default, of all). Items count by position, not by value.
   *
   * Memory: the whole input.
   *
   * @tasks all orderings, anagrams
   *
   * @example
   * ```ts
   * import { permutations } from 'iterloom';
   *
   * [...permutations('abc', 2)].map((p) => p.join('')); // => ['ab', 'ac', 'ba', 'bc', 'ca', 'cb']
   * ```
   */
  permutations<S extends Source, N extends number = number>(
    this: S,
    r: N,
  ): Reused<S, Tuple<Item<S>, N>>;
  permutations<S extends Source>(this: S, r?: number): Reused<S, Item<S>[]>;

  /**
   * Yields a row for each different result of `row`, with those fields and one more for each name
   * that `column` gives. A cell holds the result of the aggregator `value`, or `undefined` if it had
   * no item. Rows and columns come in the order first seen, and `writeCsv` keeps that order.
   *
   * Memory: the state of each cell that has items.
   *
   * @throws TypeError for a column with the name of one of the row's fields.
   *
   * @tasks pivot table, crosstab, long to wide
   *
   * @example
   * ```ts
   * import { pivot } from 'iterloom';
   * import * as agg from 'iterloom/aggregates';
   *
   * const sales = [{ city: 'Oslo', kind: 'tea' }, { city: 'Lima', kind: 'mate' }];
   * const table = pivot(sales, { row: ({ city }) => ({ city }), column: (sale) => sale.kind, value: agg.count() });
   * [...table][0]; // => { city: 'Oslo', tea: 1, mate: undefined }
   * ```
   */
  pivot<S extends Source, Row extends object, Column extends string | number | bigint | boolean, R>(
    this: S,
    options: PivotOptions<Item<S>, Row, Column, R>,
  ): Reused<S, Row & Record<`${Column}`, R | undefined>>;

  /**
   * Yields the `combinations` of every size, the shortest first.
   *
   * Memory: the whole input.
   *
   * @tasks all subsets
   *
   * @example
   * ```ts
   * import { powerset } from 'iterloom';
   *
   * [...powerset([1, 2])]; // => [[], [1], [2], [1, 2]]
   * ```
   */
  powerset<S extends Source>(this: S): Reused<S, Item<S>[]>;

  /**
   * Yields each subset of the distinct items as a `Set`, the smallest first. If objects are among the
   * items, the sets are `ValueSet`s.
   *
   * Memory: the whole input.
   *
   * @example
   * ```ts
   * import { powersetOfSets } from 'iterloom';
   *
   * [...powersetOfSets([1, 2, 1])].map((set) => [...set]); // => [[], [1], [2], [1, 2]]
   * ```
   */
  powersetOfSets<S extends Source>(this: S, options?: EqualityOptions): Reused<S, Set<Item<S>>>;

  /**
   * Reads up to `n` items ahead, from the first read on, so that the source works while the reader
   * does. The source is still asked for one item at a time, and its error comes after its items.
   * An early stop waits up to 2 s for a pending read, and then for all of the source's clean-up.
   *
   * Memory: `n` items.
   *
   * @tasks read ahead, buffer a stream, preload
   *
   * @example
   * ```ts
   * import { countable, prefetch } from 'iterloom';
   *
   * const pages = countable('abcdef');
   * await using ahead = prefetch(pages, 2);
   * (await ahead.next()).value; // => 'a'
   * pages.itemsSeen; // => 3
   * ```
   */
  prefetch<S extends Source>(this: S, n: number): AsyncReusable<Item<S>>;

  /**
   * Yields `value`, then the items.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { prepend } from 'iterloom';
   *
   * [...prepend([1, 2], 0)]; // => [0, 1, 2]
   * ```
   */
  prepend<S extends Source, U>(this: S, value: U): Reused<S, Item<S> | U>;

  /**
   * Yields each way to take one item from each source, as nested loops would: the last varies fastest.
   *
   * Memory: the whole input.
   *
   * @tasks cartesian product, cross join, nested loops, grid search
   *
   * @example
   * ```ts
   * import { product } from 'iterloom';
   *
   * [...product([1, 2], 'ab')]; // => [[1, 'a'], [1, 'b'], [2, 'a'], [2, 'b']]
   * [...product([0, 1], { repeat: 2 })]; // => [[0, 0], [0, 1], [1, 0], [1, 1]]
   * ```
   */
  product<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Reused<Combined<[Self, ...S]>, Items<[Self, ...S]>>;
  product<Self extends Source, S extends Source[], const O extends ProductOptions>(
    this: Self,
    ...args: [...sources: S, options: O | undefined]
  ): Reused<Combined<[Self, ...S]>, ProductRow<[Self, ...S], O>>;

  /**
   * Yields the items unchanged, and calls `report` with the count, the rate and the time left: as
   * items pass, at most once in `everyMs`, and once more when the source ends. It sets no timer, so a
   * sync source stays sync.
   *
   * Memory: O(1).
   *
   * @tasks progress bar, report progress, time left, ETA, throughput
   *
   * @example
   * ```ts
   * import { consume, progress } from 'iterloom';
   *
   * const shown: string[] = [];
   * consume(progress([7, 8], (p) => shown.push(`${p.count}/${p.total}`), { everyMs: 0 }));
   * shown; // => ['1/2', '2/2', '2/2']
   * ```
   */
  progress<S extends Source, R = never>(
    this: S,
    report: (progress: Progress) => Truth<R> | void,
    options?: ProgressOptions,
  ): Reused<S, Item<S>>;

  /**
   * Yields at most `count` items in any span of `perMs` milliseconds, and delays the rest. None is
   * dropped. Put it before the stage whose calls it should limit: it reads one item before it waits.
   *
   * Memory: O(count).
   *
   * @tasks throttle, requests per second, slow down, rate limiting, delay between items
   *
   * @example
   * ```ts
   * import { rateLimit, toArray } from 'iterloom';
   *
   * const start = performance.now();
   * await toArray(rateLimit('abcde', 2, 20)); // => ['a', 'b', 'c', 'd', 'e']
   * performance.now() - start >= 40; // => true
   * ```
   */
  rateLimit<S extends Source>(this: S, count: number, perMs: number): AsyncReusable<Item<S>>;

  /**
   * Yields the items, and if the source fails, closes it and goes on with those of `fallback(error)`.
   * Only errors from upstream are caught. To pass one on, throw it from `fallback`.
   *
   * Memory: O(1).
   *
   * @tasks catch errors in a stream, fallback on error
   *
   * @example
   * ```ts
   * import { map, recover } from 'iterloom';
   *
   * const parsed = map(['1', '{'], (text) => JSON.parse(text) as number);
   * [...recover(parsed, () => [0])]; // => [1, 0]
   * ```
   */
  recover<S extends Source, F extends ByMode<S, Iterable<unknown>, Source>>(
    this: S,
    fallback: (error: unknown) => F,
  ): Reused<S, Item<S> | Item<F>>;

  /**
   * Yields each item `n` times.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { repeatEach } from 'iterloom';
   *
   * [...repeatEach('ab')]; // => ['a', 'a', 'b', 'b']
   * ```
   */
  repeatEach<S extends Source>(this: S, n?: number): Reused<S, Item<S>>;

  /**
   * Yields the items, then the last one without end. For an empty source that is `default`, or
   * `undefined`.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { repeatLast, take } from 'iterloom';
   *
   * [...take(repeatLast([1, 2]), 4)]; // => [1, 2, 2, 2]
   * ```
   */
  repeatLast<S extends Source, D = undefined>(
    this: S,
    options?: DefaultOptions<D>,
  ): Reused<S, Item<S> | D>;

  /**
   * Yields the items, with all of `substitutes` in place of each one that passes `pred`. With a
   * `windowSize`, `pred` gets that many items as arguments (fewer at the end of the source), and
   * matches do not overlap.
   *
   * Memory: one window, and the substitutes.
   *
   * @example
   * ```ts
   * import { replace } from 'iterloom';
   *
   * [...replace([1, 0, 2, 0], (n) => n === 0, ['a', 'b'], { count: 1 })]; // => [1, 'a', 'b', 2, 0]
   * [...replace('a--b', (x, y) => x + y === '--', ['–'], { windowSize: 2 })]; // => ['a', '–', 'b']
   * ```
   */
  replace<S extends Source, U, R = never>(
    this: S,
    pred: (...window: Item<S>[]) => Verdict<S, R>,
    substitutes: Iterable<U>,
    options?: ReplaceOptions,
  ): Reused<S, Item<S> | U>;

  /**
   * Regroups the items of a matrix into rows of `shape` columns. If `shape` is an array of sizes,
   * outermost first, the source may be nested to any depth, and the result ends once that shape is
   * filled. If the items run out, the last row is short.
   *
   * Memory: one row.
   *
   * @example
   * ```ts
   * import { reshape } from 'iterloom';
   *
   * [...reshape([[0, 1], [2, 3], [4, 5]], 3)]; // => [[0, 1, 2], [3, 4, 5]]
   * [...reshape([0, 1, 2, 3], [2, 1, 2])]; // => [[[0, 1]], [[2, 3]]]
   * ```
   */
  reshape<S extends SourceOfSources>(this: S, shape: number): Reused<S, Item<Item<S>>[]>;
  reshape<S extends Source, const Shape extends readonly number[]>(
    this: S,
    shape: Shape,
  ): Reused<S, Reshaped<Collapsed<Item<S>>, Shape>>;

  /**
   * Yields the items from last to first.
   *
   * Memory: O(1) for an array, a range, a chain straight on a range, or a collection with a
   * `reversed()` method; else the whole input. A chain on an array copies it in one step.
   *
   * @tasks reverse, iterate backwards
   *
   * @example
   * ```ts
   * import { reversed } from 'iterloom';
   *
   * [...reversed(new Set([1, 2, 3]))]; // => [3, 2, 1]
   * ```
   */
  reversed<S extends Source>(this: S): Reused<S, Item<S>>;

  /**
   * Like `locate`, from the last index to the first.
   *
   * Memory: O(1) for an array, a typed array, a range or a chain straight on one, which it scans from
   * the end. Any other source is read whole first, and the indices found are kept.
   *
   * @example
   * ```ts
   * import { rlocate } from 'iterloom';
   *
   * [...rlocate('abca', (letter) => letter === 'a')]; // => [3, 0]
   * ```
   */
  rlocate<S extends Source, R = never>(
    this: S,
    pred?: (...window: Item<S>[]) => Verdict<S, R>,
    options?: LocateOptions,
  ): Reused<S, number>;

  /**
   * Moves the first `n` items to the end or, for a negative `n`, that many from the end to the
   * front. An `n` beyond the length goes round again.
   *
   * Memory: `n` items; the whole input if `n` is negative.
   *
   * @example
   * ```ts
   * import { rotate } from 'iterloom';
   *
   * [...rotate([1, 2, 3, 4], 1)]; // => [2, 3, 4, 1]
   * [...rotate([1, 2, 3, 4], -1)]; // => [4, 1, 2, 3]
   * ```
   */
  rotate<S extends Source>(this: S, n: number): Reused<S, Item<S>>;

  /**
   * Yields one item from each source in turn, passing over those that have ended.
   *
   * Memory: O(1).
   *
   * @tasks alternate between sources, take turns
   *
   * @example
   * ```ts
   * import { roundRobin } from 'iterloom';
   *
   * [...roundRobin([1, 2, 3], 'a')]; // => [1, 'a', 2, 3]
   * ```
   */
  roundRobin<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Reused<Combined<[Self, ...S]>, Item<[Self, ...S][number]>>;

  /**
   * Yields the items, less those at the end that pass `pred`.
   *
   * Memory: the longest run of items that pass.
   *
   * @example
   * ```ts
   * import { rstrip } from 'iterloom';
   *
   * [...rstrip([0, 1, 0, 2, 0], (n) => n === 0)]; // => [0, 1, 0, 2]
   * ```
   */
  rstrip<S extends Source, R = never>(
    this: S,
    pred: (item: Item<S>) => Verdict<S, R>,
  ): Reused<S, Item<S>>;

  /**
   * The inverse of `runLengthEncode`: yields the item of each `[item, count]` that many times.
   *
   * Memory: O(1).
   *
   * @throws TypeError or RangeError for a run that is no array, or has no whole count of 0 or more.
   *
   * @example
   * ```ts
   * import { runLengthDecode } from 'iterloom';
   *
   * [...runLengthDecode([['a', 3], ['b', 1]] as const)]; // => ['a', 'a', 'a', 'b']
   * ```
   */
  runLengthDecode<S extends Source<readonly unknown[]>>(
    this: S,
  ): Reused<S, Extract<Item<S>, readonly unknown[]>[0]>;

  /**
   * Yields `[item, count]` for each run of equal items.
   *
   * Memory: O(1).
   *
   * @tasks count consecutive repeats, RLE
   *
   * @example
   * ```ts
   * import { runLengthEncode } from 'iterloom';
   *
   * [...runLengthEncode('aaab')]; // => [['a', 3], ['b', 1]]
   * ```
   */
  runLengthEncode<S extends Source>(
    this: S,
    options?: EqualityOptions,
  ): Reused<S, [Item<S>, number]>;

  /**
   * Yields the greatest of the items so far, or of the last `window`, in amortised O(1) time an item.
   *
   * Memory: O(1), or O(window).
   *
   * @throws TypeError if two keys have no order.
   *
   * @example
   * ```ts
   * import { runningMax } from 'iterloom';
   *
   * [...runningMax([3, 1, 4, 2])]; // => [3, 3, 4, 4]
   * ```
   */
  runningMax<S extends Source, K = Item<S>, Compare = never>(
    this: S,
    options?: OrderOr<RunningOptions & OrderOptions<Item<S>, K>, Item<S>, K, Compare>,
  ): Reused<S, Item<S>>;

  /**
   * Yields the mean of the items so far, or of the last `window`, in amortised O(1) time an item. It
   * does not drift, and NaN or Infinity counts only while it is in the window.
   *
   * Memory: O(1), or O(window).
   *
   * @throws TypeError if an item is no number or bigint.
   *
   * @tasks moving average, rolling mean, smooth
   *
   * @example
   * ```ts
   * import { runningMean } from 'iterloom';
   *
   * [...runningMean([1, NaN, 3, 5], { window: 2 })]; // => [1, NaN, NaN, 4]
   * ```
   */
  runningMean<S extends Source<number | bigint>>(
    this: S,
    options?: RunningOptions,
  ): Reused<S, number>;

  /**
   * Yields the median of the items so far, or of the last `window`, in amortised O(log n) time an item.
   *
   * Memory: O(window), or the whole input without one.
   *
   * @throws TypeError if an item is NaN, or no number or bigint.
   *
   * @tasks rolling median
   *
   * @example
   * ```ts
   * import { runningMedian } from 'iterloom';
   *
   * [...runningMedian([5, 9, 4, 12])]; // => [5, 7, 5, 7]
   * ```
   */
  runningMedian<S extends Source<number | bigint>>(
    this: S,
    options?: RunningOptions,
  ): Reused<S, number>;

  /**
   * Yields the least of the items so far, or of the last `window`, in amortised O(1) time an item.
   *
   * Memory: O(1), or O(window).
   *
   * @throws TypeError if two keys have no order.
   *
   * @example
   * ```ts
   * import { runningMin } from 'iterloom';
   *
   * [...runningMin([3, 1, 4, 5], { window: 2 })]; // => [3, 1, 1, 4]
   * ```
   */
  runningMin<S extends Source, K = Item<S>, Compare = never>(
    this: S,
    options?: OrderOr<RunningOptions & OrderOptions<Item<S>, K>, Item<S>, K, Compare>,
  ): Reused<S, Item<S>>;

  /**
   * Yields the size, minimum, median, maximum and mean of the items so far, or of the last `window`.
   *
   * Memory: O(window), or the whole input without one.
   *
   * @throws TypeError if an item is NaN, or no number or bigint.
   *
   * @example
   * ```ts
   * import { runningStatistics } from 'iterloom';
   *
   * const [, second] = runningStatistics([1, 4]);
   * second; // => { size: 2, minimum: 1, median: 2.5, maximum: 4, mean: 2.5 }
   * ```
   */
  runningStatistics<S extends Source<number | bigint>>(
    this: S,
    options?: RunningOptions,
  ): Reused<S, Statistics>;

  /**
   * Yields `[item, results]` for each item, where the results are those of `spec` over the items with
   * its key so far, this one included. That gives running totals, row numbers and lags. A result that
   * was yielded never changes: that of a custom aggregator or of `reduce` is copied.
   *
   * Memory: the state of each key.
   *
   * @tasks running total per key, window function, row number
   *
   * @example
   * ```ts
   * import { scanBy } from 'iterloom';
   * import * as agg from 'iterloom/aggregates';
   *
   * const running = scanBy([1, 2, 3, 4], (n) => n % 2, agg.sum());
   * [...running]; // => [[1, 1], [2, 2], [3, 4], [4, 6]]
   * ```
   */
  scanBy<S extends Source, K, A extends AggregateSpec<Item<S>>>(
    this: S,
    key: Selector<Item<S>, K>,
    spec: A | Aggregator<Item<S>, never>,
  ): Reused<S, [Item<S>, Aggregated<A>]>;

  /**
   * Yields, once each, the left items whose key equals that of some right item.
   *
   * Memory: the right side's distinct keys; with `sorted`, O(1).
   *
   * @throws RangeError with `sorted`, when it reaches an item that is out of order.
   *
   * @tasks intersection, items in both arrays, common items
   *
   * @example
   * ```ts
   * import { semiJoin } from 'iterloom';
   *
   * [...semiJoin(['ant', 'bee'], ['ape', 'asp'], { key: (w) => w[0] })]; // => ['ant']
   * ```
   */
  semiJoin<S extends Source, R extends Source, K>(
    this: S,
    right: R,
    options: KeyOr<JoinOptions<Item<S>, Item<R>, K>, Item<S> | Item<R>, K>,
  ): Reused<Combined<[S, R]>, Item<S>>;

  /**
   * Makes a source safe to share: concurrent `next()` calls reach it one at a time, and are answered
   * in order. The arguments of `next(value)` and `throw(error)` reach the source, and a generator's
   * return value comes back in the last result. Every other lazy result of this library answers in
   * order too, but passes nothing on.
   *
   * Memory: the calls that are waiting.
   *
   * @example
   * ```ts
   * import { serialize, sleep } from 'iterloom';
   *
   * let page = 0;
   * const pages = serialize({
   *   [Symbol.asyncIterator]: () => ({
   *     async next() {
   *       const value = page;
   *       await sleep(1);
   *       page = value + 1;
   *       return { done: false, value };
   *     },
   *   }),
   * });
   * const results = await Promise.all([pages.next(), pages.next()]);
   * results.map(({ value }) => value); // => [0, 1]
   * ```
   */
  serialize<S extends Source>(this: S): Reused<S, Item<S>>;

  /**
   * Yields each way to divide the items into blocks, the fewest blocks first. Ways that break a limit
   * of size are never generated.
   *
   * Memory: the whole input.
   *
   * @example
   * ```ts
   * import { setPartitions } from 'iterloom';
   *
   * [...setPartitions([1, 2, 3], { k: 2 })]; // => [[[1], [2, 3]], [[1, 2], [3]], [[2], [1, 3]]]
   * ```
   */
  setPartitions<S extends Source>(this: S, options?: SetPartitionsOptions): Reused<S, Item<S>[][]>;

  /**
   * Calls `fn` with each item, or each chunk of them, and then yields the items unchanged. On an
   * async source, a promise from `fn` is awaited.
   *
   * Memory: O(1), or one chunk.
   *
   * @tasks log each item, debug a pipeline, inspect items
   *
   * @example
   * ```ts
   * import { sideEffect } from 'iterloom';
   *
   * const log: unknown[] = [];
   * const items = sideEffect([1, 2, 3], (chunk) => log.push(chunk), {
   *   chunkSize: 2,
   *   after: () => log.push('end'),
   * });
   * [...items]; // => [1, 2, 3]
   * log; // => [[1, 2], [3], 'end']
   * ```
   */
  sideEffect<S extends Source, O extends SideEffectOptions = { chunkSize?: undefined }>(
    this: S,
    fn: (item: O extends { chunkSize: number } ? Item<S>[] : Item<S>) => unknown,
    options?: O,
  ): Reused<S, Item<S>>;

  /**
   * Yields what Python's `items[start:stop:step]` holds. Negative bounds count from the end, and a
   * negative `step` goes backwards. The source is closed as soon as no more of it can matter.
   *
   * Memory: as many items as a negative bound counts, so O(1) without one; with a negative `step`,
   * also those between the bounds.
   *
   * @throws RangeError if `step` is 0.
   *
   * @example
   * ```ts
   * import { slice } from 'iterloom';
   *
   * [...slice('abcdef', 1, 5, 2)]; // => ['b', 'd']
   * [...slice('abcdef', -2)]; // => ['e', 'f']
   * [...slice('abcdef', undefined, 2, -1)]; // => ['f', 'e', 'd']
   * ```
   */
  slice<S extends Source>(
    this: S,
    start?: number,
    stop?: number,
    step?: number,
  ): Reused<S, Item<S>>;

  /**
   * Yields every run of `n` neighbouring items, each as a new array.
   *
   * Memory: O(n).
   *
   * @tasks rolling window, moving window, n-grams, overlapping chunks
   *
   * @example
   * ```ts
   * import { slidingWindow } from 'iterloom';
   *
   * [...slidingWindow([1, 2, 3, 4], 3)]; // => [[1, 2, 3], [2, 3, 4]]
   * [...slidingWindow([1, 2], 3, { allowShorter: true })]; // => [[1, 2]]
   * ```
   */
  slidingWindow<S extends Source, N extends number = number>(
    this: S,
    n: N,
    options?: SlidingWindowOptions & { allowShorter?: false | undefined },
  ): Reused<S, Tuple<Item<S>, N>>;
  slidingWindow<S extends Source>(
    this: S,
    n: number,
    options?: SlidingWindowOptions,
  ): Reused<S, Item<S>[]>;

  /**
   * Yields arrays of items, ending one with each item that passes `pred`.
   *
   * Memory: one part.
   *
   * @example
   * ```ts
   * import { splitAfter } from 'iterloom';
   *
   * [...splitAfter('a;b;', (letter) => letter === ';')]; // => [['a', ';'], ['b', ';']]
   * ```
   */
  splitAfter<S extends Source, R = never>(
    this: S,
    pred: (item: Item<S>) => Verdict<S, R>,
    options?: SplitOptions,
  ): Reused<S, Item<S>[]>;

  /**
   * Yields the arrays of items between those that pass `pred`. As with a string's `split`, they may
   * be empty, and there is always one more than there are separators.
   *
   * Memory: one part.
   *
   * @tasks split on a separator
   *
   * @example
   * ```ts
   * import { splitAt } from 'iterloom';
   *
   * [...splitAt([1, 0, 2, 3, 0], (n) => n === 0)]; // => [[1], [2, 3], []]
   * ```
   */
  splitAt<S extends Source, R = never>(
    this: S,
    pred: (item: Item<S>) => Verdict<S, R>,
    options?: SplitAtOptions,
  ): Reused<S, Item<S>[]>;

  /**
   * Yields arrays of items, starting a new one with each item that passes `pred`.
   *
   * Memory: one part.
   *
   * @example
   * ```ts
   * import { splitBefore } from 'iterloom';
   *
   * [...splitBefore('AbCd', (letter) => letter < 'a')]; // => [['A', 'b'], ['C', 'd']]
   * ```
   */
  splitBefore<S extends Source, R = never>(
    this: S,
    pred: (item: Item<S>) => Verdict<S, R>,
    options?: SplitOptions,
  ): Reused<S, Item<S>[]>;

  /**
   * Yields an array for each of `sizes`, with that many items while they last. An `undefined` size
   * takes all the rest, and is the last. Items beyond the sizes are not read.
   *
   * Memory: one part.
   *
   * @throws RangeError for a negative size.
   *
   * @example
   * ```ts
   * import { splitInto } from 'iterloom';
   *
   * [...splitInto('abcde', [1, 2, undefined])]; // => [['a'], ['b', 'c'], ['d', 'e']]
   * ```
   */
  splitInto<S extends Source>(this: S, sizes: Iterable<number | undefined>): Reused<S, Item<S>[]>;

  /**
   * Yields arrays of items, split between each two neighbours that pass `pred`.
   *
   * Memory: one part.
   *
   * @tasks sessionize, split at gaps
   *
   * @example
   * ```ts
   * import { splitWhen } from 'iterloom';
   *
   * [...splitWhen([1, 2, 5, 3, 4], (a, b) => a > b)]; // => [[1, 2, 5], [3, 4]]
   * ```
   */
  splitWhen<S extends Source, R = never>(
    this: S,
    pred: (previous: Item<S>, item: Item<S>) => Verdict<S, R>,
    options?: SplitOptions,
  ): Reused<S, Item<S>[]>;

  /**
   * Yields rows of the items at some offsets from each position, until a column passes the end.
   *
   * Memory: as many items as the offsets are apart.
   *
   * @example
   * ```ts
   * import { stagger } from 'iterloom';
   *
   * [...stagger([1, 2, 3], { fill: 0 })]; // => [[0, 1, 2], [1, 2, 3]]
   * [...stagger([1, 2, 3, 4], { offsets: [0, 2] })]; // => [[1, 3], [2, 4]]
   * ```
   */
  stagger<S extends Source, const O extends readonly number[] = [-1, 0, 1], F = undefined>(
    this: S,
    options?: StaggerOptions<O, F>,
  ): Reused<S, { -readonly [I in keyof O]: Item<S> | F }>;

  /**
   * Yields `fn(...item)` for each item. On an async source, a promise from `fn` is awaited.
   *
   * Memory: O(1).
   *
   * @throws TypeError if an item is not iterable.
   *
   * @example
   * ```ts
   * import { starMap } from 'iterloom';
   *
   * [...starMap([[2, 5], [3, 2]], (base, power) => base ** power)]; // => [32, 9]
   * ```
   */
  starMap<S extends Source<readonly unknown[]>, U>(
    this: S,
    fn: (...args: Extract<Item<S>, readonly unknown[]>) => U,
  ): Reused<S, Settled<S, U>>;

  /**
   * Yields the items of a source that must have exactly `n`. The length is checked as it is read.
   * `tooShort` and `tooLong` replace the errors. If one is a function that gives no error, as for
   * logging, the result just ends.
   *
   * Memory: O(1).
   *
   * @throws TooShortError if the source ends early.
   *
   * @throws TooLongError in place of yielding one item too many.
   *
   * @example
   * ```ts
   * import { strictlyN } from 'iterloom';
   *
   * [...strictlyN('ab', 2)]; // => ['a', 'b']
   * [...strictlyN('ab', 3)]; // throws TooShortError
   * [...strictlyN('abc', 2, { tooLong: () => new RangeError('not a pair') })]; // throws RangeError
   * ```
   */
  strictlyN<S extends Source>(this: S, n: number, options?: LengthOptions): Reused<S, Item<S>>;

  /**
   * Yields the items, less those at either end that pass `pred`.
   *
   * Memory: the longest run of items that pass, other than at the start.
   *
   * @example
   * ```ts
   * import { strip } from 'iterloom';
   *
   * [...strip([0, 1, 0, 2, 0], (n) => n === 0)]; // => [1, 0, 2]
   * ```
   */
  strip<S extends Source, R = never>(
    this: S,
    pred: (item: Item<S>) => Verdict<S, R>,
  ): Reused<S, Item<S>>;

  /**
   * Yields every non-empty run of neighbouring items, in order of where it starts.
   *
   * Memory: the whole input, though runs from the first item are yielded as they are read.
   *
   * @example
   * ```ts
   * import { subslices } from 'iterloom';
   *
   * [...subslices('abc')].map((run) => run.join('')); // => ['a', 'ab', 'abc', 'b', 'bc', 'c']
   * ```
   */
  subslices<S extends Source>(this: S): Reused<S, Item<S>[]>;

  /**
   * Yields every non-empty run of neighbouring items, the shortest first.
   *
   * Memory: the whole input, though single items are yielded as they are read.
   *
   * @example
   * ```ts
   * import { substrings } from 'iterloom';
   *
   * [...substrings('abc')].map((run) => run.join('')); // => ['a', 'b', 'c', 'ab', 'bc', 'abc']
   * ```
   */
  substrings<S extends Source>(this: S): Reused<S, Item<S>[]>;

  /**
   * Yields one flat row for each group, in the order first seen, as SQL's `GROUP BY` does. A row has
   * the fields that `by` gives, which are compared by value, and the results of `spec`.
   *
   * Memory: the state of each group, or of one with `sorted`.
   *
   * @throws TypeError for a name that is in both `by` and `spec`.
   *
   * @tasks SQL group by, summary report, average per group
   *
   * @example
   * ```ts
   * import { summarize } from 'iterloom';
   * import * as agg from 'iterloom/aggregates';
   *
   * const sales = [{ city: 'Oslo', units: 2 }, { city: 'Oslo', units: 3 }];
   * const rows = summarize(sales, ({ city }) => ({ city }), { units: agg.sum((sale) => sale.units) });
   * [...rows]; // => [{ city: 'Oslo', units: 5 }]
   * ```
   */
  summarize<
    S extends Source,
    By extends object,
    A extends Readonly<Record<string, Aggregator<Item<S>, unknown>>>,
  >(
    this: S,
    by: (item: Item<S>) => By,
    spec: A,
    options?: SummarizeOptions,
  ): Reused<S, Merged<By, Aggregated<A>>>;

  /**
   * Yields the items of the source that `fn` makes of the latest item. When a new item comes, the
   * signal of the call before it aborts, that inner source is closed, and then `fn` is called again.
   * `fn` may return a sync or async source, or a promise of one. The result ends when the source and
   * the last inner source have.
   *
   * Memory: O(1).
   *
   * @throws The first error of `fn` or of any source, but for what a replaced call rejects with.
   *
   * @tasks cancel the previous request, autocomplete, latest only
   *
   * @example
   * ```ts
   * import { sleep, switchMap, toArray } from 'iterloom';
   *
   * async function* search(text: string, { signal }: { signal: AbortSignal }) {
   *   await sleep(20, { signal });
   *   yield `results for ${text}`;
   * }
   * await toArray(switchMap(['c', 'ca', 'cat'], search)); // => ['results for cat']
   * ```
   */
  switchMap<S extends Source, U extends Source | PromiseLike<Source>>(
    this: S,
    fn: (item: Item<S>, call: ConcurrentCall) => U,
  ): AsyncReusable<Item<Awaited<U>>>;

  /**
   * Yields the last `n` items.
   *
   * Memory: O(n).
   *
   * @tasks last n items
   *
   * @example
   * ```ts
   * import { tail } from 'iterloom';
   *
   * [...tail('abcd', 2)]; // => ['c', 'd']
   * ```
   */
  tail<S extends Source>(this: S, n: number): Reused<S, Item<S>>;

  /**
   * Yields the first `n` items, then closes the source.
   *
   * Memory: O(1).
   *
   * @tasks first n items, limit
   *
   * @example
   * ```ts
   * import { take } from 'iterloom';
   *
   * [...take('abcd', 2)]; // => ['a', 'b']
   * ```
   */
  take<S extends Source>(this: S, n: number): Reused<S, Item<S>>;

  /**
   * Yields the items until `signal` is aborted, and then ends without an error, even during a wait.
   * Later stages therefore flush and finish, which makes it the way to shut down.
   *
   * No item that was taken from the source is lost. A wait on a channel is withdrawn. Another read in
   * flight is still yielded if it ends within the time that closing waits: 50 ms, or that of
   * `closeTimeout`.
   *
   * Memory: O(1).
   *
   * @tasks stop on a signal, end gracefully, cancel without an error
   *
   * @example
   * ```ts
   * import { seq } from 'iterloom';
   *
   * const stop = new AbortController();
   * const batches = seq([1, 2, 3, 4, 5])
   *   .takeUntil(stop.signal)
   *   .sideEffect((n) => n === 3 && stop.abort())
   *   .chunked(2);
   * batches.toArray(); // => [[1, 2], [3]]
   * ```
   */
  takeUntil<S extends Source>(this: S, signal: AbortSignal): Reused<S, Item<S>>;
  takeUntil<S extends Source>(this: S, promise: PromiseLike<unknown>): AsyncReusable<Item<S>>;

  /**
   * Yields items until one fails `pred`, then closes the source. On an async source, a promise from
   * `pred` is awaited.
   *
   * Memory: O(1).
   *
   * @tasks stop at a condition, break early
   *
   * @example
   * ```ts
   * import { takeWhile } from 'iterloom';
   *
   * [...takeWhile([1, 2, 5, 1], (n) => n < 3)]; // => [1, 2]
   * ```
   */
  takeWhile<S extends Source, U extends Item<S>>(
    this: S,
    pred: (item: Item<S>) => item is U,
  ): Reused<S, U>;
  takeWhile<S extends Source, R = never>(
    this: S,
    pred: (item: Item<S>) => Verdict<S, R>,
  ): Reused<S, Item<S>>;

  /**
   * Like `takeWhile`, but also yields the first item that fails `pred`.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { takeWhileInclusive } from 'iterloom';
   *
   * [...takeWhileInclusive([1, 2, 5, 1], (n) => n < 3)]; // => [1, 2, 5]
   * ```
   */
  takeWhileInclusive<S extends Source, R = never>(
    this: S,
    pred: (item: Item<S>) => Verdict<S, R>,
  ): Reused<S, Item<S>>;

  /**
   * Calls `fn` with each item, and yields the item. This is another name for `sideEffect`, which is
   * the main one and has options.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { tap } from 'iterloom';
   *
   * const seen: number[] = [];
   * [...tap([1, 2], (n) => seen.push(n))]; // => [1, 2]
   * ```
   */
  tap<S extends Source>(this: S, fn: (item: Item<S>) => unknown): Reused<S, Item<S>>;

  /**
   * Yields the items, but fails and closes the source if any one read takes longer than `ms`, even a
   * read that never settles. The reader's own time does not count. For a limit on the whole run, use
   * `withSignal` with `AbortSignal.timeout`, or `timeLimited`.
   *
   * Memory: O(1).
   *
   * @throws A `DOMException` named `TimeoutError`, as `AbortSignal.timeout` gives.
   *
   * @tasks give up after some seconds, time limit, fail if too slow, stalled stream
   *
   * @example
   * ```ts
   * import { channel, timeout, toArray } from 'iterloom';
   *
   * const silent = channel<string>();
   * await toArray(timeout(silent, 10)); // throws TimeoutError
   * ```
   */
  timeout<S extends Source>(this: S, ms: number): AsyncReusable<Item<S>>;

  /**
   * Makes any source async, so that the stages after it await their callbacks. Items pass unchanged,
   * promises too: `map((promise) => promise)` after it awaits them.
   *
   * Memory: O(1).
   *
   * @tasks await in map, async callbacks, run promises in sequence
   *
   * @example
   * ```ts
   * import { seq } from 'iterloom';
   *
   * await seq([1, 2])
   *   .toAsync()
   *   .map(async (n) => n * 2)
   *   .toArray(); // => [2, 4]
   * ```
   */
  toAsync<S extends Source>(this: S): AsyncReusable<Item<S>>;

  /**
   * Yields the columns of `rows`. There must be an end to the rows, but each may be endless.
   *
   * Memory: O(1) for each row, beyond the rows themselves.
   *
   * @throws UnequalIterablesError when one row ends before another.
   *
   * @tasks swap rows and columns
   *
   * @example
   * ```ts
   * import { transpose } from 'iterloom';
   *
   * [...transpose([[1, 2, 3], [4, 5, 6]])]; // => [[1, 4], [2, 5], [3, 6]]
   * ```
   */
  transpose<S extends SourceOfSources>(this: S): Reused<S, Item<Item<S>>[]>;

  /**
   * Yields each item with the two after it.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { triplewise } from 'iterloom';
   *
   * [...triplewise('abcd')]; // => [['a', 'b', 'c'], ['b', 'c', 'd']]
   * ```
   */
  triplewise<S extends Source>(this: S): Reused<S, [Item<S>, Item<S>, Item<S>]>;

  /**
   * Yields each item the first time it occurs, in order, comparing by value in O(1) an item.
   *
   * Memory: one key for each distinct item.
   *
   * @tasks remove duplicates, dedupe, deduplicate, duplicates, distinct values, distinct by field,
   * unique objects, filter out repeated items
   *
   * @example
   * ```ts
   * import { unique } from 'iterloom';
   *
   * [...unique([[1, 2], [3], [1, 2]])]; // => [[1, 2], [3]]
   * [...unique(['a', 'A', 'b'], { key: (s) => s.toLowerCase() })]; // => ['a', 'b']
   * ```
   */
  unique<S extends Source, K>(
    this: S,
    options?: KeyOr<KeyOptions<Item<S>, K>, Item<S>, K>,
  ): Reused<S, Item<S>>;

  /**
   * Like `unique` in fixed memory, by a Bloom filter: it never repeats an item, but drops a few new
   * ones. Which ones differs from run to run.
   *
   * Memory: 1.44 × log2(1 / `errorRate`) bits for each unit of `capacity`; 1.2 MB by default.
   *
   * @throws RangeError if that comes to more than 512 MiB.
   *
   * @tasks bloom filter, approximate dedupe
   *
   * @example
   * ```ts
   * import { uniqueApprox } from 'iterloom';
   *
   * [...uniqueApprox('abacb', { capacity: 1000, errorRate: 1e-9 })]; // => ['a', 'b', 'c']
   * ```
   */
  uniqueApprox<S extends Source, K>(
    this: S,
    options?: KeyOr<UniqueApproxOptions<Item<S>, K>, Item<S>, K>,
  ): Reused<S, Item<S>>;

  /**
   * Yields each item the first time it occurs, in order, comparing by value in O(1) an item.
   *
   * Memory: one key for each distinct item.
   *
   * @tasks remove duplicates, dedupe, deduplicate, duplicates, distinct values, distinct by field,
   * unique objects, filter out repeated items
   *
   * @example
   * ```ts
   * import { unique } from 'iterloom';
   *
   * [...unique([[1, 2], [3], [1, 2]])]; // => [[1, 2], [3]]
   * [...unique(['a', 'A', 'b'], { key: (s) => s.toLowerCase() })]; // => ['a', 'b']
   * ```
   */
  uniqueEverseen<S extends Source, K>(
    this: S,
    options?: KeyOr<KeyOptions<Item<S>, K>, Item<S>, K>,
  ): Reused<S, Item<S>>;

  /**
   * Yields each item that occurs only once among the latest `n`, itself included. So with an `n` of
   * 1 it yields them all.
   *
   * Memory: O(n).
   *
   * @tasks dedupe recent items, dedupe a stream in bounded memory
   *
   * @example
   * ```ts
   * import { uniqueInWindow } from 'iterloom';
   *
   * [...uniqueInWindow([0, 1, 0, 2, 3, 0], 3)]; // => [0, 1, 2, 3, 0]
   * ```
   */
  uniqueInWindow<S extends Source, K>(
    this: S,
    n: number,
    options?: KeyOr<KeyOptions<Item<S>, K>, Item<S>, K>,
  ): Reused<S, Item<S>>;

  /**
   * Yields each item that differs from the one before it.
   *
   * Memory: O(1).
   *
   * @tasks remove consecutive duplicates, skip unchanged values, collapse repeats
   *
   * @example
   * ```ts
   * import { uniqueJustseen } from 'iterloom';
   *
   * [...uniqueJustseen('aabba')]; // => ['a', 'b', 'a']
   * ```
   */
  uniqueJustseen<S extends Source, K>(
    this: S,
    options?: KeyOr<KeyOptions<Item<S>, K>, Item<S>, K>,
  ): Reused<S, Item<S>>;

  /**
   * Yields the distinct items in sorted order. Of those that sort alike, it keeps the first.
   *
   * Memory: the whole input.
   *
   * @throws TypeError if two keys have no order.
   *
   * @tasks sorted distinct values
   *
   * @example
   * ```ts
   * import { uniqueSorted } from 'iterloom';
   *
   * [...uniqueSorted([[3, 4], [1, 2], [3, 4]])]; // => [[1, 2], [3, 4]]
   * ```
   */
  uniqueSorted<S extends Source, K = Item<S>, Compare = never>(
    this: S,
    options?: OrderOr<SortOptions<Item<S>, K>, Item<S>, K, Compare>,
  ): Reused<S, Item<S>>;

  /**
   * Yields the `permutations` of `r` items (default 2), less each one whose reverse has been yielded.
   * It passes over the others one by one, which takes long for a large `r` among many equal items.
   *
   * Memory: the whole input.
   *
   * @example
   * ```ts
   * import { unmirroredPermutations } from 'iterloom';
   *
   * [...unmirroredPermutations([1, 2, 3], 3)]; // => [[1, 2, 3], [1, 3, 2], [2, 1, 3]]
   * ```
   */
  unmirroredPermutations<S extends Source>(
    this: S,
    r?: number,
    options?: EqualityOptions,
  ): Reused<S, Item<S>[]>;

  /**
   * Yields a row for each of the `columns` of each record, with the record's other fields, the
   * column's name and its value. An empty cell gives a row too.
   *
   * Memory: O(1).
   *
   * @throws TypeError if a field that is kept is called as `name` or `value` is.
   *
   * @tasks melt, wide to long
   *
   * @example
   * ```ts
   * import { unpivot } from 'iterloom';
   *
   * const rows = unpivot([{ city: 'Oslo', '2024': 5, '2025': 7 }], { columns: ['2024', '2025'], name: 'year' });
   * [...rows][1]; // => { city: 'Oslo', year: '2025', value: 7 }
   * ```
   */
  unpivot<
    S extends Source,
    const Column extends keyof Item<S> & string,
    const Name extends string = 'name',
    const Value extends string = 'value',
  >(
    this: S,
    options: UnpivotOptions<Column, Name, Value>,
  ): Reused<S, Unpivoted<Item<S>, Column, Name, Value>>;

  /**
   * Yields arrays of `n` neighbouring items, one every `step` items. A last window that runs past
   * the end is filled up, and is yielded only if it has an item that no other had.
   *
   * Memory: O(n).
   *
   * @example
   * ```ts
   * import { windowed } from 'iterloom';
   *
   * [...windowed([1, 2, 3, 4, 5, 6], 3, { step: 2, fill: 0 })]; // => [[1, 2, 3], [3, 4, 5], [5, 6, 0]]
   * ```
   */
  windowed<S extends Source, F = undefined, N extends number = number>(
    this: S,
    n: N,
    options?: WindowedOptions<F>,
  ): Reused<S, Tuple<Item<S> | F, N>>;

  /**
   * Yields every window of `n` items, with all the items before it and all those after it.
   *
   * Memory: the whole input.
   *
   * @throws TooShortError if there are fewer than `n` items.
   *
   * @example
   * ```ts
   * import { windowedComplete } from 'iterloom';
   *
   * [...windowedComplete([1, 2, 3], 2)]; // => [[[], [1, 2], [3]], [[1], [2, 3], []]]
   * ```
   */
  windowedComplete<S extends Source>(
    this: S,
    n: number,
  ): Reused<S, [before: Item<S>[], window: Item<S>[], after: Item<S>[]]>;

  /**
   * Yields the items of a resource that is iterable, and disposes it on every way out: its end, an
   * error, or being closed, even before the first read.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { first, withIter } from 'iterloom';
   *
   * const log: string[] = [];
   * const query = {
   *   [Symbol.iterator]: () => ['row 1', 'row 2'].values(),
   *   [Symbol.dispose]: () => void log.push('disposed'),
   * };
   * first(withIter(query)); // => 'row 1'
   * log; // => ['disposed']
   * ```
   */
  withIter<S extends Source & Resource>(this: S): Reused<ResourceMode<S, S>, Item<S>>;

  /**
   * Yields every item with the one after it; unlike `pairwise`, the last item too.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { withNext } from 'iterloom';
   *
   * [...withNext('ab')]; // => [['a', 'b'], ['b', undefined]]
   * [...withNext('ab', { wrap: true })]; // => [['a', 'b'], ['b', 'a']]
   * ```
   */
  withNext<S extends Source>(this: S, options: { wrap: true }): Reused<S, [Item<S>, Item<S>]>;
  withNext<S extends Source>(
    this: S,
    options?: WithNextOptions,
  ): Reused<S, [Item<S>, Item<S> | undefined]>;

  /**
   * Yields the items until `signal` aborts, then closes the source and fails. On an async source
   * that happens at once, even during a read that never settles. A sync source stays sync, and the
   * signal is checked before each read. No timer can fire in a pipeline that is sync from end to end,
   * so limit its time with `timeLimited` rather than `AbortSignal.timeout`.
   *
   * Memory: O(1).
   *
   * @throws The signal's `reason`.
   *
   * @tasks cancel, abort a pipeline, AbortController, cancellation
   *
   * @example
   * ```ts
   * import { channel, toArray, withSignal } from 'iterloom';
   *
   * const controller = new AbortController();
   * const reading = toArray(withSignal(channel(), controller.signal));
   * controller.abort();
   * await reading; // throws AbortError
   * ```
   */
  withSignal<S extends Source>(this: S, signal: AbortSignal): Reused<S, Item<S>>;

  /**
   * Yields the items, and lets the event loop run whenever the pipeline has kept it waiting for about
   * `ms` milliseconds. A page then keeps drawing, and a server keeps answering, while a source that
   * is always ready is read. The result is async.
   *
   * Memory: O(1).
   *
   * @tasks keep the page responsive, avoid blocking the event loop
   *
   * @example
   * ```ts
   * import { range, seq } from 'iterloom';
   *
   * await seq(range(100_000)).yieldEvery(16).sum(); // => 4_999_950_000
   * ```
   */
  yieldEvery<S extends Source>(this: S, ms: number): AsyncReusable<Item<S>>;

  /**
   * Yields an array of one item from each source, until the shortest ends. The others are then closed.
   *
   * Memory: O(1).
   *
   * @tasks iterate two arrays together, pair up items, combine two arrays
   *
   * @example
   * ```ts
   * import { zip } from 'iterloom';
   *
   * [...zip([1, 2, 3], 'ab')]; // => [[1, 'a'], [2, 'b']]
   * ```
   */
  zip<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Reused<Combined<[Self, ...S]>, Items<[Self, ...S]>>;

  /**
   * Like `zip`, for sources that must have the same length.
   *
   * Memory: O(1).
   *
   * @throws UnequalIterablesError when one source ends before another.
   *
   * @example
   * ```ts
   * import { zipEqual } from 'iterloom';
   *
   * [...zipEqual([1, 2], 'ab')]; // => [[1, 'a'], [2, 'b']]
   * [...zipEqual([1, 2], 'a')]; // throws UnequalIterablesError
   * ```
   */
  zipEqual<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Reused<Combined<[Self, ...S]>, Items<[Self, ...S]>>;

  /**
   * Like `zip`, but items that are arrays are spread into the row.
   *
   * Memory: O(1).
   *
   * @example
   * ```ts
   * import { enumerate, zipFlat } from 'iterloom';
   *
   * [...zipFlat(enumerate('ab'), [true, false])]; // => [[0, 'a', true], [1, 'b', false]]
   * ```
   */
  zipFlat<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Reused<Combined<[Self, ...S]>, FlatRow<[Self, ...S]>>;

  /**
   * Like `zip`, but goes on until the longest source ends, with `fill` for the others.
   *
   * Memory: O(1).
   *
   * @tasks zip uneven lengths
   *
   * @example
   * ```ts
   * import { zipLongest } from 'iterloom';
   *
   * [...zipLongest([1, 2], 'a', { fill: '-' })]; // => [[1, 'a'], [2, '-']]
   * ```
   */
  zipLongest<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Reused<Combined<[Self, ...S]>, FilledRow<[Self, ...S], undefined>>;
  zipLongest<Self extends Source, S extends Source[], F = undefined>(
    this: Self,
    ...args: [...sources: S, options: ZipLongestOptions<F> | undefined]
  ): Reused<Combined<[Self, ...S]>, FilledRow<[Self, ...S], F>>;

  /**
   * Like `zip`, with each source shifted by its offset.
   *
   * Memory: O(1).
   *
   * @throws RangeError unless there is one offset for each source.
   *
   * @example
   * ```ts
   * import { zipOffset } from 'iterloom';
   *
   * [...zipOffset('abc', [1, 2, 3], { offsets: [1, -1], fill: 0 })]; // => [['b', 0], ['c', 1]]
   * ```
   */
  zipOffset<Self extends Source, S extends Source[], F = undefined>(
    this: Self,
    ...args: [...sources: S, options: ZipOffsetOptions<F>]
  ): Reused<Combined<[Self, ...S]>, FilledRow<[Self, ...S], F>>;
}
