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
export function argmin<S extends Source, K = Item<S>>(
  source: S,
  options: OrderOptions<Item<S>, K> = {},
): Value<S, number> {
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
export function argmax<S extends Source, K = Item<S>>(
  source: S,
  options: OrderOptions<Item<S>, K> = {},
): Value<S, number> {
  return extremes<S, K, number, never>('argmax', source, options, 'greatest', ({ index }) => index);
}
