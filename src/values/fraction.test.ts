import fc from 'fast-check';
import { expect, test } from 'vitest';
import { progression, toFraction, toNumber } from './fraction.ts';

const finite = fc.double({ noNaN: true, noDefaultInfinity: true });

test.each([
  [0.1, 1n, 10n],
  [-1 / 49, -1n, 49n],
  [170.05, 3401n, 20n],
  [1e-6, 1n, 10n ** 6n],
  [0.1 + 0.2, 30000000000000004n, 10n ** 17n],
  [-2.5e-7, -25n, 10n ** 8n],
  [2 ** 60, 2n ** 60n, 1n],
  [1e23, 10n ** 23n, 1n],
])('%d is read as %d/%d', (value, ...fraction) => {
  expect(toFraction(value)).toEqual(fraction);
});

test('no smaller denominator rounds to the number, even where many fractions do', () => {
  const ratios = fc.tuple(
    fc.nat(2 ** 20),
    fc.nat(32),
    fc.nat(999),
    fc.integer({ min: 1, max: 999 }),
  );
  fc.assert(
    fc.property(ratios, ([whole, shift, p, q]) => {
      const value = toNumber([BigInt(whole * 2 ** shift) * BigInt(q) + BigInt(p), BigInt(q)]);
      const [floor, part] = [BigInt(Math.floor(value)), value % 1];
      let least = 1;
      const candidate = (d) => [floor * BigInt(d) + BigInt(Math.round(part * d)), BigInt(d)];
      while (toNumber(candidate(least)) !== value) least++;
      expect(toFraction(value)[1]).toBe(BigInt(least));
    }),
  );
});

test('every number survives the round trip', () => {
  fc.assert(
    fc.property(finite, (value) => toNumber(toFraction(value)) === value),
    { numRuns: 2000 },
  );
});

test('a fraction rounds as the runtime’s parser rounds its decimal', () => {
  const digits = fc.bigInt({ min: 1n, max: 10n ** 30n });
  fc.assert(
    fc.property(digits, fc.integer({ min: -355, max: 300 }), (n, power) => {
      const scale = 10n ** BigInt(Math.abs(power));
      expect(toNumber(power < 0 ? [n, scale] : [n * scale, 1n])).toBe(Number(`${n}e${power}`));
    }),
    { numRuns: 2000 },
  );
});

test('a tie goes to the even neighbour, and a near tie to the nearer', () => {
  expect(toNumber([2n ** 53n + 1n, 1n])).toBe(2 ** 53);
  expect(toNumber([2n ** 153n + 2n ** 100n + 1n, 2n ** 100n])).toBe(2 ** 53 + 2);
  expect([1n, 3n, 5n].map((n) => toNumber([n, 2n ** 1075n]))).toEqual([0, 1e-323, 1e-323]);
});

test('a progression is exact on both sides of its fast path', () => {
  fc.assert(
    fc.property(fc.integer(), fc.integer(), fc.maxSafeInteger(), fc.nat(52), (a, b, far, shift) => {
      const index = Math.trunc(far / 2 ** shift);
      const item = progression([BigInt(a), 1000n], [BigInt(b), 1000n])(index);
      expect(item).toBe(Number(`${BigInt(a) + BigInt(index) * BigInt(b)}e-3`));
    }),
    { numRuns: 500 },
  );
});
