import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { BackwardsCursor, ReverseCursor } from '../../engine/shapes/reverse-cursor.ts';
import { isIterator } from '../../engine/sync-sources.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';

/**
 * Yields the items from last to first.
 *
 * Memory: O(1) for an array, or a collection with a `reversed()` method such as a range; else the
 * whole input.
 *
 * @tasks reverse, iterate backwards
 *
 * @example
 * ```ts
 * import { reversed } from 'iterloom';
 *
 * [...reversed(new Set([1, 2, 3]))]; // => [3, 2, 1]
 * ```
 */
export function reversed<S extends Source>(source: S): Lazy<S, Item<S>>;
export function reversed(source: Source & { reversed?: unknown }): Source {
  const input = open('reversed', source);
  if (Array.isArray(source)) return lazy(new BackwardsCursor(source));
  // A chain has that method too, and it leads back here.
  if (typeof source.reversed === 'function' && !input.isAsync && !isIterator(source)) {
    return lazy(open('reversed', (source as { reversed(): Source }).reversed()));
  }
  return lazy(new ReverseCursor(input));
}
