import { lazy } from '../../engine/iterators.ts';
import { openAll } from '../../engine/open-many.ts';
import { ChainCursor } from '../../engine/shapes/chain-cursor.ts';
import type { Combined, Item, Lazy, Source } from '../../engine/types.ts';

/**
 * Yields the items of each source in turn.
 *
 * Memory: O(1).
 *
 * @tasks concatenate arrays, concat, one after another
 *
 * @example
 * ```ts
 * import { chain } from 'iterloom';
 *
 * [...chain([1, 2], 'ab')]; // => [1, 2, 'a', 'b']
 * ```
 */
export function chain<S extends Source[]>(...sources: S): Lazy<Combined<S>, Item<S[number]>> {
  return lazy(new ChainCursor(openAll('chain', sources)));
}
