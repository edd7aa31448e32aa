import type { DefaultOptions } from '../../engine/types.ts';
import { checkOptions } from '../../errors/checks.ts';
import type { Aggregator } from '../../operators/records/aggregator.ts';
import { fallback } from '../building/fallback.ts';
import { skipsNullish, type MaybeNumber, type SkipNullish } from '../building/nullish.ts';
import { toNumber } from '../building/numbers.ts';
import { overValues } from '../building/over-values.ts';
import {
  addTerm,
  loadMoments,
  mergeMoments,
  type Moments,
  noMoments,
  saveMoments,
} from './moments.ts';

/** Options of `variance` and `standardDeviation`. */
export interface VarianceOptions<D> extends DefaultOptions<D> {
  /** The items are a sample, so divide by n - 1, as NumPy's `ddof=1` and SQL do. Default false. */
  sample?: boolean | undefined;
}

function spread(
  name: string,
  value: ((item: unknown) => unknown) | undefined,
  options: VarianceOptions<unknown>,
  fromVariance: (variance: number, unit: number) => number,
): Aggregator<unknown, unknown> {
  checkOptions(name, options);
  const lost = options.sample ? 1 : 0;
  const orDefault = fallback(name, options, lost + 1);
  return overValues<unknown, unknown, unknown, Moments>(
    value,
    {
      name,
      needsValue: true,
      start: noMoments,
      add: (moments, term) =>
        addTerm(moments, typeof term === 'bigint' ? term : toNumber(name, term)),
      merge: mergeMoments,
      finish: ({ count, squares, unit }) =>
        count > lost ? fromVariance(squares / (count - lost), unit) : orDefault(count),
      save: saveMoments,
      load: loadMoments,
    },
    skipsNullish(name, options),
  );
}

/** With `nullish: 'skip'`, items whose value is `null` or `undefined` are left out. */
export function variance<T = MaybeNumber, D = undefined>(
  value: ((item: T) => MaybeNumber) | undefined,
  options: SkipNullish & VarianceOptions<D>,
): Aggregator<T, number | NoInfer<D>>;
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
 * import * as agg from 'iterloom/aggregates';
 *
 * aggregate([1, 3], agg.variance()); // => 1
 * aggregate([1, 3], agg.variance((n) => n, { sample: true })); // => 2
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
  return spread('variance', value, options, (scaled, unit) => scaled * unit * unit);
}

/** With `nullish: 'skip'`, items whose value is `null` or `undefined` are left out. */
export function standardDeviation<T = MaybeNumber, D = undefined>(
  value: ((item: T) => MaybeNumber) | undefined,
  options: SkipNullish & VarianceOptions<D>,
): Aggregator<T, number | NoInfer<D>>;
/**
 * The square root of the `variance`.
 *
 * Memory: O(1).
 *
 * @throws TooShortError if there is no item (with `sample`, fewer than two) and no `default`.
 * @throws TypeError if a value is not a number or a bigint.
 *
 * @tasks stddev, spread
 *
 * @example
 * ```ts
 * import { aggregate } from 'iterloom';
 * import * as agg from 'iterloom/aggregates';
 *
 * aggregate([2, 8], agg.standardDeviation()); // => 3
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
  return spread('standardDeviation', value, options, (scaled, unit) => Math.sqrt(scaled) * unit);
}
