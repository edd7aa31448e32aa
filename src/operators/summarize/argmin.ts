import { keyed, type OrderOr } from '../../engine/options/bare-key.ts';
import type { Item, OrderOptions, Source, Value } from '../../engine/types.ts';
import { extremes } from './extremes.ts';

/**
 * The index of the first least item.
 *
 * Memory: O(1).
 *
 * @throws TooShortError if there is no item.
 * @throws TypeError if two keys have no order.
 *
 * @example
 * ```ts
 * import { argmin } from 'iterloom';
 *
 * argmin([3, 1, 5, 1]); // => 1
 * ```
 */
export function argmin<S extends Source, K = Item<S>, Compare = never>(
  source: S,
  options: OrderOr<OrderOptions<Item<S>, K>, Item<S>, K, Compare> = {},
): Value<S, number> {
  options = keyed<OrderOptions<Item<S>, K>>('argmin', options);
  return extremes<S, K, number, never>('argmin', source, options, 'least', ({ index }) => index);
}

/**
 * The index of the first greatest item.
 *
 * Memory: O(1).
 *
 * @throws TooShortError if there is no item.
 * @throws TypeError if two keys have no order.
 *
 * @example
 * ```ts
 * import { argmax } from 'iterloom';
 *
 * argmax([3, 5, 1, 5]); // => 1
 * ```
 */
export function argmax<S extends Source, K = Item<S>, Compare = never>(
  source: S,
  options: OrderOr<OrderOptions<Item<S>, K>, Item<S>, K, Compare> = {},
): Value<S, number> {
  options = keyed<OrderOptions<Item<S>, K>>('argmax', options);
  return extremes<S, K, number, never>('argmax', source, options, 'greatest', ({ index }) => index);
}
