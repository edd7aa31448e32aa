import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { FlattenCursor, type SourceOfSources } from '../../engine/shapes/flatten-cursor.ts';
import type { Item, Lazy } from '../../engine/types.ts';

/**
 * Yields the items of each item: one level of nesting less. For any depth, see `collapse`.
 *
 * Memory: O(1).
 *
 * @throws TypeError if an item is no source, or an async one when `source` is sync.
 *
 * @tasks flatten one level, flatten an array of arrays
 *
 * @example
 * ```ts
 * import { flatten } from 'iterloom';
 *
 * [...flatten([[1, 2], [], [3, [4]]])]; // => [1, 2, 3, [4]]
 * ```
 */
export function flatten<S extends SourceOfSources>(source: S): Lazy<S, Item<Item<S>>> {
  return lazy(new FlattenCursor(open('flatten', source), 'flatten', 'each item'));
}
