import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import type { AsyncSource, Item, Lazy, Source, SyncSource } from '../../engine/types.ts';
import { FlattenCursor } from './flat-map.ts';

/** A source whose items are sources. They may be async only if it is. */
export type SourceOfSources = SyncSource<SyncSource> | AsyncSource<Source>;

/**
 * Yields the items of each item: one level of nesting less. For any depth, see `collapse`.
 *
 * Memory: O(1).
 *
 * @throws TypeError if an item is no source, or an async one when `source` is sync.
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
