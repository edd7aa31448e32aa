import { ChainCursor } from '../combine/chain.ts';
import { lazy } from '../core/iterators.ts';
import { open } from '../core/open.ts';
import { ArrayCursor } from '../core/sync-sources.ts';
import type { Item, Lazy, Source } from '../core/types.ts';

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
  return lazy(new ChainCursor<Item<S> | U>([new ArrayCursor([value]), open('prepend', source)]));
}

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
  return lazy(new ChainCursor<Item<S> | U>([open('append', source), new ArrayCursor([value])]));
}
