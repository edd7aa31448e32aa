import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { BackwardsCursor } from '../../engine/shapes/by-index.ts';
import { reverseOf } from '../../engine/shapes/reverse-cursor.ts';
import { ArrayCursor, isIterator } from '../../engine/sync-sources.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';

/**
 * Yields the items from last to first.
 *
 * Memory: O(1) for an array, a range, a chain straight on a range, or a collection with a
 * `reversed()` method; else the whole input. A chain on an array copies it in one step.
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
  if (Array.isArray(source)) return lazy(new BackwardsCursor(new ArrayCursor(source), false));
  // A chain has that method too, and it leads back here.
  if (typeof source.reversed === 'function' && !input.isAsync && !isIterator(source)) {
    return lazy(open('reversed', (source as { reversed(): Source }).reversed()));
  }
  return lazy(reverseOf(input));
}
