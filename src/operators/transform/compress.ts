import { lazy } from '../../engine/iterators.ts';
import { openAll } from '../../engine/open-many.ts';
import { zipCursor } from '../../engine/shapes/zip-cursors.ts';
import { SKIP } from '../../engine/signals.ts';
import { GatherStep } from '../../engine/steps/gather.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Combined, Item, Lazy, Source } from '../../engine/types.ts';

/** @fusible */
function ifSelected<T>(row: [item: T, selector: unknown]): T | typeof SKIP {
  return row[1] ? row[0] : SKIP;
}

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
  const pairs = zipCursor<[Item<S>, unknown]>('compress', openAll('compress', [source, selectors]));
  return lazy(through(pairs, new GatherStep(ifSelected)));
}
