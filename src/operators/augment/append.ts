import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { PeekCursor } from '../../engine/shapes/peek-cursor.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';

/**
 * Yields the items, then `value`.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { append } from 'iterloom';
 *
 * [...append([1, 2], 3)]; // => [1, 2, 3]
 * ```
 */
export function append<S extends Source, U>(source: S, value: U): Lazy<S, Item<S> | U> {
  return lazy(new PeekCursor<Item<S> | U>(open('append', source)).append([value]));
}
