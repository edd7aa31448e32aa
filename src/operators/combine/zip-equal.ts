import { lazy } from '../../engine/iterators.ts';
import { openAll } from '../../engine/open-many.ts';
import { zipCursor } from '../../engine/shapes/zip-cursors.ts';
import type { Combined, Items, Lazy, Source } from '../../engine/types.ts';

/**
 * Like `zip`, for sources that must have the same length.
 *
 * Memory: O(1).
 *
 * @throws UnequalIterablesError when one source ends before another.
 *
 * @example
 * ```ts
 * import { zipEqual } from 'iterloom';
 *
 * [...zipEqual([1, 2], 'ab')]; // => [[1, 'a'], [2, 'b']]
 * [...zipEqual([1, 2], 'a')]; // throws UnequalIterablesError
 * ```
 */
export function zipEqual<S extends Source[]>(...sources: S): Lazy<Combined<S>, Items<S>> {
  return lazy(zipCursor('zipEqual', openAll('zipEqual', sources), true));
}
