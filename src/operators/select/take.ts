import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import { TakeStep } from '../../engine/steps/take.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkLimit } from '../../errors/checks.ts';

/**
 * Yields the first `n` items, then closes the source.
 *
 * Memory: O(1).
 *
 * @tasks first n items, limit
 *
 * @example
 * ```ts
 * import { take } from 'iterloom';
 *
 * [...take('abcd', 2)]; // => ['a', 'b']
 * ```
 */
export function take<S extends Source>(source: S, n: number): Lazy<S, Item<S>> {
  checkLimit('take', 'n', n);
  return lazy(through(open('take', source), new TakeStep(n)));
}
