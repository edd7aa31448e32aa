import { lazy } from '../../engine/iterators.ts';
import { openAll } from '../../engine/open-many.ts';
import { zipCursor } from '../../engine/shapes/zip-cursors.ts';
import type { Combined, Items, Lazy, Source } from '../../engine/types.ts';

/**
 * Yields an array of one item from each source, until the shortest ends. The others are then closed.
 *
 * Memory: O(1).
 *
 * @tasks iterate two arrays together, pair up items, combine two arrays
 *
 * @example
 * ```ts
 * import { zip } from 'iterloom';
 *
 * [...zip([1, 2, 3], 'ab')]; // => [[1, 'a'], [2, 'b']]
 * ```
 */
export function zip<S extends Source[]>(...sources: S): Lazy<Combined<S>, Items<S>> {
  return lazy(zipCursor('zip', openAll('zip', sources)));
}
