import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { DropStep } from '../../engine/steps/drop.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkLimit } from '../../errors/checks.ts';

/**
 * Skips the first `n` items and yields the rest.
 *
 * Memory: O(1).
 *
 * @tasks skip the first n items, offset, skip the header
 *
 * @example
 * ```ts
 * import { drop } from 'iterloom';
 *
 * [...drop('abcd', 3)]; // => ['d']
 * ```
 */
export function drop<S extends Source>(source: S, n: number): Lazy<S, Item<S>> {
  checkLimit('drop', 'n', n);
  return lazy(through(open('drop', source), new DropStep(n)));
}
