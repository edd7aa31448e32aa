import type { Cursor } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { keyed, type OrderOr } from '../../engine/options/bare-key.ts';
import { ordering } from '../../engine/options/ordering.ts';
import { MapStep } from '../../engine/steps/map.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Stepper } from '../../engine/steps/stepper.ts';
import type { Item, Lazy, OrderOptions, Source } from '../../engine/types.ts';
import { badArgument, checkLimit, checkOptions } from '../../errors/checks.ts';
import { operand } from './numbers.ts';
import { RunningExtreme } from './running-extreme.ts';
import { RunningMean } from './running-mean.ts';
import { RunningMedian } from './running-median.ts';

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

function windowOf(name: string, options: RunningOptions): number {
  checkOptions(name, options);
  const { window = Infinity } = options;
  checkLimit(name, 'window', window, 1);
  return window;
}

class ExtremeStep<T, K> implements Stepper<T> {
  private readonly key: (item: T) => K;
  private readonly check: (key: K) => void;
  private readonly best: RunningExtreme<T, K>;

  constructor(
    name: string,
    source: Cursor<T>,
    options: RunningOptions & OrderOptions<T, K>,
    sign: 1 | -1,
  ) {
    const window = windowOf(name, options);
    const { key, compare, check, isNatural } = ordering(name, options, source);
    this.key = key;
    this.check = check;
    this.best = new RunningExtreme(window, (a, b) => -sign * compare(a, b), isNatural ? sign : 0);
  }

  step(item: T): T {
    const { key } = this;
    const itemKey = key(item);
    if (typeof itemKey !== 'number' || Number.isNaN(itemKey)) this.check(itemKey);
    return this.best.add(item, itemKey);
  }
}

class MeanStep implements Stepper<unknown, number> {
  constructor(private readonly mean: RunningMean) {}

  step(item: unknown): number {
    return this.mean.add(numberOf('runningMean', item));
  }
}

/** Puts -0 before 0, as `Math.min` does. */
const ascending = (a: number, b: number): number => a - b || 1 / a - 1 / b;

function numberOf(name: string, item: unknown): number {
  if (typeof item === 'number') return item;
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
export function runningMin<S extends Source, K = Item<S>, Compare = never>(
  source: S,
  options: OrderOr<RunningOptions & OrderOptions<Item<S>, K>, Item<S>, K, Compare> = {},
): Lazy<S, Item<S>> {
  options = keyed<RunningOptions & OrderOptions<Item<S>, K>>('runningMin', options);
  const input = open('runningMin', source);
  return lazy(through(input, new ExtremeStep('runningMin', input, options, -1)));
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
export function runningMax<S extends Source, K = Item<S>, Compare = never>(
  source: S,
  options: OrderOr<RunningOptions & OrderOptions<Item<S>, K>, Item<S>, K, Compare> = {},
): Lazy<S, Item<S>> {
  options = keyed<RunningOptions & OrderOptions<Item<S>, K>>('runningMax', options);
  const input = open('runningMax', source);
  return lazy(through(input, new ExtremeStep('runningMax', input, options, 1)));
}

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
export function runningMean<S extends Source<number | bigint>>(
  source: S,
  options: RunningOptions = {},
): Lazy<S, number> {
  const mean = new RunningMean(windowOf('runningMean', options));
  return lazy(through(open('runningMean', source), new MeanStep(mean)));
}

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
export function runningMedian<S extends Source<number | bigint>>(
  source: S,
  options: RunningOptions = {},
): Lazy<S, number> {
  const name = 'runningMedian';
  const median = new RunningMedian(windowOf(name, options));
  return lazy(
    through(open(name, source), new MapStep((item) => median.add(orderable(name, item)))),
  );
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
  const window = windowOf(name, options);
  const minimum = new RunningExtreme<number, number>(window, ascending);
  const median = new RunningMedian(window);
  const maximum = new RunningExtreme<number, number>(window, (a, b) => ascending(b, a));
  const mean = new RunningMean(window);
  return lazy(
    through(
      open(name, source),
      new MapStep((item, index) => {
        const x = orderable(name, item);
        return {
          size: Math.min(index + 1, window),
          minimum: minimum.add(x, x),
          median: median.add(x),
          maximum: maximum.add(x, x),
          mean: mean.add(x),
        };
      }),
    ),
  );
}
