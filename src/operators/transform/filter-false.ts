import { plainCallback } from '../../engine/callbacks.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { FilterCursor } from '../../engine/shapes/filter-cursor.ts';
import type { Item, Lazy, Predicate, Source } from '../../engine/types.ts';

/**
 * Yields the items that fail `pred`.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { filterFalse } from 'iterloom';
 *
 * [...filterFalse([1, 2, 3, 4], (n) => n % 2 === 0)]; // => [1, 3]
 * ```
 */
export function filterFalse<S extends Source, U extends Item<S>>(
  source: S,
  pred: (item: Item<S>) => item is U,
): Lazy<S, Exclude<Item<S>, U>>;
export function filterFalse<S extends Source, R = never>(
  source: S,
  pred: Predicate<Item<S>, R>,
): Lazy<S, Item<S>>;
export function filterFalse(source: Source, pred: Predicate<unknown>): Source {
  const input = open('filterFalse', source);
  const test = plainCallback('filterFalse', 'pred', pred, input);
  return lazy(new FilterCursor(input, (item) => !test(item)));
}
