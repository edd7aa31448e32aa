import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkLimit } from '../../errors/checks.ts';
import { between } from './slice.ts';

/**
 * Yields the last `n` items.
 *
 * Memory: O(n).
 *
 * @tasks last n items
 *
 * @example
 * ```ts
 * import { tail } from 'iterloom';
 *
 * [...tail('abcd', 2)]; // => ['c', 'd']
 * ```
 */
export function tail<S extends Source>(source: S, n: number): Lazy<S, Item<S>> {
  checkLimit('tail', 'n', n);
  return lazy(between(open('tail', source), -n, n && Infinity));
}
