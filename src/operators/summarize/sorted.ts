import { open } from '../../engine/open.ts';
import { keyed, type OrderOr } from '../../engine/options/bare-key.ts';
import type { SortOptions } from '../../engine/options/ranking.ts';
import { sortThen } from '../../engine/shapes/sort-then.ts';
import type { Item, Source, Value } from '../../engine/types.ts';

/**
 * A new array of the items in order. The sort is stable, and calls `key` once for each item.
 *
 * Memory: the whole input.
 *
 * @throws TypeError if two keys have no order.
 *
 * @tasks sort, sort by date, sort by multiple fields, sort descending, sort an array of objects
 *
 * @example
 * ```ts
 * import { sorted } from 'iterloom';
 *
 * sorted([10, 9, 100]); // => [9, 10, 100]
 * sorted(['fig', 'pear', 'yam'], { key: (w) => w.length, reverse: true }); // => ['pear', 'fig', 'yam']
 * ```
 */
export function sorted<S extends Source, K = Item<S>, Compare = never>(
  source: S,
  options: OrderOr<SortOptions<Item<S>, K>, Item<S>, K, Compare> = {},
): Value<S, Item<S>[]> {
  options = keyed<SortOptions<Item<S>, K>>('sorted', options);
  return sortThen('sorted', open('sorted', source), options, (items) => items);
}
