import { keyed, type OrderOr } from '../../engine/options/bare-key.ts';
import type { DefaultOptions, Item, OrderOptions, Source, Value } from '../../engine/types.ts';
import { extremes } from './extremes.ts';

/**
 * The least and the greatest item, in one pass; of equals, the first.
 *
 * Memory: O(1).
 *
 * @throws TooShortError if there is no item and no `default`.
 * @throws TypeError if two keys have no order.
 *
 * @example
 * ```ts
 * import { minmax } from 'iterloom';
 *
 * minmax([3, 1, 5]); // => [1, 5]
 * ```
 */
export function minmax<S extends Source, K = Item<S>, D = never, Compare = never>(
  source: S,
  options: OrderOr<OrderOptions<Item<S>, K> & DefaultOptions<D>, Item<S>, K, Compare> = {},
): Value<S, [Item<S>, Item<S>] | D> {
  options = keyed<OrderOptions<Item<S>, K> & DefaultOptions<D>>('minmax', options);
  return extremes<S, K, [Item<S>, Item<S>], D>('minmax', source, options, 'both', (a, b) => [
    a.item,
    b.item,
  ]);
}
