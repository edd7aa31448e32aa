import type { DefaultOptions } from '../../engine/types.ts';
import { checkOptions } from '../../errors/checks.ts';
import type { Aggregator } from '../../operators/records/aggregator.ts';
import { identity } from '../../values/ordering.ts';
import { fallback } from '../building/fallback.ts';
import { toNumber } from '../building/numbers.ts';
import { overValues } from '../building/over-values.ts';
import { savedCount, savedList, savedNumber } from '../building/saved-state.ts';

/** Options of `variance` and `standardDeviation`. */
export interface VarianceOptions<D> extends DefaultOptions<D> {
  /** The items are a sample, so divide by n - 1, as NumPy's `ddof=1` and SQL do. Default false. */
  sample?: boolean | undefined;
}

interface Moments {
  count: number;
  /** The first value. Measuring from it keeps the digits of values that are large and close. */
  origin: number;
  /** The mean, less `origin`. */
  mean: number;
  /** The sum of the squared distances from the mean. */
  squares: number;
}

/** Chan, Golub and LeVeque's formula for the moments of two parts together. */
function merge(a: Moments, b: Moments): Moments {
  if (a.count === 0 || b.count === 0) return a.count === 0 ? b : a;
  const count = a.count + b.count;
  const gap = b.origin - a.origin + (b.mean - a.mean);
  const shift = gap * (b.count / count);
  const squares = a.squares + b.squares + gap * shift * a.count;
  return { count, origin: a.origin, mean: a.mean + shift, squares };
}

function spread(
  name: string,
  value: ((item: unknown) => unknown) | undefined,
  options: VarianceOptions<unknown>,
  fromVariance: (variance: number) => number,
): Aggregator<unknown, unknown> {
  checkOptions(name, options);
  const lost = options.sample ? 1 : 0;
  const orDefault = fallback(name, options, lost + 1);
  return overValues<unknown, unknown, unknown, Moments>(value, {
    name,
    start: () => ({ count: 0, origin: 0, mean: 0, squares: 0 }),
    // Welford's method.
    add(moments, term) {
      const number = toNumber(name, term);
      if (moments.count++ === 0) moments.origin = number;
      const offset = number - moments.origin;
      const gap = offset - moments.mean;
      moments.mean += gap / moments.count;
      moments.squares += gap * (offset - moments.mean);
      return moments;
    },
    merge,
    finish: ({ count, squares }) =>
      count > lost ? fromVariance(squares / (count - lost)) : orDefault(count),
    save: ({ count, origin, mean, squares }) => [count, origin, mean, squares],
    load(saved) {
      const [count, origin, mean, squares] = savedList(saved, 4).map(savedNumber);
      return { count: savedCount(count), origin, mean, squares };
    },
  });
}

/**
 * The variance of the whole population, as NumPy's `var` gives it, or with `sample` of a sample.
 *
 * Memory: O(1).
 *
 * @throws TooShortError if there is no item (with `sample`, fewer than two) and no `default`.
 * @throws TypeError if a value is not a number or a bigint.
 *
 * @example
 * ```ts
 * import { aggregate } from 'iterloom';
 * import { variance } from 'iterloom/aggregates';
 *
 * aggregate([1, 3], variance()); // => 1
 * aggregate([1, 3], variance((n) => n, { sample: true })); // => 2
 * ```
 */
export function variance<T, D = never>(
  value: (item: T) => number | bigint,
  options?: VarianceOptions<D>,
): Aggregator<T, number | NoInfer<D>>;
export function variance<D = never>(
  value?: undefined,
  options?: VarianceOptions<D>,
): Aggregator<number | bigint, number | NoInfer<D>>;
export function variance(
  value?: (item: unknown) => unknown,
  options: VarianceOptions<unknown> = {},
): Aggregator<unknown, unknown> {
  return spread('variance', value, options, identity);
}

/**
 * The square root of the `variance`.
 *
 * Memory: O(1).
 *
 * @throws TooShortError if there is no item (with `sample`, fewer than two) and no `default`.
 * @throws TypeError if a value is not a number or a bigint.
 *
 * @example
 * ```ts
 * import { aggregate } from 'iterloom';
 * import { standardDeviation } from 'iterloom/aggregates';
 *
 * aggregate([2, 8], standardDeviation()); // => 3
 * ```
 */
export function standardDeviation<T, D = never>(
  value: (item: T) => number | bigint,
  options?: VarianceOptions<D>,
): Aggregator<T, number | NoInfer<D>>;
export function standardDeviation<D = never>(
  value?: undefined,
  options?: VarianceOptions<D>,
): Aggregator<number | bigint, number | NoInfer<D>>;
export function standardDeviation(
  value?: (item: unknown) => unknown,
  options: VarianceOptions<unknown> = {},
): Aggregator<unknown, unknown> {
  return spread('standardDeviation', value, options, Math.sqrt);
}
