import type { LazyIterator } from '../../engine/types.ts';
import { calls } from './repeat.ts';

/**
 * Yields `undefined` `n` times, for a loop that needs no counter.
 *
 * Memory: O(1).
 *
 * @throws RangeError if `n` is negative or not whole, and TypeError if it is not a number.
 *
 * @example
 * ```ts
 * import { loops } from 'iterloom';
 *
 * let text = '';
 * for (const _ of loops(3)) text += 'ha';
 * text; // => 'hahaha'
 * ```
 */
export function loops(n: number): LazyIterator<undefined> {
  return calls('loops', 'n', () => undefined, n);
}
