import type { Selector } from '../../engine/types.ts';
import type { Aggregator } from '../../operators/records/aggregator.ts';
import { identity } from '../../values/ordering.ts';
import { append, appendAll } from './append.ts';
import { overValues } from '../building/over-values.ts';
import { savedList } from '../building/saved-state.ts';

/**
 * Collects the items, or their values, in order.
 *
 * Memory: every value.
 *
 * @throws TypeError if `value` is given and is not a function.
 *
 * @example
 * ```ts
 * import { aggregate } from 'iterloom';
 * import { toArray } from 'iterloom/aggregates';
 *
 * aggregate(['fig', 'pear'], toArray((word) => word[0])); // => ['f', 'p']
 * ```
 */
export function toArray<T, V = T>(value?: Selector<T, V>): Aggregator<T, NoInfer<V>[]> {
  return overValues<T, V, V[], V[]>(value, {
    name: 'toArray',
    start: () => [],
    add: append,
    merge: appendAll,
    finish: identity,
    save: identity,
    load: (saved) => savedList(saved) as V[],
  });
}
