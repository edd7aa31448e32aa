import { toBigInt } from './integers.ts';

/** No composite below `PROVEN` passes for all of these (Sorenson and Webster, 2015). */
const BASES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];
const PROVEN = 3_317_044_064_679_887_385_961_981n;

/** Below this, dividing numbers is quicker than powers of bigints. */
const SMALL = 2 ** 26;

/** An even number as the bits of its odd part, and the count of its factors of 2. */
function splitTwos(even: bigint): [bits: string, twos: number] {
  const bits = even.toString(2);
  const end = bits.lastIndexOf('1') + 1;
  return [bits.slice(0, end), bits.length - end];
}

function passesMillerRabin(n: bigint): boolean {
  const [bits, twos] = splitTwos(n - 1n);
  return BASES.every((base) => {
    let power = 1n;
    for (const bit of bits) power = (bit === '1' ? power * power * base : power * power) % n;
    if (power === 1n) return true;
    for (let left = twos - 1; left > 0 && power !== n - 1n; left--) power = (power * power) % n;
    return power === n - 1n;
  });
}

function jacobi(a: bigint, n: bigint): number {
  let sign = 1;
  for (a %= n; a > 0n; [a, n] = [n % a, a]) {
    for (; a % 2n === 0n; a /= 2n) if (n % 8n === 3n || n % 8n === 5n) sign = -sign;
    if (a % 4n === 3n && n % 4n === 3n) sign = -sign;
  }
  return n === 1n ? sign : 0;
}

/** The extra strong Lucas test, with Q = 1 and the least P that suits, for a large odd `n`. */
export function passesLucas(n: bigint): boolean {
  let p = 3n;
  while (jacobi(p * p - 4n, n) === 1) p++;
  if (jacobi(p * p - 4n, n) === 0) return false;
  const [bits, twos] = splitTwos(n + 1n);
  let [v, next] = [2n, p];
  for (const bit of bits) {
    const between = (v * next + n - p) % n;
    [v, next] =
      bit === '1' ? [between, (next * next + n - 2n) % n] : [(v * v + n - 2n) % n, between];
  }
  // The second condition says that the matching term of the U sequence is 0.
  if ((v === 2n || v === n - 2n) && (p * v - 2n * next) % n === 0n) return true;
  for (let left = twos - 1; left > 0; left--, v = (v * v + n - 2n) % n) if (v === 0n) return true;
  return false;
}

/**
 * Whether an integer is prime, with no randomness. The Miller–Rabin test is proven up to 3.3 × 10^24.
 * Above that a Lucas test joins it, and no composite is known to pass both.
 *
 * Memory: O(1).
 *
 * @throws RangeError if a number is not a safe integer.
 *
 * @example
 * ```ts
 * import { isPrime } from 'iterloom';
 *
 * isPrime(561); // => false
 * isPrime(2n ** 127n - 1n); // => true
 * ```
 */
export function isPrime(n: number | bigint): boolean {
  const big = toBigInt('isPrime', 'n', n);
  if (n < 4) return n > 1;
  if (n < SMALL) {
    const small = Number(n) | 0;
    for (let d = 2; d * d <= small; d += d > 2 ? 2 : 1) if (small % d === 0) return false;
    return true;
  }
  if (BASES.some((prime) => big % prime === 0n)) return false;
  return passesMillerRabin(big) && (big < PROVEN || passesLucas(big));
}
