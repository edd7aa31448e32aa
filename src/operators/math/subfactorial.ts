import { answer, toBigInt } from './integers.ts';

/**
 * The number of `derangements` of `n` items.
 *
 * Memory: O(1).
 *
 * @throws RangeError if `n` is negative, or a number above 18, whose result needs a bigint.
 *
 * @example
 * ```ts
 * import { subfactorial } from 'iterloom';
 *
 * subfactorial(4); // => 9
 * subfactorial(20n); // => 895014631192902121n
 * ```
 */
export function subfactorial(n: number): number;
export function subfactorial(n: bigint): bigint;
export function subfactorial(n: number | bigint): unknown {
  const last = toBigInt('subfactorial', 'n', n, 0);
  const limit = typeof n === 'bigint' ? Infinity : Number.MAX_SAFE_INTEGER;
  let ways = 1n;
  for (let size = 1n; size <= last && ways <= limit; size++)
    ways = size * ways + (size % 2n ? -1n : 1n);
  return answer('subfactorial', n, ways);
}
