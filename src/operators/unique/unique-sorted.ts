import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { keyed, type OrderOr } from '../../engine/options/bare-key.ts';
import { ranking, type SortOptions } from '../../engine/options/ranking.ts';
import { SortedCursor } from '../../engine/shapes/sorted-cursor.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';

/**
 * Yields the distinct items in sorted order. Of those that sort alike, it keeps the first.
 *
 * Memory: the whole input.
 *
 * @throws TypeError if two keys have no order.
 *
 * @tasks sorted distinct values
 *
 * @example
 * ```ts
 * import { uniqueSorted } from 'iterloom';
 *
 * [...uniqueSorted([[3, 4], [1, 2], [3, 4]])]; // => [[1, 2], [3, 4]]
 * ```
 */
export function uniqueSorted<S extends Source, K = Item<S>, Compare = never>(
  source: S,
  options: OrderOr<SortOptions<Item<S>, K>, Item<S>, K, Compare> = {},
): Lazy<S, Item<S>> {
  options = keyed<SortOptions<Item<S>, K>>('uniqueSorted', options);
  const input = open('uniqueSorted', source);
  return lazy(new SortedCursor(input, ranking('uniqueSorted', options, input), true));
}
