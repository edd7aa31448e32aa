import { ZipCursor } from '../combine/zip.ts';
import { lazy } from '../core/iterators.ts';
import { openAll } from '../core/open-many.ts';
import type { Combined, Item, Lazy, Source } from '../core/types.ts';
import { GatherCursor, SKIP } from './gather.ts';

/**
 * Yields each item whose counterpart in `selectors` is truthy, until either source ends.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { compress } from 'iterloom';
 *
 * [...compress('abcd', [1, 0, 1])]; // => ['a', 'c']
 * ```
 */
export function compress<S extends Source, F extends Source>(
  source: S,
  selectors: F,
): Lazy<Combined<[S, F]>, Item<S>> {
  const pairs = new ZipCursor<[Item<S>, unknown]>(openAll('compress', [source, selectors]));
  return lazy(new GatherCursor(pairs, (pair) => (pair[1] ? pair[0] : SKIP)));
}
