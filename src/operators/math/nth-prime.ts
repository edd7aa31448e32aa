import { answer, toBigInt } from './integers.ts';
import { oddPrimesBelow } from './sieve.ts';

/**
 * The prime at index `n`, counting from 0. It sieves all the primes before it.
 *
 * Memory: O(√p) for the prime p.
 *
 * @throws {RangeError} If `n` is negative, or is a number that is not a safe integer.
 *
 * @example
 * ```ts
 * import { nthPrime } from 'iterloom';
 *
 * nthPrime(0); // => 2
 * nthPrime(100); // => 547
 * ```
 */
export function nthPrime(n: number): number;
export function nthPrime(n: bigint): bigint;
export function nthPrime(n: number | bigint): unknown {
  const primes = oddPrimesBelow(Infinity);
  let prime = 2;
  for (let left = Number(toBigInt('nthPrime', 'n', n, 0)); left > 0; left--)
    prime = primes.next().value as number;
  return answer('nthPrime', n, BigInt(prime));
}
