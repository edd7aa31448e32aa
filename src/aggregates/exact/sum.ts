import type { Aggregator } from '../../operators/records/aggregator.ts';
import { Total } from '../../values/total.ts';
import { skipsNullish, type SkipNullish } from '../building/nullish.ts';
import { overValues } from '../building/over-values.ts';
import { savedList } from '../building/saved-state.ts';
import { addTerms, termsOf } from './totals.ts';

/** With `nullish: 'skip'`, items whose value is `null` or `undefined` are left out. */
export function sum<T = number | null | undefined, N extends number | bigint = number>(
  value: ((item: T) => N | null | undefined) | undefined,
  options: SkipNullish,
): Aggregator<T, N extends bigint ? bigint | 0 : number>;
/**
 * Adds up numbers, without letting rounding errors build up, or bigints. With no item, the result
 * is the number 0.
 *
 * Memory: O(1).
 *
 * @throws TypeError unless the values are all numbers or all bigints.
 *
 * @example
 * ```ts
 * import { aggregate } from 'iterloom';
 * import * as agg from 'iterloom/aggregates';
 *
 * aggregate([0.1, 0.2, 0.3], agg.sum()); // => 0.6
 * aggregate(['fig', 'pear'], agg.sum((word) => word.length)); // => 7
 * ```
 */
export function sum<T extends number | bigint = number>(): Aggregator<
  T,
  T extends bigint ? bigint : number
>;
export function sum<T, N extends number | bigint = number>(
  value: (item: T) => N,
): Aggregator<T, N extends bigint ? bigint : number>;
export function sum(
  value?: (item: unknown) => unknown,
  options?: SkipNullish,
): Aggregator<unknown, number | bigint> {
  return overValues<unknown, unknown, number | bigint, Total>(
    value,
    {
      name: 'sum',
      needsValue: true,
      start: () => new Total('sum'),
      add(total, term) {
        total.add(term);
        return total;
      },
      merge: (earlier, later) => addTerms(earlier, termsOf(later)),
      finish: (total) => total.value(),
      save: termsOf,
      load: (saved) => addTerms(new Total('sum'), savedList(saved)),
    },
    skipsNullish('sum', options),
  );
}
