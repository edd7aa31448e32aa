import { primeFactors } from './factor.ts';
import { answer, toBigInt } from './integers.ts';

/**
 * Euler's totient: how many of the integers from 1 to `n` share no factor with `n`.
 *
 * Memory: the factors of `n`.
 *
 * @throws RangeError if `n` is negative, or a number that is not a safe integer.
 *
 * @example
 * ```ts
 * import { totient } from 'iterloom';
 *
 * totient(12); // => 4
 * ```
 */
export function totient(n: number): number;
export function totient(n: bigint): bigint;
export function totient(n: number | bigint): unknown {
  let count = toBigInt('totient', 'n', n, 0);
  for (const prime of new Set(primeFactors(count))) count -= count / prime;
  return answer('totient', n, count);
}
