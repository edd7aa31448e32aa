import type { Predicate } from '../../engine/types.ts';
import type { Aggregator } from '../../operators/records/aggregator.ts';
import { identity } from '../../values/ordering.ts';
import { overValues } from '../building/over-values.ts';
import { savedCount } from '../building/saved-state.ts';

/**
 * Counts the items, or those that pass a test.
 *
 * Memory: O(1).
 *
 * @throws TypeError if `predicate` is given and is not a function.
 *
 * @example
 * ```ts
 * import { aggregate } from 'iterloom';
 * import * as agg from 'iterloom/aggregates';
 *
 * aggregate([1, 5, 9], { all: agg.count(), big: agg.count((n) => n > 3) }); // => { all: 3, big: 2 }
 * ```
 */
export function count<T>(predicate?: Predicate<T>): Aggregator<T, number> {
  return overValues<T, unknown, number, number>(
    predicate,
    {
      name: 'count',
      start: () => 0,
      add: predicate ? (total, passes) => (passes ? total + 1 : total) : (total) => total + 1,
      merge: (earlier, later) => earlier + later,
      finish: identity,
      save: identity,
      load: savedCount,
    },
    false,
    'predicate',
  );
}
