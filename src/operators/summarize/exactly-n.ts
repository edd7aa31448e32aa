import type { Item, Source, Value, Verdict } from '../../engine/types.ts';
import { checkInteger } from '../../errors/checks.ts';
import { countPassing } from './quantify.ts';

/**
 * Whether exactly `n` items pass `pred`, or are truthy. It stops at one more than that.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { exactlyN } from 'iterloom';
 *
 * exactlyN([true, false, true], 2); // => true
 * ```
 */
export function exactlyN<S extends Source, R = never>(
  source: S,
  n: number,
  pred: (item: Item<S>) => Verdict<S, R> = Boolean,
): Value<S, boolean> {
  checkInteger('exactlyN', 'n', n);
  return countPassing('exactlyN', source, pred, n, (count) => count === n);
}
