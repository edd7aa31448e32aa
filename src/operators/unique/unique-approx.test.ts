import { chain, ilen, map, range, uniqueApprox } from 'iterloom';
import { expect, test } from 'vitest';

const capacity = 20_000;

test.each([
  ['integers', (n) => n],
  ['fractions', (n) => n / 7],
  ['strings', (n) => `user-${n}`],
  ['objects', (n) => ({ id: [n % 100, [n]] })],
])('never repeats %s, and drops some, but under errorRate', (_, make) => {
  const items = () => map(range(capacity), make);
  let index = 0;
  const kept = map(
    uniqueApprox(chain(items(), items()), {
      capacity,
      errorRate: 0.05,
      key: (item) => (index++, item),
    }),
    () => index,
  );
  const positions = [...kept];
  expect(positions.at(-1)).toBeLessThanOrEqual(capacity);
  // The hash is seeded anew in each run; 250 are dropped on average, give or take 16.
  expect(capacity - positions.length).toBeGreaterThan(100);
  expect(capacity - positions.length).toBeLessThan(400);
});

test('a tiny errorRate is not spoilt by collisions of a 32-bit hash', () => {
  // Some ten pairs of these share their first hash.
  const size = 300_000;
  const items = map(range(size), (n) => `${Math.imul(n, 0x9e3779b1)}-${n}`);
  expect(ilen(uniqueApprox(items, { capacity: size, errorRate: 1e-12 }))).toBe(size);
});

test('takes cyclic items, functions and symbols', () => {
  const cyclic = () => {
    const item = [];
    item.push(item);
    return item;
  };
  const symbol = Symbol();
  expect(ilen(uniqueApprox([cyclic(), cyclic(), cyclic, cyclic, symbol, symbol, 0, -0]))).toBe(4);
});

test.each([
  { errorRate: 0 },
  { errorRate: 1 },
  { errorRate: NaN },
  { capacity: 0 },
  { capacity: 1e12 },
])('refuses %o', (options) => {
  expect(() => uniqueApprox([], options)).toThrow(RangeError);
});
