import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { keyed, type OrderOr } from '../../engine/options/bare-key.ts';
import { ranking, type SortOptions } from '../../engine/options/ranking.ts';
import { SortedCursor } from '../../engine/shapes/sorted-cursor.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';

/**
 * Yields the items in order. It is `sorted` with a lazy result, so that a chain can go on: nothing
 * is read until the first item is asked for, and then everything is.
 *
 * Memory: the whole input.
 *
 * @throws TypeError if two keys have no order.
 *
 * @tasks sort in a chain, sort by multiple fields
 *
 * @example
 * ```ts
 * import { orderBy } from 'iterloom';
 *
 * [...orderBy([2, null, 10], { reverse: true, nullish: 'last' })]; // => [10, 2, null]
 * ```
 */
export function orderBy<S extends Source, K = Item<S>, Compare = never>(
  source: S,
  options: OrderOr<SortOptions<Item<S>, K>, Item<S>, K, Compare> = {},
): Lazy<S, Item<S>> {
  options = keyed<SortOptions<Item<S>, K>>('orderBy', options);
  const input = open('orderBy', source);
  return lazy(new SortedCursor(input, ranking('orderBy', options, input), false));
}
