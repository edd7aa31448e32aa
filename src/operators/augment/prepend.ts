import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { PeekCursor } from '../../engine/shapes/peek-cursor.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';

/**
 * Yields `value`, then the items.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { prepend } from 'iterloom';
 *
 * [...prepend([1, 2], 0)]; // => [0, 1, 2]
 * ```
 */
export function prepend<S extends Source, U>(source: S, value: U): Lazy<S, Item<S> | U> {
  return lazy(new PeekCursor<Item<S> | U>(open('prepend', source)).prepend([value]));
}
