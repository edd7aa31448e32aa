import fc from 'fast-check';
import { first, iterIndex, locate, range, rlocate } from 'iterloom';
import { expect, test } from 'vitest';

const bits = fc.array(fc.nat(1));
const bound = fc.option(fc.integer({ min: -12, max: 12 }), { nil: undefined });

test('rlocate reads an array or a range from the end, no further than it must', () => {
  for (const source of [[1, 2, 3, 4], Uint8Array.of(1, 2, 3, 4), range(1, 5)]) {
    const seen = [];
    expect(first(rlocate(source, (n) => seen.push(n) && n === 3))).toBe(2);
    expect(seen).toEqual([4, 3]);
  }
  expect(first(rlocate(range(1e15)))).toBe(1e15 - 1);
  expect([...rlocate('😀a', (letter) => letter === 'a')]).toEqual([1]);
});

test('rlocate is locate reversed', () =>
  fc.assert(
    fc.property(bits, fc.integer({ min: 1, max: 4 }), (items, windowSize) => {
      const args = [items, (...window) => window.at(-1) === 1, { windowSize }];
      expect([...rlocate(...args)]).toEqual([...locate(...args)].reverse());
    }),
  ));

test('the bounds of iterIndex are those of a slice', () =>
  fc.assert(
    fc.property(bits, bound, bound, (items, start, stop) => {
      const expected = [...items.keys()].slice(start, stop).filter((index) => items[index]);
      expect([...iterIndex(items.values(), 1, { start, stop })]).toEqual(expected);
    }),
  ));
