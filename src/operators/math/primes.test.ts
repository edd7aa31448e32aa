import fc from 'fast-check';
import {
  derangements,
  distinctPermutations,
  factor,
  ilen,
  isPrime,
  multinomial,
  nthPrime,
  range,
  sieve,
  subfactorial,
  take,
  totient,
} from 'iterloom';
import { expect, test } from 'vitest';
import { passesLucas } from './is-prime.ts';

function byTrial(n) {
  const factors = [];
  for (let d = 2; d * d <= n; d++) for (; n % d === 0; n /= d) factors.push(d);
  return n > 1 ? [...factors, n] : factors;
}
const primesIn = (...bounds) => [...range(...bounds)].filter((n) => byTrial(n).length === 1);

test('the sieve, isPrime and nthPrime agree with trial division', () => {
  const primes = primesIn(200_000);
  expect(String([...sieve(200_000)])).toBe(String(primes));
  for (const n of range(-1, 200))
    expect([...sieve(n)]).toEqual(primes.slice(0, 50).filter((p) => p < n));
  expect([0, 1, 2, 10_000].map((i) => nthPrime(i))).toEqual([2, 3, 5, primes[10_000]]);
  for (const from of [-10, 2 ** 26 - 500, 2 ** 32 - 500]) {
    expect([...range(from, from + 1000)].filter((n) => isPrime(n))).toEqual(
      primesIn(from, from + 1000),
    );
  }
  expect(ilen(sieve(1e7))).toBe(664_579);
});

test('a vast sieve starts at once, and bigints give bigints', () => {
  expect([
    ...take(sieve(Infinity), 3),
    ...take(sieve(10n ** 30n), 2),
    nthPrime(4n),
    totient(9n),
  ]).toEqual([2, 3, 5, 2n, 3n, 11n, 6n]);
});

test('the least composites that fool the first 9, 12 and 13 primes as bases are caught', () => {
  const fools = [3825123056546413051n, 318665857834031151167461n, 3317044064679887385961981n];
  expect(fools.filter(isPrime)).toEqual([]);
  expect([...range(80n, 130n)].filter((p) => isPrime(2n ** p - 1n))).toEqual([89n, 107n, 127n]);
  expect([...range(100n)].filter((n) => isPrime(10n ** 30n + n))).toEqual([57n, 99n]);
});

test('the Lucas test passes all primes, and only the known extra strong pseudoprimes', () => {
  const odd = [...range(101, 11_000, 2)].filter((n) => !Number.isInteger(Math.sqrt(n)));
  expect(odd.filter((n) => passesLucas(BigInt(n)) !== isPrime(n))).toEqual([
    989, 3239, 5777, 10877,
  ]);
});

test('factor agrees with trial division, and undoes a product of large primes', () => {
  fc.assert(
    fc.property(
      fc.oneof(fc.integer({ min: -2, max: 999 }), fc.nat()),
      (n) => void expect([...factor(n)]).toEqual(byTrial(n)),
    ),
  );
  const primes = fc.constantFrom(...primesIn(250, 400), ...primesIn(1e6, 1e6 + 100)).map(BigInt);
  fc.assert(
    fc.property(fc.array(primes, { maxLength: 5 }), (list) => {
      expect([...factor(list.reduce((a, b) => a * b, 1n))]).toEqual(
        list.sort((a, b) => Number(a - b)),
      );
    }),
  );
  expect([...factor(1_000_000_007n * 998_244_353n)]).toEqual([998_244_353n, 1_000_000_007n]);
});

test('the counting functions count', () => {
  const coprimes = (n) => [...range(1, n + 1)].filter((m) => !byTrial(m).some((p) => n % p === 0));
  for (const n of range(60)) expect(totient(n)).toBe(coprimes(n).length);
  for (const n of range(7)) expect(subfactorial(n)).toBe(ilen(derangements(range(n))));
  expect(multinomial(3, 0, 2, 1)).toBe(ilen(distinctPermutations('aaabbc')));
  expect([multinomial(), multinomial(1e15, 1), multinomial(2, 2n), subfactorial(18)]).toEqual([
    1,
    1e15 + 1,
    6n,
    2355301661033953,
  ]);
});

test.each([
  () => subfactorial(19),
  () => subfactorial(1e15),
  () => multinomial(1e15, 1e15, 5),
  () => isPrime(2 ** 53),
  () => factor(1.5),
])('%s suggests a bigint', (call) => {
  expect(call).toThrow(RangeError);
  expect(call).toThrow(/bigint/);
});

test('a negative count or a string is refused', () => {
  for (const fn of [nthPrime, totient, multinomial, subfactorial])
    expect(() => fn(-1n)).toThrow(RangeError);
  for (const fn of [sieve, factor, isPrime]) expect(() => fn('7')).toThrow(TypeError);
});
