import { produce } from '../../engine/shapes/produce.ts';
import type { LazyIterator } from '../../engine/types.ts';
import { gcd } from '../../values/fraction.ts';
import { answer, toBigInt } from './integers.ts';
import { isPrime } from './is-prime.ts';

const TRIAL_LIMIT = 256n;
/** How many steps share one gcd. */
const BATCH = 64;

/** A proper divisor of a composite, by Pollard's rho with Brent's search for a cycle. */
function divisorOf(n: bigint): bigint {
  // A batch that finds all the factors at once is walked again in single steps.
  for (
    let [shift, batch] = [1n, BATCH];
    ;
    [shift, batch] = batch > 1 ? [shift, 1] : [shift + 1n, BATCH]
  ) {
    let [anchor, walker, product, divisor] = [2n, 2n, 1n, 1n];
    for (let step = 1, nextAnchor = 1; divisor === 1n; step++) {
      walker = (walker * walker + shift) % n;
      product = (product * (anchor - walker)) % n;
      if (step % batch === 0) divisor = gcd(product, n);
      if (step === nextAnchor) [anchor, nextAnchor] = [walker, 2 * step];
    }
    if (divisor < n) return divisor;
  }
}

export function* primeFactors(n: bigint): Generator<bigint> {
  for (let d = 2n; d < TRIAL_LIMIT && d <= n / d; d += d > 2n ? 2n : 1n) {
    for (; n % d === 0n; n /= d) yield d;
  }
  const primes: bigint[] = [];
  const parts = [n];
  for (let part = parts.pop(); part !== undefined; part = parts.pop()) {
    if (part < 2n) continue;
    if (isPrime(part)) {
      primes.push(part);
    } else {
      const divisor = divisorOf(part);
      parts.push(divisor, part / divisor);
    }
  }
  yield* primes.sort((a, b) => Number(a - b));
}

/**
 * Yields the prime factors of `n` from the least, each as often as it divides `n`; none for an `n`
 * below 2. The time grows with the square root of the second greatest factor.
 *
 * Memory: the factors.
 *
 * @throws RangeError if a number is not a safe integer.
 *
 * @example
 * ```ts
 * import { factor } from 'iterloom';
 *
 * [...factor(360)]; // => [2, 2, 2, 3, 3, 5]
 * [...factor(2n ** 64n + 1n)]; // => [274177n, 67280421310721n]
 * ```
 */
export function factor(n: number): LazyIterator<number>;
export function factor(n: bigint): LazyIterator<bigint>;
export function factor(n: number | bigint): LazyIterator<unknown> {
  const primes = primeFactors(toBigInt('factor', 'n', n));
  function* answers(): Generator {
    for (const prime of primes) yield answer('factor', n, prime);
  }
  return produce(answers());
}
