import fc from 'fast-check';
import { argmax, argmin, isSorted, max, min, minmax, nLargest, nSmallest, sorted } from 'iterloom';
import { expect, test } from 'vitest';

const key = (n) => n % 5;

test('everything that orders agrees with a stable sort', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(99), { minLength: 1 }), fc.nat(12), (items, n) => {
      const rising = items.toSorted((a, b) => key(a) - key(b));
      const falling = items.toSorted((a, b) => key(b) - key(a));
      expect(sorted(items, { key })).toEqual(rising);
      expect(sorted(items, { key, reverse: true })).toEqual(falling);
      expect(nSmallest(items, n, { key })).toEqual(rising.slice(0, n));
      expect(nLargest(items, n, { key })).toEqual(falling.slice(0, n));
      expect([min(items, { key }), max(items, { key })]).toEqual([rising[0], falling[0]]);
      expect(minmax(items, { key })).toEqual([rising[0], falling[0]]);
      expect(argmin(items, { key })).toBe(items.indexOf(rising[0]));
      expect(argmax(items, { key })).toBe(items.indexOf(falling[0]));
      expect(isSorted(items, { key })).toBe(items.every((item, i) => item === rising[i]));
      expect(isSorted(falling, { key, reverse: true, strict: true })).toBe(
        new Set(items.map(key)).size === items.length,
      );
    }),
  );
});

test.each([sorted, isSorted, min, max, minmax, argmin])(
  'what has no order is refused, even alone: %o',
  (fn) => {
    for (const items of [[NaN], [{}], [1, undefined], [1, 'a']])
      expect(() => fn(items)).toThrow(TypeError);
  },
);

test('compare orders anything, undefined included', () => {
  const compare = (a, b) => (a ?? 0) - (b ?? 0);
  expect(sorted([1, undefined, -1], { compare })).toEqual([-1, undefined, 1]);
});
