import type { Cursor } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { ordering } from '../../engine/options/ordering.ts';
import { MapCursor } from '../../engine/shapes/map-cursor.ts';
import type { Item, Lazy, OrderOptions, Source } from '../../engine/types.ts';
import { badArgument, checkLimit, checkOptions } from '../../errors/checks.ts';
import { operand } from './numbers.ts';
import { foldTracker, meanTracker, medianTracker, type Tracker } from './trackers.ts';

/** Options of the running statistics. */
export interface RunningOptions {
  /** How many of the latest items count. By default, all so far. */
  window?: number | undefined;
}

/** What `runningStatistics` yields. */
export interface Statistics {
  /** The number of items that count. */
  size: number;
  /** The least of them. */
  minimum: number;
  /** The middle one, or the mean of the middle two. */
  median: number;
  /** The greatest of them. */
  maximum: number;
  /** Their arithmetic mean. */
  mean: number;
}

function running<S extends Source, R>(
  name: string,
  source: S,
  options: RunningOptions,
  track: (window: number, input: Cursor<Item<S>>) => Tracker<Item<S>, R>,
): Lazy<S, R> {
  checkOptions(name, options);
  const { window = Infinity } = options;
  checkLimit(name, 'window', window, 1);
  const input = open(name, source);
  return lazy(new MapCursor<Item<S>, R>(input, track(window, input)));
}

function extreme<S extends Source, K>(
  name: string,
  source: S,
  options: RunningOptions & OrderOptions<Item<S>, K>,
  sign: number,
): Lazy<S, Item<S>> {
  return running(name, source, options, (window, input) => {
    const { key, compare, check } = ordering(name, options, input);
    const bestWith = foldTracker<[Item<S>, K]>(window, (a, b) =>
      sign * compare(b[1], a[1]) > 0 ? b : a,
    );
    return (item) => {
      const itemKey = key(item);
      check(itemKey);
      return bestWith([item, itemKey])[0];
    };
  });
}

function numberOf(name: string, item: unknown): number {
  operand(name, item);
  return Number(item);
}

function orderable(name: string, item: unknown): number {
  const value = numberOf(name, item);
  if (Number.isNaN(value)) throw badArgument(name, 'the values', 'other than NaN', item);
  return value;
}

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
export function runningMin<S extends Source, K = Item<S>>(
  source: S,
  options: RunningOptions & OrderOptions<Item<S>, K> = {},
): Lazy<S, Item<S>> {
  return extreme('runningMin', source, options, -1);
}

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
export function runningMax<S extends Source, K = Item<S>>(
  source: S,
  options: RunningOptions & OrderOptions<Item<S>, K> = {},
): Lazy<S, Item<S>> {
  return extreme('runningMax', source, options, 1);
}

/**
 * Yields the mean of the items so far, or of the last `window`, in amortised O(1) time an item. It
 * does not drift, and NaN or Infinity counts only while it is in the window.
 *
 * Memory: O(1), or O(window).
 *
 * @throws TypeError if an item is no number or bigint.
 *
 * @example
 * ```ts
 * import { runningMean } from 'iterloom';
 *
 * [...runningMean([1, NaN, 3, 5], { window: 2 })]; // => [1, NaN, NaN, 4]
 * ```
 */
export function runningMean<S extends Source<number | bigint>>(
  source: S,
  options: RunningOptions = {},
): Lazy<S, number> {
  const name = 'runningMean';
  return running(name, source, options, (window) => {
    const meanWith = meanTracker(window);
    return (item) => meanWith(numberOf(name, item));
  });
}

/**
 * Yields the median of the items so far, or of the last `window`, in amortised O(log n) time an item.
 *
 * Memory: O(window), or the whole input without one.
 *
 * @throws TypeError if an item is NaN, or no number or bigint.
 *
 * @example
 * ```ts
 * import { runningMedian } from 'iterloom';
 *
 * [...runningMedian([5, 9, 4, 12])]; // => [5, 7, 5, 7]
 * ```
 */
export function runningMedian<S extends Source<number | bigint>>(
  source: S,
  options: RunningOptions = {},
): Lazy<S, number> {
  const name = 'runningMedian';
  return running(name, source, options, (window) => {
    const medianWith = medianTracker(window);
    return (item) => medianWith(orderable(name, item));
  });
}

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
export function runningStatistics<S extends Source<number | bigint>>(
  source: S,
  options: RunningOptions = {},
): Lazy<S, Statistics> {
  const name = 'runningStatistics';
  return running(name, source, options, (window) => {
    const minimum = foldTracker<number>(window, Math.min);
    const median = medianTracker(window);
    const maximum = foldTracker<number>(window, Math.max);
    const mean = meanTracker(window);
    let count = 0;
    return (item) => {
      const x = orderable(name, item);
      const size = Math.min(++count, window);
      return { size, minimum: minimum(x), median: median(x), maximum: maximum(x), mean: mean(x) };
    };
  });
}
