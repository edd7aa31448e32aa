import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { SlidingWindowCursor } from '../../engine/shapes/sliding-window-cursor.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';

/**
 * Yields each item with the two after it.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { triplewise } from 'iterloom';
 *
 * [...triplewise('abcd')]; // => [['a', 'b', 'c'], ['b', 'c', 'd']]
 * ```
 */
export function triplewise<S extends Source>(source: S): Lazy<S, [Item<S>, Item<S>, Item<S>]>;
export function triplewise(source: Source): Source {
  return lazy(new SlidingWindowCursor(open('triplewise', source), 3, false));
}
