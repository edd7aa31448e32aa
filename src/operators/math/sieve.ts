import { produce } from '../../engine/shapes/produce.ts';
import type { LazyIterator } from '../../engine/types.ts';
import { toBigInt } from './integers.ts';

/** Odd numbers in a segment, unless the primes to sieve by outnumber them: it fits a CPU's cache. */
const SEGMENT = 2 ** 15;

/** Sieves the odd numbers a segment at a time, by primes that a second sieve finds when needed. */
export function* oddPrimesBelow(limit: number): Generator<number, undefined> {
  const divisors: number[] = [];
  let supply: Generator<number, undefined> | undefined;
  let upcoming = 2;
  for (let low = 3; low < limit;) {
    const size = Math.min(Math.ceil((limit - low) / 2), low, Math.max(SEGMENT, divisors.length));
    const high = low + 2 * size;
    while (high > 9 && upcoming * upcoming < high) {
      upcoming = (supply ??= oddPrimesBelow(Infinity)).next().value as number;
      divisors.push(upcoming);
    }
    const isComposite = new Uint8Array(size);
    strikeOut(isComposite, low, divisors);
    for (let i = isComposite.indexOf(0); i >= 0; i = isComposite.indexOf(0, i + 1))
      yield low + 2 * i;
    low = high;
  }
}

function strikeOut(isComposite: Uint8Array, low: number, divisors: number[]): void {
  for (const prime of divisors) {
    const first = Math.max(prime, Math.ceil(low / prime));
    const offset = ((first % 2 ? first : first + 1) * prime - low) / 2;
    if (offset >= isComposite.length) continue;
    for (let i = offset | 0; i < isComposite.length; i += prime) isComposite[i] = 1;
  }
}

function* primesBelow<T>(limit: number, convert: (prime: number) => T): Generator<T> {
  if (limit > 2) yield convert(2);
  for (const prime of oddPrimesBelow(limit)) yield convert(prime);
}

/**
 * Yields the primes below `n`, which may be `Infinity`, sieving no further than they are read.
 *
 * Memory: O(√n).
 *
 * @throws {RangeError} If `n` is a number other than a safe integer or `Infinity`.
 *
 * @tasks prime numbers
 *
 * @example
 * ```ts
 * import { sieve } from 'iterloom';
 *
 * [...sieve(13)]; // => [2, 3, 5, 7, 11]
 * ```
 */
export function sieve(n: number): LazyIterator<number>;
export function sieve(n: bigint): LazyIterator<bigint>;
export function sieve(n: number | bigint): LazyIterator<unknown> {
  const limit = n === Infinity ? n : Number(toBigInt('sieve', 'n', n));
  return produce(primesBelow<unknown>(limit, typeof n === 'bigint' ? BigInt : Number));
}
