// Written by `npm run chain` from the functions' declarations. Do not edit.
import type { Counter } from '../collections/counter.ts';
import type { ValueMap } from '../collections/value-map.ts';
import type {
  ByMode,
  Combined,
  DefaultOptions,
  Item,
  Items,
  KeyOptions,
  OrderOptions,
  Selector,
  Settled,
  Source,
  SyncSource,
  Value,
  Verdict,
} from '../core/types.ts';
import type { ChunkedOptions } from '../group/chunked.ts';
import type { Countable } from '../lookahead/countable.ts';
import type { GroupByOptions } from '../summarize/group-by.ts';
import type { AccumulateOptions } from '../transform/accumulate.ts';
import type { EnumerateOptions } from '../transform/enumerate.ts';
import type { SlidingWindowOptions } from '../window/sliding-window.ts';
import type { Chained } from './types.ts';
import {
  accumulate,
  batched,
  chunked,
  countBy,
  countable,
  drop,
  dropWhile,
  enumerate,
  every,
  filter,
  filterMap,
  find,
  findIndex,
  flatMap,
  forEach,
  groupBy,
  ilen,
  isEmpty,
  map,
  max,
  min,
  pairwise,
  reduce,
  slidingWindow,
  some,
  sum,
  take,
  takeWhile,
  tee,
  toArray,
  unique,
  uniqueEverseen,
  zip,
} from './operators.ts';

/** The functions, by whether the result is a lazy iterator, has some within it, or neither. */
export const METHODS: Record<'lazy' | 'within' | 'plain', object> = {
  lazy: {
    accumulate,
    batched,
    chunked,
    drop,
    dropWhile,
    enumerate,
    filter,
    filterMap,
    flatMap,
    map,
    pairwise,
    slidingWindow,
    take,
    takeWhile,
    unique,
    uniqueEverseen,
    zip,
  },
  within: { countable, tee },
  plain: {
    countBy,
    every,
    find,
    findIndex,
    forEach,
    groupBy,
    ilen,
    isEmpty,
    max,
    min,
    reduce,
    some,
    sum,
    toArray,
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
   * Yields arrays of `n` items; the last may be shorter.
   *
   * Memory: O(n).
   *
   * @throws UnequalIterablesError with `strict`, if the last chunk is short.
   */
  batched<S extends Source>(this: S, n: number, options?: ChunkedOptions): Chained<S, Item<S>[]>;

  /**
   * Yields arrays of `n` items; the last may be shorter.
   *
   * Memory: O(n).
   *
   * @throws UnequalIterablesError with `strict`, if the last chunk is short.
   */
  chunked<S extends Source>(this: S, n: number, options?: ChunkedOptions): Chained<S, Item<S>[]>;

  /**
   * Counts how often each item, or each key, occurs, comparing by value.
   *
   * Memory: one entry for each distinct key.
   */
  countBy<S extends Source, K = Item<S>>(this: S, key?: Selector<Item<S>, K>): Value<S, Counter<K>>;

  /**
   * Yields the items unchanged, and counts them in `itemsSeen`.
   *
   * Memory: O(1).
   */
  countable<S extends Source>(this: S): Countable & Chained<S, Item<S>>;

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
   * Calls `fn` with each item. On an async source, a promise from `fn` is awaited before the next.
   *
   * Memory: O(1).
   */
  forEach<S extends Source>(this: S, fn: (item: Item<S>, index: number) => unknown): Value<S, void>;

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
   * Counts the items by reading them all.
   *
   * Memory: O(1).
   */
  ilen<S extends Source>(this: S): Value<S, number>;

  /**
   * Whether there is no item. It reads at most one, then closes the source.
   *
   * Memory: O(1).
   */
  isEmpty<S extends Source>(this: S): Value<S, boolean>;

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
   * Yields each item with the one after it.
   *
   * Memory: O(1).
   */
  pairwise<S extends Source>(this: S): Chained<S, [Item<S>, Item<S>]>;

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
   * Splits a source into `n` iterators that each yield every item. Async ones may be read
   * concurrently. The source is closed when the last of them is.
   *
   * Memory: the items that one open branch has read and another has not.
   */
  tee<S extends Source>(this: S, n?: 2): [Chained<S, Item<S>>, Chained<S, Item<S>>];
  tee<S extends Source>(this: S, n: number): Chained<S, Item<S>>[];

  /**
   * Reads all the items into a new array.
   *
   * Memory: the whole input.
   */
  toArray<S extends Source>(this: S): Value<S, Item<S>[]>;

  /**
   * Yields each item the first time it occurs, in order, comparing by value in O(1) an item.
   *
   * Memory: one key for each distinct item.
   */
  unique<S extends Source, K>(this: S, options?: KeyOptions<Item<S>, K>): Chained<S, Item<S>>;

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
   * Yields an array of one item from each source, until the shortest ends. The others are then closed.
   *
   * Memory: O(1).
   */
  zip<Self extends Source, S extends Source[]>(
    this: Self,
    ...sources: S
  ): Chained<Combined<[Self, ...S]>, Items<[Self, ...S]>>;
}
