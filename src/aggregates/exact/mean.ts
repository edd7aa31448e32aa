import type { DefaultOptions } from '../../engine/types.ts';
import type { Aggregator } from '../../operators/records/aggregator.ts';
import { Total } from '../../values/total.ts';
import { fallback } from '../building/fallback.ts';
import { skipsNullish, type MaybeNumber, type SkipNullish } from '../building/nullish.ts';
import { overValues } from '../building/over-values.ts';
import { savedCount, savedList, savedNumber } from '../building/saved-state.ts';
import { addTerms, termsOf } from './totals.ts';

/** A sum of values this many times smaller stands in for one that has overflowed. */
const SHRINK = 2 ** -64;

interface Tally {
  count: number;
  total: Total;
  shrunk: number;
}

/** With `nullish: 'skip'`, items whose value is `null` or `undefined` are left out. */
export function mean<T = MaybeNumber, D = undefined>(
  value: ((item: T) => MaybeNumber) | undefined,
  options: SkipNullish & DefaultOptions<D>,
): Aggregator<T, number | NoInfer<D>>;
/**
 * The arithmetic mean of numbers or of bigints, as a number, from a sum as accurate as `sum`'s.
 *
 * Memory: O(1).
 *
 * @throws TooShortError if there is no item and no `default`.
 * @throws TypeError unless the values are all numbers or all bigints.
 *
 * @example
 * ```ts
 * import { aggregate } from 'iterloom';
 * import * as agg from 'iterloom/aggregates';
 *
 * aggregate([1, 2, 6], agg.mean()); // => 3
 * aggregate([], agg.mean((n: number) => n, { default: null })); // => null
 * ```
 */
export function mean<T, D = never>(
  value: (item: T) => number | bigint,
  options?: DefaultOptions<D>,
): Aggregator<T, number | NoInfer<D>>;
export function mean<D = never>(
  value?: undefined,
  options?: DefaultOptions<D>,
): Aggregator<number | bigint, number | NoInfer<D>>;
export function mean(
  value?: (item: unknown) => unknown,
  options: DefaultOptions<unknown> = {},
): Aggregator<unknown, unknown> {
  const orDefault = fallback('mean', options);
  return overValues<unknown, unknown, unknown, Tally>(
    value,
    {
      name: 'mean',
      needsValue: true,
      start: () => ({ count: 0, total: new Total('mean'), shrunk: 0 }),
      add(tally, term) {
        tally.total.add(term);
        tally.count++;
        tally.shrunk += Number(term) * SHRINK;
        return tally;
      },
      merge: (earlier, later) => ({
        count: earlier.count + later.count,
        total: addTerms(earlier.total, termsOf(later.total)),
        shrunk: earlier.shrunk + later.shrunk,
      }),
      finish({ count, total, shrunk }) {
        if (count === 0) return orDefault();
        const sum = Number(total.value());
        return Number.isFinite(sum) ? sum / count : shrunk / count / SHRINK;
      },
      save: ({ count, total, shrunk }) => [count, termsOf(total), shrunk],
      load(saved) {
        const [count, terms, shrunk] = savedList(saved, 3);
        const total = addTerms(new Total('mean'), savedList(terms));
        return { count: savedCount(count), total, shrunk: savedNumber(shrunk) };
      },
    },
    skipsNullish('mean', options),
  );
}
