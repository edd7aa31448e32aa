import { keyed, type OrderOr } from '../../engine/options/bare-key.ts';
import type { DefaultOptions, Item, OrderOptions, Source, Value } from '../../engine/types.ts';
import { extremes } from './extremes.ts';

/**
 * The least item; of equals, the first.
 *
 * Memory: O(1).
 *
 * @throws TooShortError if there is no item and no `default`.
 * @throws TypeError if two keys have no order.
 *
 * @tasks smallest item, minimum, lowest
 *
 * @example
 * ```ts
 * import { min } from 'iterloom';
 *
 * min(['pear', 'fig', 'yam'], { key: (word) => word.length }); // => 'fig'
 * min([], { default: 0 }); // => 0
 * ```
 */
export function min<S extends Source, K = Item<S>, D = never, Compare = never>(
  source: S,
  options: OrderOr<OrderOptions<Item<S>, K> & DefaultOptions<D>, Item<S>, K, Compare> = {},
): Value<S, Item<S> | D> {
  options = keyed<OrderOptions<Item<S>, K> & DefaultOptions<D>>('min', options);
  return extremes<S, K, Item<S>, D>('min', source, options, 'least', ({ item }) => item);
}

/**
 * The greatest item; of equals, the first.
 *
 * Memory: O(1).
 *
 * @throws TooShortError if there is no item and no `default`.
 * @throws TypeError if two keys have no order.
 *
 * @tasks largest item, maximum, highest
 *
 * @example
 * ```ts
 * import { max } from 'iterloom';
 *
 * max([[1, 9], [2, 0]]); // => [2, 0]
 * ```
 */
export function max<S extends Source, K = Item<S>, D = never, Compare = never>(
  source: S,
  options: OrderOr<OrderOptions<Item<S>, K> & DefaultOptions<D>, Item<S>, K, Compare> = {},
): Value<S, Item<S> | D> {
  options = keyed<OrderOptions<Item<S>, K> & DefaultOptions<D>>('max', options);
  return extremes<S, K, Item<S>, D>('max', source, options, 'greatest', ({ item }) => item);
}
