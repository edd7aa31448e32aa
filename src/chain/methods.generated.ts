// Written by `npm run chain` from the functions' declarations. Do not edit.
import type { Counter } from '../collections/counter.ts';
import type { ValueMap } from '../collections/value-map.ts';
import type { ValueSet } from '../collections/value-set.ts';
import type { ProductOptions, ProductRow } from '../engine/options/factors.ts';
import type { RandomOptions } from '../engine/options/randomness.ts';
import type { SortOptions } from '../engine/options/ranking.ts';
import type { SourceOfSources } from '../engine/shapes/flatten-cursor.ts';
import type { ZipOffsetOptions } from '../engine/shapes/offset-rows.ts';
import type {
  ByMode,
  Combined,
  DefaultOptions,
  EqualityOptions,
  Immediate,
  Item,
  Items,
  KeyOptions,
  OrderOptions,
  Predicate,
  Selector,
  Settled,
  Source,
  SyncSource,
  Value,
  Verdict,
} from '../engine/types.ts';
import type { ErrorMatcher } from '../errors/error-match.ts';
import type { ChunkedByTimeOptions } from '../operators/async/chunked-by-time.ts';
import type { ConcurrentCall, MapConcurrentOptions } from '../operators/async/map-concurrent.ts';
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
import type { Resource, ResourceMode } from '../operators/resource/context.ts';
import type { ExtractOptions } from '../operators/select/extract.ts';
import type { IterIndexOptions } from '../operators/select/iter-index.ts';
import type { LocateOptions } from '../operators/select/locate.ts';
import type { TimeLimited } from '../operators/select/time-limited.ts';
import type { GroupByOptions } from '../operators/summarize/group-by.ts';
import type { IsSortedOptions } from '../operators/summarize/is-sorted.ts';
import type { MapReduceOptions } from '../operators/summarize/map-reduce.ts';
import type { GuardOptions, WhereOptions } from '../operators/summarize/pick.ts';
import type { EntryPart } from '../operators/summarize/to-map.ts';
import type { AccumulateOptions } from '../operators/transform/accumulate.ts';
import type { CollapseOptions, Collapsed } from '../operators/transform/collapse.ts';
import type { DifferenceOptions } from '../operators/transform/difference.ts';
import type { EnumerateOptions } from '../operators/transform/enumerate.ts';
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
import type { AsyncSeq, Chained } from './types.ts';
import {
  accumulate,
  adjacent,
  allEqual,
  allUnique,
  alwaysReversible,
  append,
  argmax,
  argmin,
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
  find,
  findIndex,
  first,
  firstTrue,
  flatMap,
  flatten,
  forEach,
  grayProduct,
  groupAdjacent,
  groupBy,
  grouper,
  ichunked,
  iequals,
  ilen,
  includes,
  interleave,
  interleaveLongest,
  interleaveRandomly,
  intersperse,
  isEmpty,
  isSorted,
  iterIndex,
  iterSuppress,
  join,
  last,
  locate,
  longestCommonPrefix,
  lstrip,
  map,
  mapConcurrent,
  mapExcept,
  mapIf,
  mapReduce,
  markEnds,
  max,
  mean,
  merge,
  mergeSorted,
  min,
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
  seekable,
  serialize,
  setPartitions,
  shuffled,
  sideEffect,
  sizedIterator,
  slice,
  slidingWindow,
  some,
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
  tail,
  take,
  takeWhile,
  takeWhileInclusive,
  tee,
  timeLimited,
  timeout,
  toArray,
  toAsync,
  toMap,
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
  unzip,
  windowed,
  windowedComplete,
  withIter,
  withNext,
  withSignal,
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
    append,
    batched,
    borrow,
    chain,
    chunked,
    chunkedByTime,
    chunkedEven,
    circularShifts,
    classifyUnique,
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
    flatMap,
    flatten,
    grayProduct,
    groupAdjacent,
    grouper,
    ichunked,
    interleave,
    interleaveLongest,
    interleaveRandomly,
    intersperse,
    iterIndex,
    iterSuppress,
    locate,
    longestCommonPrefix,
    lstrip,
    map,
    mapConcurrent,
    mapExcept,
    mapIf,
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
    powerset,
    powersetOfSets,
    prefetch,
    prepend,
    product,
    progress,
    rateLimit,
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
    tail,
    take,
    takeWhile,
    takeWhileInclusive,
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
    windowed,
    windowedComplete,
    withIter,
    withNext,
    withSignal,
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
    includes,
    isEmpty,
    isSorted,
    join,
    last,
    mapReduce,
    max,
    mean,
    min,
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
    sorted,
    sum,
    sumBy,
    sumOfSquares,
    toArray,
    toMap,
    toReadableStream,
    toSet,
    uniqueToEach,
  },
};

/** The methods that sync and async chains share. */
export interface ChainMethods {
  /**
   * Yields the running total: each result of `fn(total, item)`, which adds by default.
   *
   * Memory: O(1).
   *
   * @throws TypeError without `fn`, unless the items are all numbers, all bigints or all strings.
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
   */
  adjacent<S extends Source>(
    this: S,
    pred: Predicate<Item<S>>,
    options?: AdjacentOptions,
  ): Chained<S, [isNear: boolean, item: Item<S>]>;

  /**
   * Whether all the items, or their keys, are equal. It stops at the first that differs.
   *
   * Memory: O(1).
   */
  allEqual<S extends Source, K>(this: S, options?: KeyOptions<Item<S>, K>): Value<S, boolean>;

  /**
   * Whether no item, or key, occurs twice. It stops at the first that does.
   *
   * Memory: one key for each item.
   */
  allUnique<S extends Source, K>(this: S, options?: KeyOptions<Item<S>, K>): Value<S, boolean>;

  /**
   * Yields the items from last to first.
   *
   * Memory: O(1) for an array, or a collection with a `reversed()` method such as a range; else the
   * whole input.
   */
  alwaysReversible<S extends Source>(this: S): Chained<S, Item<S>>;

  /**
   * Yields the items, then `value`.
   *
   * Memory: O(1).
   */
  append<S extends Source, U>(this: S, value: U): Chained<S, Item<S> | U>;

  /**
   * The index of the first greatest item.
   *
   * Memory: O(1).
   *
   * @throws TooShortError if there is no item.
   * @throws TypeError if two keys have no order.
   */
  argmax<S extends Source, K = Item<S>>(
    this: S,
    options?: OrderOptions<Item<S>, K>,
  ): Value<S, number>;

  /**
   * The index of the first least item.
   *
   * Memory: O(1).
   *
   * @throws TooShortError if there is no item.
   * @throws TypeError if two keys have no order.
   */
  argmin<S extends Source, K = Item<S>>(
    this: S,
    options?: OrderOptions<Item<S>, K>,
  ): Value<S, number>;

  /**
   * Yields arrays of `n` items; the last may be shorter.
   *
   * Memory: O(n).
   *
   * @throws UnequalIterablesError with `strict`, if the last chunk is short.
   */
  batched<S extends Source>(this: S, n: number, options?: ChunkedOptions): Chained<S, Item<S>[]>;

  /**
   * Splits a source in two: the leading items that pass `pred`, and the rest. They can be read in
   * any order. The source is closed when neither needs it.
   *
   * Memory: O(1) if they are read in order; else the leading items.
   */
  beforeAndAfter<S extends Source>(
    this: S,
    pred: Predicate<Item<S>>,
  ): [Chained<S, Item<S>>, Chained<S, Item<S>>];

  /**
   * A view of an iterator or a stream whose closing leaves that open, so that it can be read on after
   * a function or a loop has stopped early.
   *
   * If a view is closed in the middle of an async read, that item is kept only when the iterator is
   * one of this library's. Wrap any other in `seq` first.
   *
   * Memory: O(1).
   */
  borrow<S extends Source>(this: S): Chained<S, Item<S>>;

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
   */
  bucket<S extends Source, K>(
    this: S,
    key: Selector<Item<S>, K>,
    options?: BucketOptions<NoInfer<K>>,
  ): Buckets<S, K>;

  /**
   * A list that reads its source only as far as it is asked to, and only once, however often it is
   * iterated. Leaving a loop early leaves the source open for the next; `close()` or `using` closes
   * it. An error from the source is thrown again by every read that gets that far.
   *
   * Memory: every item read.
   */
  cached<S extends Source>(this: S): Cached<S>;

  /**
   * Yields the items of each source in turn.
   *
   * Memory: O(1).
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
   */
  chunked<S extends Source>(this: S, n: number, options?: ChunkedOptions): Chained<S, Item<S>[]>;

  /**
   * Yields the items in arrays, each `ms` after its first item came, or as soon as it has `maxSize`
   * items. No array is empty. If the source fails, the items so far are yielded before its error.
   *
   * Memory: one chunk.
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
   */
  chunkedEven<S extends Source>(this: S, n: number): Chained<S, Item<S>[]>;

  /**
   * Yields the items rotated left by 0, `steps`, twice `steps` and so on, until they are back where
   * they began. `steps` is 1 by default, and a negative one rotates right.
   *
   * Memory: the whole input.
   */
  circularShifts<S extends Source>(this: S, steps?: number): Chained<S, Item<S>[]>;

  /**
   * Yields each item with whether it differs from the one before it, and from all before it.
   *
   * Memory: one key for each distinct item.
   */
  classifyUnique<S extends Source, K>(
    this: S,
    options?: KeyOptions<Item<S>, K>,
  ): Chained<S, [item: Item<S>, isChange: boolean, isFirst: boolean]>;

  /**
   * Closes an iterator, a stream or a disposable, and does nothing to a value that cannot be closed.
   * The result is a promise if the value is async.
   */
  close<S extends Source>(this: S): Value<S, void>;

  /**
   * Yields the leaves of nested sources, at any depth. Strings, byte arrays and Maps inside `source`
   * are leaves, as is whatever is no source.
   *
   * Memory: O(depth).
   *
   * @throws TypeError if a source contains itself, or a sync `source` contains an async one.
   */
  collapse<S extends Source>(this: S): Chained<S, Collapsed<Item<S>>>;
  collapse<S extends Source>(
    this: S,
    options?: CollapseOptions,
  ): Chained<S, Collapsed<Item<S>, true>>;

  /**
   * Yields each way to pick `r` items, keeping their order. Items count by position, not by value.
   *
   * Memory: the whole input.
   */
  combinations<S extends Source>(this: S, r: number): Chained<S, Item<S>[]>;

  /**
   * Like `combinations`, but an item may be picked more than once.
   *
   * Memory: the whole input.
   */
  combinationsWithReplacement<S extends Source>(this: S, r: number): Chained<S, Item<S>[]>;

  /**
   * Yields the truthy items.
   *
   * Memory: O(1).
   */
  compact<S extends Source>(
    this: S,
  ): Chained<S, Exclude<Item<S>, false | 0 | 0n | '' | null | undefined>>;

  /**
   * Yields each item whose counterpart in `selectors` is truthy, until either source ends.
   *
   * Memory: O(1).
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
   */
  consecutiveGroups<S extends Source<number | bigint>>(
    this: S,
    options?: ConsecutiveGroupsOptions<Item<S>>,
  ): Chained<S, Item<S>[]>;
  consecutiveGroups<S extends Source>(
    this: S,
    options: ConsecutiveGroupsOptions<Item<S>> & { key: unknown },
  ): Chained<S, Item<S>[]>;

  /**
   * Yields `[first, last]` for each run of numbers that go up by `step`.
   *
   * Memory: O(1).
   *
   * @throws TypeError if an item is neither a number nor a bigint.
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
   */
  constrainedBatches<S extends Source>(
    this: S,
    maxSize: number,
    options?: ConstrainedBatchesOptions<Item<S>>,
  ): Chained<S, Item<S>[]>;

  /**
   * Reads all the items and keeps none, for the sake of a pipeline's effects. With `n`, it reads that
   * many and leaves an iterator open.
   *
   * Memory: O(1).
   */
  consume<S extends Source>(this: S, n?: number): Value<S, void>;

  /**
   * Yields the full linear convolution of a signal with a kernel: one value for each item as it
   * comes, then one fewer than the kernel has. It also multiplies polynomials.
   *
   * Memory: the kernel, and as many items.
   *
   * @throws TypeError unless the values are all numbers or all bigints.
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
   * Counts how often each item, or each key, occurs, comparing by value.
   *
   * Memory: one entry for each distinct key.
   */
  countBy<S extends Source, K = Item<S>>(this: S, key?: Selector<Item<S>, K>): Value<S, Counter<K>>;

  /**
   * Goes through the items `n` times, by default without end, and yields `[round, item]`.
   *
   * Memory: the whole input.
   */
  countCycle<S extends Source>(this: S, n?: number): Chained<S, [round: number, item: Item<S>]>;

  /**
   * Yields the items unchanged, and counts them in `itemsSeen`.
   *
   * Memory: O(1).
   */
  countable<S extends Source>(this: S): Countable & Chained<S, Item<S>>;

  /**
   * Yields the items over and over, reading the source once. An empty source yields nothing.
   *
   * Memory: the whole input.
   */
  cycle<S extends Source>(this: S): Chained<S, Item<S>>;

  /**
   * Yields an item once `ms` have passed without a newer one, and drops the others. The last item is
   * yielded as soon as the source ends or fails.
   *
   * Memory: O(1).
   */
  debounce<S extends Source>(this: S, ms: number): AsyncSeq<Item<S>>;

  /**
   * Yields the lines of bytes that come whole or in chunks, such as a `fetch` body. LF, CRLF and CR
   * each end a line. UTF-8, UTF-16 and UTF-32 are detected, with or without a byte-order mark.
   *
   * Memory: one chunk and one line. A line that is kept holds at most 512 characters besides.
   *
   * @throws TypeError at invalid bytes, and RangeError at a line past `maxLineLength`. Both come
   * after the lines before them, and have the number of the `line`.
   */
  decodeLines<S extends Source<ByteChunk> | Uint8Array>(
    this: S,
    options?: DecodeLinesOptions,
  ): Chained<S, string>;

  /**
   * Yields the `permutations` in which no item keeps its position, without generating the others.
   *
   * Memory: the whole input.
   */
  derangements<S extends Source>(this: S, r?: number): Chained<S, Item<S>[]>;

  /**
   * The inverse of `accumulate`: yields the first item, then `fn(item, previous)` for each later
   * one, which subtracts by default.
   *
   * Memory: O(1).
   *
   * @throws TypeError without `fn`, unless the items are all numbers or all bigints.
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
   */
  distinctCombinations<S extends Source>(
    this: S,
    r: number,
    options?: EqualityOptions,
  ): Chained<S, Item<S>[]>;

  /**
   * Yields each different ordering of `r` items (by default, of all) once, without generating the
   * repeats. They come sorted if the items have an order, else by the items' first appearance.
   *
   * Memory: the whole input.
   */
  distinctPermutations<S extends Source>(
    this: S,
    r?: number,
    options?: EqualityOptions,
  ): Chained<S, Item<S>[]>;

  /**
   * Deals the items out in turn to `n` iterators. The source is closed when the last of them is.
   *
   * Memory: the items dealt to open branches that have not read them yet.
   */
  distribute<S extends Source>(this: S, n: number): Chained<S, Item<S>>[];

  /**
   * Cuts the items into `n` arrays, in order, with lengths that differ by at most 1. To deal them
   * out lazily, see `distribute`.
   *
   * Memory: the whole input.
   */
  divide<S extends Source>(this: S, n: number): Value<S, Item<S>[][]>;

  /**
   * The `sum` of the products of the items of `a` and `b` at the same positions.
   *
   * Memory: O(1).
   *
   * @throws UnequalIterablesError if one ends before the other.
   * @throws TypeError unless the items are all numbers or all bigints.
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
   * Yields `fn(...args, options)` for each item `[args, options]`. On an async source, a promise
   * from `fn` is awaited.
   *
   * Memory: O(1).
   *
   * @throws TypeError if an item or its `args` is not iterable.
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
   */
  drop<S extends Source>(this: S, n: number): Chained<S, Item<S>>;

  /**
   * Skips items until one fails `pred`, and yields the rest from that one on. On an async source, a
   * promise from `pred` is awaited.
   *
   * Memory: O(1).
   */
  dropWhile<S extends Source>(this: S, pred: (item: Item<S>) => Verdict<S>): Chained<S, Item<S>>;

  /**
   * Yields each item that has occurred before: those that `unique` leaves out.
   *
   * Memory: one key for each distinct item.
   */
  duplicatesEverseen<S extends Source, K>(
    this: S,
    options?: KeyOptions<Item<S>, K>,
  ): Chained<S, Item<S>>;

  /**
   * Yields each item that equals the one before it.
   *
   * Memory: O(1).
   */
  duplicatesJustseen<S extends Source, K>(
    this: S,
    options?: KeyOptions<Item<S>, K>,
  ): Chained<S, Item<S>>;

  /**
   * Yields `[number, item]` for each item.
   *
   * Memory: O(1).
   */
  enumerate<S extends Source>(this: S, options?: EnumerateOptions): Chained<S, [number, Item<S>]>;

  /**
   * Whether all items pass `pred`, or are truthy. On an async source, a promise from `pred` is
   * awaited.
   *
   * Memory: O(1).
   */
  every<S extends Source>(
    this: S,
    pred?: (item: Item<S>, index: number) => Verdict<S>,
  ): Value<S, boolean>;

  /**
   * Whether exactly `n` items pass `pred`, or are truthy. It stops at one more than that.
   *
   * Memory: O(1).
   */
  exactlyN<S extends Source>(this: S, n: number, pred?: Predicate<Item<S>>): Value<S, boolean>;

  /**
   * Yields the item at each of `indices`, which may come in any order and repeat. The source is read
   * no further than the greatest.
   *
   * Memory: O(1) for each index; O(1) in all with `monotonic`.
   *
   * @throws TooShortError on reaching an index past the end.
   *
   * @throws RangeError for a negative index or, with `monotonic`, a falling one.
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
   */
  filter<S extends Source, U extends Item<S>>(
    this: S,
    pred: (item: Item<S>, index: number) => item is U,
  ): Chained<S, U>;
  filter<S extends Source>(
    this: S,
    pred: (item: Item<S>, index: number) => Verdict<S>,
  ): Chained<S, Item<S>>;

  /**
   * Yields the items for which `validator` returns, whatever it returns, and leaves out those for
   * which it throws one of `errors`.
   *
   * Memory: O(1).
   */
  filterExcept<S extends Source>(
    this: S,
    validator: (item: Item<S>) => Immediate | void,
    errors: ErrorMatcher,
  ): Chained<S, Item<S>>;

  /**
   * Yields the items that fail `pred`.
   *
   * Memory: O(1).
   */
  filterFalse<S extends Source, U extends Item<S>>(
    this: S,
    pred: (item: Item<S>) => item is U,
  ): Chained<S, Exclude<Item<S>, U>>;
  filterFalse<S extends Source>(this: S, pred: Predicate<Item<S>>): Chained<S, Item<S>>;

  /**
   * Yields what `fn` makes of each item, leaving out `null` and `undefined`. On an async source, a
   * promise from `fn` is awaited.
   *
   * Memory: O(1).
   */
  filterMap<S extends Source, U>(
    this: S,
    fn: (item: Item<S>) => U,
  ): Chained<S, NonNullable<Settled<S, U>>>;

  /**
   * Yields the items that are neither `null` nor `undefined`.
   *
   * Memory: O(1).
   */
  filterNullish<S extends Source>(this: S): Chained<S, NonNullable<Item<S>>>;

  /**
   * The first item that passes `pred`, or `undefined`. On an async source, a promise from `pred` is
   * awaited.
   *
   * Memory: O(1).
   */
  find<S extends Source, U extends Item<S>>(
    this: S,
    pred: (item: Item<S>, index: number) => item is U,
  ): Value<S, U | undefined>;
  find<S extends Source>(
    this: S,
    pred: (item: Item<S>, index: number) => Verdict<S>,
  ): Value<S, Item<S> | undefined>;

  /**
   * The index of the first item that passes `pred`, or -1. On an async source, a promise from `pred`
   * is awaited.
   *
   * Memory: O(1).
   */
  findIndex<S extends Source>(
    this: S,
    pred: (item: Item<S>, index: number) => Verdict<S>,
  ): Value<S, number>;

  /**
   * The first item. The source is closed once it is found.
   *
   * Memory: O(1).
   *
   * @throws TooShortError if there is no item and no `default`.
   */
  first<S extends Source, U extends Item<S>, D = never>(
    this: S,
    options: GuardOptions<Item<S>, U> & DefaultOptions<D>,
  ): Value<S, U | D>;
  first<S extends Source, D = never>(
    this: S,
    options?: WhereOptions<Item<S>> & DefaultOptions<D>,
  ): Value<S, Item<S> | D>;

  /**
   * The first truthy item; else `default`, or `undefined`.
   *
   * Memory: O(1).
   */
  firstTrue<S extends Source, D = undefined>(
    this: S,
    options?: DefaultOptions<D>,
  ): Value<S, Exclude<Item<S>, false | 0 | 0n | '' | null | undefined> | D>;

  /**
   * Yields every item of the source that `fn` makes of each item. On an async source, `fn` may
   * return an async source or a promise.
   *
   * Memory: O(1).
   *
   * @throws TypeError if `fn` returns no source, or an async one when `source` is sync.
   */
  flatMap<S extends Source, U extends ByMode<S, SyncSource, Source | PromiseLike<Source>>>(
    this: S,
    fn: (item: Item<S>, index: number) => U,
  ): Chained<S, Item<Settled<S, U>>>;

  /**
   * Yields the items of each item: one level of nesting less. For any depth, see `collapse`.
   *
   * Memory: O(1).
   *
   * @throws TypeError if an item is no source, or an async one when `source` is sync.
   */
  flatten<S extends SourceOfSources>(this: S): Chained<S, Item<Item<S>>>;

  /**
   * Calls `fn` with each item. On an async source, a promise from `fn` is awaited before the next.
   *
   * Memory: O(1).
   */
  forEach<S extends Source>(this: S, fn: (item: Item<S>, index: number) => unknown): Value<S, void>;

  /**
   * Yields the rows of `product` in an order in which each differs from the one before in one place.
   *
   * Memory: the whole input.
   *
   * @throws TooShortError if a source has fewer than two items.
   */
  grayProduct<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Chained<Combined<[Self, ...S]>, Items<[Self, ...S]>>;
  grayProduct<Self extends Source, S extends Source[], O extends ProductOptions>(
    this: Self,
    ...args: [...sources: S, options: O]
  ): Chained<Combined<[Self, ...S]>, ProductRow<[Self, ...S], O>>;

  /**
   * Yields `[key, items]` for each run of neighbours with equal keys, as `itertools.groupby` does.
   * To group all the items with one key, see `groupBy`.
   *
   * Memory: one run.
   */
  groupAdjacent<S extends Source, K = Item<S>, V = Item<S>, R = V[]>(
    this: S,
    options?: GroupAdjacentOptions<Item<S>, K, V, R>,
  ): Chained<S, [K, R]>;

  /**
   * Groups all the items by a key, compared by value, in order of first appearance. For runs of
   * neighbours, see `groupAdjacent`.
   *
   * Memory: the whole input.
   */
  groupBy<S extends Source, K, V = Item<S>>(
    this: S,
    key: Selector<Item<S>, K>,
    options?: GroupByOptions<Item<S>, V>,
  ): Value<S, ValueMap<K, V[]>>;

  /**
   * Yields arrays of exactly `n` items, filling the last if it is short.
   *
   * Memory: O(n).
   *
   * @throws UnequalIterablesError with `incomplete: 'strict'`, if the last chunk is short.
   */
  grouper<S extends Source>(
    this: S,
    n: number,
    options: GrouperOptions<unknown> & { incomplete: 'strict' | 'ignore' },
  ): Chained<S, Item<S>[]>;
  grouper<S extends Source, F = undefined>(
    this: S,
    n: number,
    options?: GrouperOptions<F>,
  ): Chained<S, (Item<S> | F)[]>;

  /**
   * Like `chunked`, but each chunk is a lazy iterator, and they can be read in any order. The source
   * is closed once this iterator is and no open chunk needs more of it.
   *
   * Memory: O(1) if the chunks are read in order; else the items of those passed over.
   */
  ichunked<S extends Source>(this: S, n: number): Chained<S, LazyChunk<S>>;

  /**
   * Whether all the sources have equal items in the same order. It stops at the first difference.
   *
   * Memory: O(1).
   */
  iequals<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Value<Combined<[Self, ...S]>, boolean>;

  /**
   * Counts the items by reading them all.
   *
   * Memory: O(1).
   */
  ilen<S extends Source>(this: S): Value<S, number>;

  /**
   * Whether any item equals `value`, compared by value.
   *
   * Memory: O(1).
   */
  includes<S extends Source>(this: S, value: Item<S>, options?: EqualityOptions): Value<S, boolean>;

  /**
   * Yields one item from each source in turn, in whole rounds, until the shortest ends.
   *
   * Memory: one item from each source.
   */
  interleave<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Chained<Combined<[Self, ...S]>, Item<[Self, ...S][number]>>;

  /**
   * Like `interleave`, but goes on until the longest source ends. The same as `roundRobin`.
   *
   * Memory: O(1).
   */
  interleaveLongest<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Chained<Combined<[Self, ...S]>, Item<[Self, ...S][number]>>;

  /**
   * Yields the next item of a source picked at random, until all have ended.
   *
   * Memory: O(1).
   */
  interleaveRandomly<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Chained<Combined<[Self, ...S]>, Item<[Self, ...S][number]>>;
  interleaveRandomly<Self extends Source, S extends Source[]>(
    this: Self,
    ...args: [...sources: S, options: RandomOptions]
  ): Chained<Combined<[Self, ...S]>, Item<[Self, ...S][number]>>;

  /**
   * Yields the items with `separator` between them, but not before the first or after the last.
   *
   * Memory: O(1).
   */
  intersperse<S extends Source, U>(
    this: S,
    separator: U,
    options?: IntersperseOptions,
  ): Chained<S, Item<S> | U>;

  /**
   * Whether there is no item. It reads at most one, then closes the source.
   *
   * Memory: O(1).
   */
  isEmpty<S extends Source>(this: S): Value<S, boolean>;

  /**
   * Whether the items are in order. It stops at the first one that is not.
   *
   * Memory: O(1).
   *
   * @throws TypeError if two keys have no order.
   */
  isSorted<S extends Source, K = Item<S>>(
    this: S,
    options?: IsSortedOptions<Item<S>, K>,
  ): Value<S, boolean>;

  /**
   * Yields the index of each item that equals `value`, compared by value.
   *
   * Memory: O(1).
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
   */
  iterSuppress<S extends Source>(this: S, errors: ErrorMatcher): Chained<S, Item<S>>;

  /**
   * Joins what `String` makes of each item, `null` and `undefined` included, with a separator that
   * is a comma by default.
   *
   * Memory: the whole text.
   */
  join<S extends Source>(this: S, separator?: string): Value<S, string>;

  /**
   * The last item.
   *
   * Memory: O(1).
   *
   * @throws TooShortError if there is no item and no `default`.
   */
  last<S extends Source, U extends Item<S>, D = never>(
    this: S,
    options: GuardOptions<Item<S>, U> & DefaultOptions<D>,
  ): Value<S, U | D>;
  last<S extends Source, D = never>(
    this: S,
    options?: WhereOptions<Item<S>> & DefaultOptions<D>,
  ): Value<S, Item<S> | D>;

  /**
   * Yields the index of each item that passes `pred`, by default of each truthy one.
   *
   * Memory: O(1), or one window.
   */
  locate<S extends Source>(
    this: S,
    pred?: (...window: Item<S>[]) => Immediate,
    options?: LocateOptions,
  ): Chained<S, number>;

  /**
   * Yields the items that all of `sequences` start with, compared by value.
   *
   * Memory: O(1) for each sequence, beyond the sequences themselves.
   */
  longestCommonPrefix<S extends SourceOfSources>(this: S): Chained<S, Item<Item<S>>>;

  /**
   * Yields the items, less those at the start that pass `pred`.
   *
   * Memory: O(1).
   */
  lstrip<S extends Source>(this: S, pred: Predicate<Item<S>>): Chained<S, Item<S>>;

  /**
   * Yields what `fn` makes of each item. On an async source, a promise from `fn` is awaited.
   *
   * Memory: O(1).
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
   * signalled and awaited, and the source is closed. Results that were ready before a failure are
   * yielded before its error.
   *
   * Memory: `concurrency + buffer` items, however slow the first of them or the reader is.
   *
   * @throws The first error of `fn` or the source, or the signal's `reason`.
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
   */
  mapIf<S extends Source, G extends Item<S>, U, V = Exclude<Item<S>, G>>(
    this: S,
    pred: (item: Item<S>) => item is G,
    fn: (item: G) => U,
    otherwise?: (item: Exclude<Item<S>, G>) => V,
  ): Chained<S, Settled<S, U | V>>;
  mapIf<S extends Source, U, V = Item<S>>(
    this: S,
    pred: Predicate<Item<S>>,
    fn: (item: Item<S>) => U,
    otherwise?: (item: Item<S>) => V,
  ): Chained<S, Settled<S, U | V>>;

  /**
   * Groups all the items by a key, as `groupBy` does, then reduces each group to one value.
   *
   * Memory: the whole input. `countBy` and `sumBy` keep only their results.
   */
  mapReduce<S extends Source, K, V = Item<S>, R = V[]>(
    this: S,
    key: Selector<Item<S>, K>,
    options?: MapReduceOptions<Item<S>, V, R>,
  ): Value<S, ValueMap<K, R>>;

  /**
   * Yields each item with whether it is the first and whether it is the last. It reads one ahead.
   *
   * Memory: O(1).
   */
  markEnds<S extends Source>(
    this: S,
  ): Chained<S, [isFirst: boolean, isLast: boolean, item: Item<S>]>;

  /**
   * The greatest item; of equals, the first.
   *
   * Memory: O(1).
   *
   * @throws TooShortError if there is no item and no `default`.
   * @throws TypeError if two keys have no order.
   */
  max<S extends Source, K = Item<S>, D = never>(
    this: S,
    options?: OrderOptions<Item<S>, K> & DefaultOptions<D>,
  ): Value<S, Item<S> | D>;

  /**
   * The arithmetic mean of numbers or of bigints, as a number, from a sum as accurate as `sum`'s.
   *
   * Memory: O(1).
   *
   * @throws TooShortError if there is no item.
   * @throws TypeError unless the items are all numbers or all bigints.
   */
  mean<S extends Source<number | bigint>>(this: S): Value<S, number>;

  /**
   * Yields the items of all the sources as they arrive, until all have ended. Sources that are ready
   * take turns, and a busy one cannot starve one that waits for a timer or I/O. An error from one
   * closes the others.
   *
   * Memory: one item for each source, however long any of them is silent.
   */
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
   */
  mergeSorted<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Chained<Combined<[Self, ...S]>, Item<[Self, ...S][number]>>;
  mergeSorted<Self extends Source, S extends Source[], K = Item<[Self, ...S][number]>>(
    this: Self,
    ...args: [...sources: S, options: SortOptions<Item<[Self, ...S][number]>, K>]
  ): Chained<Combined<[Self, ...S]>, Item<[Self, ...S][number]>>;

  /**
   * The least item; of equals, the first.
   *
   * Memory: O(1).
   *
   * @throws TooShortError if there is no item and no `default`.
   * @throws TypeError if two keys have no order.
   */
  min<S extends Source, K = Item<S>, D = never>(
    this: S,
    options?: OrderOptions<Item<S>, K> & DefaultOptions<D>,
  ): Value<S, Item<S> | D>;

  /**
   * The least and the greatest item, in one pass; of equals, the first.
   *
   * Memory: O(1).
   *
   * @throws TooShortError if there is no item and no `default`.
   * @throws TypeError if two keys have no order.
   */
  minmax<S extends Source, K = Item<S>, D = never>(
    this: S,
    options?: OrderOptions<Item<S>, K> & DefaultOptions<D>,
  ): Value<S, [Item<S>, Item<S>] | D>;

  /**
   * The `n` greatest items, the greatest first, in O(log n) an item. Ties go to the earlier item.
   *
   * Memory: O(n).
   *
   * @throws TypeError if two keys have no order.
   */
  nLargest<S extends Source, K = Item<S>>(
    this: S,
    n: number,
    options?: OrderOptions<Item<S>, K>,
  ): Value<S, Item<S>[]>;

  /**
   * The `n` least items, the least first, in O(log n) an item. Ties go to the earlier item.
   *
   * Memory: O(n).
   *
   * @throws TypeError if two keys have no order.
   */
  nSmallest<S extends Source, K = Item<S>>(
    this: S,
    n: number,
    options?: OrderOptions<Item<S>, K>,
  ): Value<S, Item<S>[]>;

  /**
   * Yields all the items `n` times over. The source is read once.
   *
   * Memory: the whole input.
   */
  ncycles<S extends Source>(this: S, n: number): Chained<S, Item<S>>;

  /**
   * The item at index `n`; else `default`, or `undefined`.
   *
   * Memory: O(1).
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
   * @throws TooShortError if there is no item.
   * @throws TooLongError as soon as there is a second.
   */
  one<S extends Source, U extends Item<S>>(this: S, options: GuardOptions<Item<S>, U>): Value<S, U>;
  one<S extends Source>(this: S, options?: WhereOptions<Item<S>>): Value<S, Item<S>>;

  /**
   * The item of a source that may have at most one; else `default`, or `undefined`.
   *
   * Memory: O(1).
   *
   * @throws TooLongError as soon as there is a second item.
   */
  only<S extends Source, U extends Item<S>, D = undefined>(
    this: S,
    options: GuardOptions<Item<S>, U> & DefaultOptions<D>,
  ): Value<S, U | D>;
  only<S extends Source, D = undefined>(
    this: S,
    options?: WhereOptions<Item<S>> & DefaultOptions<D>,
  ): Value<S, Item<S> | D>;

  /**
   * Yields the items in order. It is `sorted` with a lazy result, so that a chain can go on: nothing
   * is read until the first item is asked for, and then everything is.
   *
   * Memory: the whole input.
   *
   * @throws TypeError if two keys have no order.
   */
  orderBy<S extends Source, K = Item<S>>(
    this: S,
    options?: SortOptions<Item<S>, K>,
  ): Chained<S, Item<S>>;

  /**
   * Yields a row for each `x`, which holds `fn(x, y)` for each `y`.
   *
   * Memory: all of `ys`.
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
   */
  padNone<S extends Source>(this: S): Chained<S, Item<S> | undefined>;

  /**
   * Yields the items, then `fill` until there have been `length`. A longer source is not cut short.
   *
   * Memory: O(1).
   */
  padded<S extends Source, F = undefined>(
    this: S,
    options?: PaddedOptions<F>,
  ): Chained<S, Item<S> | F>;

  /**
   * Yields each item with the one after it.
   *
   * Memory: O(1).
   */
  pairwise<S extends Source>(this: S): Chained<S, [Item<S>, Item<S>]>;

  /**
   * Yields a row of each source's first item, then advances one source after the other to its end.
   * So every item appears, in far fewer rows than `product` has.
   *
   * Memory: O(1), or the whole input with `repeat`.
   */
  partialProduct<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Chained<Combined<[Self, ...S]>, Items<[Self, ...S]>>;
  partialProduct<Self extends Source, S extends Source[], O extends ProductOptions>(
    this: Self,
    ...args: [...sources: S, options: O]
  ): Chained<Combined<[Self, ...S]>, ProductRow<[Self, ...S], O>>;

  /**
   * Splits a source into the items that pass `pred` and those that fail it, in that order. `pred`
   * sees each item once. The source is closed when both iterators are.
   *
   * Memory: the items that were passed over for an open branch and that it has not read yet.
   */
  partition<S extends Source, U extends Item<S>>(
    this: S,
    pred: (item: Item<S>) => item is U,
  ): [Chained<S, U>, Chained<S, Exclude<Item<S>, U>>];
  partition<S extends Source>(
    this: S,
    pred: Predicate<Item<S>>,
  ): [Chained<S, Item<S>>, Chained<S, Item<S>>];

  /**
   * Yields each way to cut the items into runs, the fewest runs first.
   *
   * Memory: the whole input.
   */
  partitions<S extends Source>(this: S): Chained<S, Item<S>[][]>;

  /**
   * Yields the items unchanged, and lets you look ahead with `peek`, `hasNext` and `at`, and add items
   * with `prepend` and `append`. Added items revive an iterator that has ended, but not a closed one.
   *
   * Memory: the items looked at or added, and not yet yielded.
   */
  peekable<S extends Source>(this: S): Peekable<S> & Chained<S, Item<S>>;

  /**
   * Yields each ordering of `r` items (by default, of all). Items count by position, not by value.
   *
   * Memory: the whole input.
   */
  permutations<S extends Source>(this: S, r?: number): Chained<S, Item<S>[]>;

  /**
   * Yields the `combinations` of every size, the shortest first.
   *
   * Memory: the whole input.
   */
  powerset<S extends Source>(this: S): Chained<S, Item<S>[]>;

  /**
   * Yields each subset of the distinct items as a `Set`, the smallest first. If objects are among the
   * items, the sets are `ValueSet`s.
   *
   * Memory: the whole input.
   */
  powersetOfSets<S extends Source>(this: S, options?: EqualityOptions): Chained<S, Set<Item<S>>>;

  /**
   * Reads up to `n` items ahead, from the first read on, so that the source works while the reader
   * does. The source is still asked for one item at a time, and its error comes after its items.
   *
   * Memory: `n` items.
   */
  prefetch<S extends Source>(this: S, n: number): AsyncSeq<Item<S>>;

  /**
   * Yields `value`, then the items.
   *
   * Memory: O(1).
   */
  prepend<S extends Source, U>(this: S, value: U): Chained<S, Item<S> | U>;

  /**
   * Yields each way to take one item from each source, as nested loops would: the last varies fastest.
   *
   * Memory: the whole input.
   */
  product<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Chained<Combined<[Self, ...S]>, Items<[Self, ...S]>>;
  product<Self extends Source, S extends Source[], O extends ProductOptions>(
    this: Self,
    ...args: [...sources: S, options: O]
  ): Chained<Combined<[Self, ...S]>, ProductRow<[Self, ...S], O>>;

  /**
   * Yields the items unchanged, and calls `report` with the count, the rate and the time left: as
   * items pass, at most once in `everyMs`, and once more when the source ends. It sets no timer, so a
   * sync source stays sync.
   *
   * Memory: O(1).
   */
  progress<S extends Source>(
    this: S,
    report: (progress: Progress) => Immediate | void,
    options?: ProgressOptions,
  ): Chained<S, Item<S>>;

  /**
   * Counts the items that pass `pred`, or are truthy.
   *
   * Memory: O(1).
   */
  quantify<S extends Source>(this: S, pred?: Predicate<Item<S>>): Value<S, number>;

  /**
   * One of the `combinations` at random, each equally likely: `r` items in the source's order.
   *
   * Memory: O(r).
   *
   * @throws TooShortError if there are fewer than `r` items.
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
   */
  randomDerangement<S extends Source>(this: S, options?: RandomOptions): Value<S, Item<S>[]>;

  /**
   * One of the `permutations` at random, each equally likely.
   *
   * Memory: O(r), or the whole input without `r`.
   *
   * @throws TooShortError if there are fewer than `r` items.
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
   */
  randomProduct<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Value<Combined<[Self, ...S]>, Items<[Self, ...S]>>;
  randomProduct<Self extends Source, S extends Source[], O extends RandomProductOptions>(
    this: Self,
    ...args: [...sources: S, options: O]
  ): Value<Combined<[Self, ...S]>, ProductRow<[Self, ...S], O>>;

  /**
   * Yields at most `count` items in any span of `perMs` milliseconds, and delays the rest. None is
   * dropped. Put it before the stage whose calls it should limit: it reads one item before it waits.
   *
   * Memory: O(count).
   */
  rateLimit<S extends Source>(this: S, count: number, perMs: number): AsyncSeq<Item<S>>;

  /**
   * Folds the items into one value with `fn(total, item, index)`, starting from `initial` or else
   * from the first item. On an async source, a promise from `fn` is awaited.
   *
   * Memory: O(1).
   *
   * @throws TooShortError if there is no item and no `initial`.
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
   * Yields each item `n` times.
   *
   * Memory: O(1).
   */
  repeatEach<S extends Source>(this: S, n?: number): Chained<S, Item<S>>;

  /**
   * Yields the items, then the last one without end. For an empty source that is `default`, or
   * `undefined`.
   *
   * Memory: O(1).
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
   */
  replace<S extends Source, U>(
    this: S,
    pred: (...window: Item<S>[]) => Immediate,
    substitutes: Iterable<U>,
    options?: ReplaceOptions,
  ): Chained<S, Item<S> | U>;

  /**
   * Regroups the items of a matrix into rows of `shape` columns. If `shape` is an array of sizes,
   * outermost first, the source may be nested to any depth, and the result ends once that shape is
   * filled. If the items run out, the last row is short.
   *
   * Memory: one row.
   */
  reshape<S extends SourceOfSources>(this: S, shape: number): Chained<S, Item<Item<S>>[]>;
  reshape<S extends Source, const Shape extends readonly number[]>(
    this: S,
    shape: Shape,
  ): Chained<S, Reshaped<Collapsed<Item<S>>, Shape>>;

  /**
   * Yields the items from last to first.
   *
   * Memory: O(1) for an array, or a collection with a `reversed()` method such as a range; else the
   * whole input.
   */
  reversed<S extends Source>(this: S): Chained<S, Item<S>>;

  /**
   * Like `locate`, from the last index to the first.
   *
   * Memory: the indices found, as it reads the whole source first.
   */
  rlocate<S extends Source>(
    this: S,
    pred?: (...window: Item<S>[]) => Immediate,
    options?: LocateOptions,
  ): Chained<S, number>;

  /**
   * Moves the first `n` items to the end or, for a negative `n`, that many from the end to the
   * front. An `n` beyond the length goes round again.
   *
   * Memory: `n` items; the whole input if `n` is negative.
   */
  rotate<S extends Source>(this: S, n: number): Chained<S, Item<S>>;

  /**
   * Yields one item from each source in turn, passing over those that have ended.
   *
   * Memory: O(1).
   */
  roundRobin<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Chained<Combined<[Self, ...S]>, Item<[Self, ...S][number]>>;

  /**
   * Yields the items, less those at the end that pass `pred`.
   *
   * Memory: the longest run of items that pass.
   */
  rstrip<S extends Source>(this: S, pred: Predicate<Item<S>>): Chained<S, Item<S>>;

  /**
   * The inverse of `runLengthEncode`: yields the item of each `[item, count]` that many times.
   *
   * Memory: O(1).
   *
   * @throws TypeError or RangeError for a run that is no array, or has no whole count of 0 or more.
   */
  runLengthDecode<S extends Source<readonly unknown[]>>(
    this: S,
  ): Chained<S, Extract<Item<S>, readonly unknown[]>[0]>;

  /**
   * Yields `[item, count]` for each run of equal items.
   *
   * Memory: O(1).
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
   */
  runningMax<S extends Source, K = Item<S>>(
    this: S,
    options?: RunningOptions & OrderOptions<Item<S>, K>,
  ): Chained<S, Item<S>>;

  /**
   * Yields the mean of the items so far, or of the last `window`, in amortised O(1) time an item. It
   * does not drift, and NaN or Infinity counts only while it is in the window.
   *
   * Memory: O(1), or O(window).
   *
   * @throws TypeError if an item is no number or bigint.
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
   */
  runningMin<S extends Source, K = Item<S>>(
    this: S,
    options?: RunningOptions & OrderOptions<Item<S>, K>,
  ): Chained<S, Item<S>>;

  /**
   * Yields the size, minimum, median, maximum and mean of the items so far, or of the last `window`.
   *
   * Memory: O(window), or the whole input without one.
   *
   * @throws TypeError if an item is NaN, or no number or bigint.
   */
  runningStatistics<S extends Source<number | bigint>>(
    this: S,
    options?: RunningOptions,
  ): Chained<S, Statistics>;

  /**
   * An array of `k` items picked without replacement, in random order, in one pass. With fewer to
   * pick from it has them all, unless `strict`.
   *
   * Memory: O(k).
   *
   * @throws TooShortError if `strict` and there are fewer than `k` items to pick from.
   * @throws UnequalIterablesError if `weights` or `counts` ends before the items.
   * @throws RangeError if a weight or count is negative or not finite.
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
   */
  seekable<S extends Source>(this: S, options?: SeekableOptions): Seekable<S> & Chained<S, Item<S>>;

  /**
   * Makes a source safe to share: concurrent `next()` calls reach it one at a time, and are answered
   * in order. Every lazy result of this library is like that already.
   *
   * Memory: the calls that are waiting.
   */
  serialize<S extends Source>(this: S): Chained<S, Item<S>>;

  /**
   * Yields each way to divide the items into blocks, the fewest blocks first. Ways that break a limit
   * of size are never generated.
   *
   * Memory: the whole input.
   */
  setPartitions<S extends Source>(this: S, options?: SetPartitionsOptions): Chained<S, Item<S>[][]>;

  /**
   * A new array of the items in random order, each order equally likely.
   *
   * Memory: the whole input.
   *
   * @throws RangeError if `mustDiffer` and no two items differ.
   */
  shuffled<S extends Source>(this: S, options?: ShuffledOptions): Value<S, Item<S>[]>;

  /**
   * Calls `fn` with each item, or each chunk of them, and then yields the items unchanged. On an
   * async source, a promise from `fn` is awaited.
   *
   * Memory: O(1), or one chunk.
   */
  sideEffect<S extends Source, O extends SideEffectOptions = { chunkSize?: undefined }>(
    this: S,
    fn: (item: O extends { chunkSize: number } ? Item<S>[] : Item<S>) => unknown,
    options?: O,
  ): Chained<S, Item<S>>;

  /**
   * Yields the items unchanged, and has a `length`, for code that wants to know it in advance. The
   * length is taken on trust; `strictlyN` checks one.
   *
   * Memory: O(1).
   */
  sizedIterator<S extends Source>(this: S, length: number): Sized & Chained<S, Item<S>>;

  /**
   * Yields what Python's `items[start:stop:step]` holds. Negative bounds count from the end, and a
   * negative `step` goes backwards. The source is closed as soon as no more of it can matter.
   *
   * Memory: as many items as a negative bound counts, so O(1) without one; with a negative `step`,
   * also those between the bounds.
   *
   * @throws RangeError if `step` is 0.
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
   */
  slidingWindow<S extends Source>(
    this: S,
    n: number,
    options?: SlidingWindowOptions,
  ): Chained<S, Item<S>[]>;

  /**
   * Whether any item passes `pred`, or is truthy. On an async source, a promise from `pred` is
   * awaited.
   *
   * Memory: O(1).
   */
  some<S extends Source>(
    this: S,
    pred?: (item: Item<S>, index: number) => Verdict<S>,
  ): Value<S, boolean>;

  /**
   * A new array of the items in order. The sort is stable, and calls `key` once for each item.
   *
   * Memory: the whole input.
   *
   * @throws TypeError if two keys have no order.
   */
  sorted<S extends Source, K = Item<S>>(
    this: S,
    options?: SortOptions<Item<S>, K>,
  ): Value<S, Item<S>[]>;

  /**
   * Yields arrays of items, ending one with each item that passes `pred`.
   *
   * Memory: one part.
   */
  splitAfter<S extends Source>(
    this: S,
    pred: Predicate<Item<S>>,
    options?: SplitOptions,
  ): Chained<S, Item<S>[]>;

  /**
   * Yields the arrays of items between those that pass `pred`. As with a string's `split`, they may
   * be empty, and there is always one more than there are separators.
   *
   * Memory: one part.
   */
  splitAt<S extends Source>(
    this: S,
    pred: Predicate<Item<S>>,
    options?: SplitAtOptions,
  ): Chained<S, Item<S>[]>;

  /**
   * Yields arrays of items, starting a new one with each item that passes `pred`.
   *
   * Memory: one part.
   */
  splitBefore<S extends Source>(
    this: S,
    pred: Predicate<Item<S>>,
    options?: SplitOptions,
  ): Chained<S, Item<S>[]>;

  /**
   * Yields an array for each of `sizes`, with that many items while they last. An `undefined` size
   * takes all the rest, and is the last. Items beyond the sizes are not read.
   *
   * Memory: one part.
   *
   * @throws RangeError for a negative size.
   */
  splitInto<S extends Source>(this: S, sizes: Iterable<number | undefined>): Chained<S, Item<S>[]>;

  /**
   * Yields arrays of items, split between each two neighbours that pass `pred`.
   *
   * Memory: one part.
   */
  splitWhen<S extends Source>(
    this: S,
    pred: (previous: Item<S>, item: Item<S>) => Immediate,
    options?: SplitOptions,
  ): Chained<S, Item<S>[]>;

  /**
   * Reads the first `n` items now, and gives them with an iterator that still yields every item.
   *
   * Memory: `n` items.
   */
  spy<S extends Source>(this: S, n?: number): Value<S, [Item<S>[], Chained<S, Item<S>>]>;

  /**
   * Yields rows of the items at some offsets from each position, until a column passes the end.
   *
   * Memory: as many items as the offsets are apart.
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
   */
  starMap<S extends Source<readonly unknown[]>, U>(
    this: S,
    fn: (...args: Extract<Item<S>, readonly unknown[]>) => U,
  ): Chained<S, Settled<S, U>>;

  /**
   * Yields the items of a source that must have exactly `n`. The length is checked as it is read.
   *
   * Memory: O(1).
   *
   * @throws TooShortError if the source ends early.
   *
   * @throws TooLongError in place of yielding one item too many.
   */
  strictlyN<S extends Source>(this: S, n: number): Chained<S, Item<S>>;

  /**
   * Yields the items, less those at either end that pass `pred`.
   *
   * Memory: the longest run of items that pass, other than at the start.
   */
  strip<S extends Source>(this: S, pred: Predicate<Item<S>>): Chained<S, Item<S>>;

  /**
   * Yields every non-empty run of neighbouring items, in order of where it starts.
   *
   * Memory: the whole input, though runs from the first item are yielded as they are read.
   */
  subslices<S extends Source>(this: S): Chained<S, Item<S>[]>;

  /**
   * Yields every non-empty run of neighbouring items, the shortest first.
   *
   * Memory: the whole input, though single items are yielded as they are read.
   */
  substrings<S extends Source>(this: S): Chained<S, Item<S>[]>;

  /**
   * Adds up numbers, without letting rounding errors build up, or bigints. With no item there is no
   * type to go by, and the result is the number 0: prepend `0n` to bigints that may be none.
   *
   * Memory: O(1).
   *
   * @throws TypeError unless the items are all numbers or all bigints.
   */
  sum<S extends Source<number>>(this: S): Value<S, number>;
  sum<S extends Source<bigint>>(this: S): Value<S, bigint>;

  /**
   * The total of `value` for each key, added up as `sum` does.
   *
   * Memory: one entry for each distinct key.
   *
   * @throws TypeError unless a key's values are all numbers or all bigints.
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
   */
  sumOfSquares<S extends Source<number>>(this: S): Value<S, number>;
  sumOfSquares<S extends Source<bigint>>(this: S): Value<S, bigint>;

  /**
   * Yields the last `n` items.
   *
   * Memory: O(n).
   */
  tail<S extends Source>(this: S, n: number): Chained<S, Item<S>>;

  /**
   * Yields the first `n` items, then closes the source.
   *
   * Memory: O(1).
   */
  take<S extends Source>(this: S, n: number): Chained<S, Item<S>>;

  /**
   * Yields items until one fails `pred`, then closes the source. On an async source, a promise from
   * `pred` is awaited.
   *
   * Memory: O(1).
   */
  takeWhile<S extends Source, U extends Item<S>>(
    this: S,
    pred: (item: Item<S>) => item is U,
  ): Chained<S, U>;
  takeWhile<S extends Source>(this: S, pred: (item: Item<S>) => Verdict<S>): Chained<S, Item<S>>;

  /**
   * Like `takeWhile`, but also yields the first item that fails `pred`.
   *
   * Memory: O(1).
   */
  takeWhileInclusive<S extends Source>(this: S, pred: Predicate<Item<S>>): Chained<S, Item<S>>;

  /**
   * Splits a source into `n` iterators that each yield every item. Async ones may be read
   * concurrently. The source is closed when the last of them is.
   *
   * Memory: the items that one open branch has read and another has not.
   */
  tee<S extends Source>(this: S, n?: 2): [Chained<S, Item<S>>, Chained<S, Item<S>>];
  tee<S extends Source>(this: S, n: number): Chained<S, Item<S>>[];

  /**
   * Yields items until `milliseconds` have passed since the call, then closes the source and sets
   * `timedOut`. An item that comes too late is dropped. On an async source it ends on time even while
   * the source is stalled; a sync read cannot be interrupted.
   *
   * Memory: O(1).
   */
  timeLimited<S extends Source>(this: S, milliseconds: number): TimeLimited & Chained<S, Item<S>>;

  /**
   * Yields the items, but fails and closes the source if any one read takes longer than `ms`, even a
   * read that never settles. The reader's own time does not count. For a limit on the whole run, use
   * `withSignal` with `AbortSignal.timeout`, or `timeLimited`.
   *
   * Memory: O(1).
   *
   * @throws A `DOMException` named `TimeoutError`, as `AbortSignal.timeout` gives.
   */
  timeout<S extends Source>(this: S, ms: number): AsyncSeq<Item<S>>;

  /**
   * Reads all the items into a new array.
   *
   * Memory: the whole input.
   */
  toArray<S extends Source>(this: S): Value<S, Item<S>[]>;

  /**
   * Makes any source async, so that the stages after it await their callbacks. Items pass unchanged,
   * promises too: `map((promise) => promise)` after it awaits them.
   *
   * Memory: O(1).
   */
  toAsync<S extends Source>(this: S): AsyncSeq<Item<S>>;

  /**
   * Reads `[key, value]` entries into a `ValueMap`, or with `{ equality: 'identity' }` into a native
   * `Map`. Of equal keys, the last one's value stays.
   *
   * Memory: one entry for each distinct key.
   *
   * @throws TypeError if an item is not an array.
   */
  toMap<S extends Source<readonly unknown[]>>(
    this: S,
  ): Value<S, ValueMap<EntryPart<Item<S>, 0>, EntryPart<Item<S>, 1>>>;
  toMap<S extends Source<readonly unknown[]>>(
    this: S,
    options: EqualityOptions,
  ): Value<S, Map<EntryPart<Item<S>, 0>, EntryPart<Item<S>, 1>>>;

  /**
   * A web `ReadableStream` of the items, which reads one only when it is asked for one. Cancelling
   * the stream closes the source, and an error from the source errors the stream.
   *
   * Memory: O(1).
   */
  toReadableStream<S extends Source>(this: S): ReadableStream<Item<S>>;

  /**
   * Reads the items into a `ValueSet`, or with `{ equality: 'identity' }` into a native `Set`.
   *
   * Memory: the distinct items.
   */
  toSet<S extends Source>(this: S): Value<S, ValueSet<Item<S>>>;
  toSet<S extends Source>(this: S, options: EqualityOptions): Value<S, Set<Item<S>>>;

  /**
   * Yields the columns of `rows`. There must be an end to the rows, but each may be endless.
   *
   * Memory: O(1) for each row, beyond the rows themselves.
   *
   * @throws UnequalIterablesError when one row ends before another.
   */
  transpose<S extends SourceOfSources>(this: S): Chained<S, Item<Item<S>>[]>;

  /**
   * Yields each item with the two after it.
   *
   * Memory: O(1).
   */
  triplewise<S extends Source>(this: S): Chained<S, [Item<S>, Item<S>, Item<S>]>;

  /**
   * Yields each item the first time it occurs, in order, comparing by value in O(1) an item.
   *
   * Memory: one key for each distinct item.
   */
  unique<S extends Source, K>(this: S, options?: KeyOptions<Item<S>, K>): Chained<S, Item<S>>;

  /**
   * Like `unique` in fixed memory, by a Bloom filter: it never repeats an item, but drops a few new
   * ones. Which ones differs from run to run.
   *
   * Memory: 1.44 × log2(1 / `errorRate`) bits for each unit of `capacity`; 1.2 MB by default.
   *
   * @throws RangeError if that comes to more than 512 MiB.
   */
  uniqueApprox<S extends Source, K>(
    this: S,
    options?: UniqueApproxOptions<Item<S>, K>,
  ): Chained<S, Item<S>>;

  /**
   * Yields each item the first time it occurs, in order, comparing by value in O(1) an item.
   *
   * Memory: one key for each distinct item.
   */
  uniqueEverseen<S extends Source, K>(
    this: S,
    options?: KeyOptions<Item<S>, K>,
  ): Chained<S, Item<S>>;

  /**
   * Yields each item that occurs only once among the latest `n`, itself included. So with an `n` of
   * 1 it yields them all.
   *
   * Memory: O(n).
   */
  uniqueInWindow<S extends Source, K>(
    this: S,
    n: number,
    options?: KeyOptions<Item<S>, K>,
  ): Chained<S, Item<S>>;

  /**
   * Yields each item that differs from the one before it.
   *
   * Memory: O(1).
   */
  uniqueJustseen<S extends Source, K>(
    this: S,
    options?: KeyOptions<Item<S>, K>,
  ): Chained<S, Item<S>>;

  /**
   * Yields the distinct items in sorted order. Of those that sort alike, it keeps the first.
   *
   * Memory: the whole input.
   *
   * @throws TypeError if two keys have no order.
   */
  uniqueSorted<S extends Source, K = Item<S>>(
    this: S,
    options?: SortOptions<Item<S>, K>,
  ): Chained<S, Item<S>>;

  /**
   * For each source, an array of its items that no other source has, compared by value. Repeats
   * within one source are kept.
   *
   * Memory: the whole input.
   */
  uniqueToEach<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Value<Combined<[Self, ...S]>, Item<[Self, ...S][number]>[][]>;

  /**
   * Yields the `permutations` of `r` items (default 2), less each one whose reverse has been yielded.
   * It passes over the others one by one, which takes long for a large `r` among many equal items.
   *
   * Memory: the whole input.
   */
  unmirroredPermutations<S extends Source>(
    this: S,
    r?: number,
    options?: EqualityOptions,
  ): Chained<S, Item<S>[]>;

  /**
   * The inverse of `zip`: an iterator for each column of `rows`. The first row is read at the call
   * to count them, so an async source gives a promise and an empty one gives no iterators. A column
   * ends at the first row too short for it. The source is closed when the last column is.
   *
   * Memory: the items that one open column has passed and another has not read.
   *
   * @throws TypeError if a row is not an array.
   */
  unzip<S extends Source<ArrayLike<unknown>>>(
    this: S,
  ): Value<
    S,
    Item<S> extends infer Row extends readonly unknown[]
      ? { -readonly [I in keyof Row]: Chained<S, Row[I]> }
      : Chained<S, Item<Item<S>>>[]
  >;

  /**
   * Yields arrays of `n` neighbouring items, one every `step` items. A last window that runs past
   * the end is filled up, and is yielded only if it has an item that no other had.
   *
   * Memory: O(n).
   */
  windowed<S extends Source, F = undefined>(
    this: S,
    n: number,
    options?: WindowedOptions<F>,
  ): Chained<S, (Item<S> | F)[]>;

  /**
   * Yields every window of `n` items, with all the items before it and all those after it.
   *
   * Memory: the whole input.
   *
   * @throws TooShortError if there are fewer than `n` items.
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
   */
  withIter<S extends Source & Resource>(this: S): Chained<ResourceMode<S, S>, Item<S>>;

  /**
   * Yields every item with the one after it; unlike `pairwise`, the last item too.
   *
   * Memory: O(1).
   */
  withNext<S extends Source>(this: S, options: { wrap: true }): Chained<S, [Item<S>, Item<S>]>;
  withNext<S extends Source>(
    this: S,
    options?: WithNextOptions,
  ): Chained<S, [Item<S>, Item<S> | undefined]>;

  /**
   * Yields the items until `signal` aborts, then closes the source and fails. On an async source
   * that happens at once, even during a read that never settles. A sync source stays sync, and the
   * signal is checked before each read.
   *
   * Memory: O(1).
   *
   * @throws The signal's `reason`.
   */
  withSignal<S extends Source>(this: S, signal: AbortSignal): Chained<S, Item<S>>;

  /**
   * Yields an array of one item from each source, until the shortest ends. The others are then closed.
   *
   * Memory: O(1).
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
   */
  zipEqual<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Chained<Combined<[Self, ...S]>, Items<[Self, ...S]>>;

  /**
   * Like `zip`, but items that are arrays are spread into the row.
   *
   * Memory: O(1).
   */
  zipFlat<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Chained<Combined<[Self, ...S]>, FlatRow<[Self, ...S]>>;

  /**
   * Like `zip`, but goes on until the longest source ends, with `fill` for the others.
   *
   * Memory: O(1).
   */
  zipLongest<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Chained<Combined<[Self, ...S]>, FilledRow<[Self, ...S], undefined>>;
  zipLongest<Self extends Source, S extends Source[], F = undefined>(
    this: Self,
    ...args: [...sources: S, options: ZipLongestOptions<F>]
  ): Chained<Combined<[Self, ...S]>, FilledRow<[Self, ...S], F>>;

  /**
   * Like `zip`, with each source shifted by its offset.
   *
   * Memory: O(1).
   *
   * @throws RangeError unless there is one offset for each source.
   */
  zipOffset<Self extends Source, S extends Source[], F = undefined>(
    this: Self,
    ...args: [...sources: S, options: ZipOffsetOptions<F>]
  ): Chained<Combined<[Self, ...S]>, FilledRow<[Self, ...S], F>>;
}
