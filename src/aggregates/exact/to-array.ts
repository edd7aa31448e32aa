import type { Selector } from '../../engine/types.ts';
import type { Aggregator } from '../../operators/records/aggregator.ts';
import { identity } from '../../values/ordering.ts';
import { skipsNullish, type SkipNullish } from '../building/nullish.ts';
import { append, appendAll } from './append.ts';
import { overValues } from '../building/over-values.ts';
import { savedList } from '../building/saved-state.ts';

/** With `nullish: 'skip'`, items whose value is `null` or `undefined` are left out. */
export function toArray<T, V = T>(
  value: Selector<T, V> | undefined,
  options: SkipNullish,
): Aggregator<T, NoInfer<NonNullable<V>>[]>;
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
 * import * as agg from 'iterloom/aggregates';
 *
 * aggregate(['fig', 'pear'], agg.toArray((word) => word[0])); // => ['f', 'p']
 * ```
 */
export function toArray<T, V = T>(value?: Selector<T, V>): Aggregator<T, NoInfer<V>[]>;
export function toArray<T, V = T>(
  value?: Selector<T, V>,
  options?: SkipNullish,
): Aggregator<T, V[]> {
  return overValues<T, V, V[], V[]>(
    value,
    {
      name: 'toArray',
      start: () => [],
      add: append,
      merge: appendAll,
      finish: identity,
      snapshot: (values: V[]) => values.slice(),
      save: identity,
      load: (saved) => savedList(saved) as V[],
    },
    skipsNullish('toArray', options),
  );
}
