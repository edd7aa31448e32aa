import type { DefaultOptions } from '../../engine/types.ts';
import type { Aggregator } from '../../operators/records/aggregator.ts';
import { identity } from '../../values/ordering.ts';
import { skipsNullish, type MaybeNumber, type SkipNullish } from '../building/nullish.ts';
import { append, appendAll } from './append.ts';
import { fallback } from '../building/fallback.ts';
import { checkFraction, interpolatedQuantile, toOrderable } from '../building/numbers.ts';
import { overValues } from '../building/over-values.ts';
import { savedList, savedNumber } from '../building/saved-state.ts';

/** With `nullish: 'skip'`, items whose value is `null` or `undefined` are left out. */
export function quantile<T = MaybeNumber, D = undefined>(
  q: number,
  value: ((item: T) => MaybeNumber) | undefined,
  options: SkipNullish & DefaultOptions<D>,
): Aggregator<T, number | NoInfer<D>>;
/**
 * The exact `q` quantile: 0.5 is the median and 0.95 the 95th percentile. It interpolates between the
 * two nearest values, as NumPy does by default. For one in fixed memory, see `approxQuantile`.
 *
 * Memory: a number for each item.
 *
 * @throws RangeError unless `q` is from 0 to 1.
 * @throws TooShortError if there is no item and no `default`.
 * @throws TypeError if a value is NaN, or is not a number or a bigint.
 *
 * @tasks median, percentile, p95, p99
 *
 * @example
 * ```ts
 * import { aggregate } from 'iterloom';
 * import * as agg from 'iterloom/aggregates';
 *
 * aggregate([4, 1, 2, 3], agg.quantile(0.5)); // => 2.5
 * ```
 */
export function quantile<T, D = never>(
  q: number,
  value: (item: T) => number | bigint,
  options?: DefaultOptions<D>,
): Aggregator<T, number | NoInfer<D>>;
export function quantile<D = never>(
  q: number,
  value?: undefined,
  options?: DefaultOptions<D>,
): Aggregator<number | bigint, number | NoInfer<D>>;
export function quantile(
  q: number,
  value?: (item: unknown) => unknown,
  options: DefaultOptions<unknown> = {},
): Aggregator<unknown, unknown> {
  checkFraction('quantile', q);
  const orDefault = fallback('quantile', options);
  return overValues<unknown, unknown, unknown, number[]>(
    value,
    {
      name: 'quantile',
      needsValue: true,
      start: () => [],
      add: (numbers, term) => append(numbers, toOrderable('quantile', term)),
      merge: appendAll,
      finish(numbers) {
        if (numbers.length === 0) return orDefault();
        const ascending = new Float64Array(numbers).sort();
        return interpolatedQuantile(q, ascending.length, (rank) => ascending[rank]);
      },
      save: identity,
      load: (saved) => savedList(saved).map(savedNumber),
    },
    skipsNullish('quantile', options),
  );
}
