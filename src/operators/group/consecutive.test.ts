import fc from 'fast-check';
import { consecutiveGroups, consecutiveRanges, range, take } from 'iterloom';
import { expect, test } from 'vitest';

test('fractional steps are exact', () => {
  const items = [170, 170.05, 170.1, 170.15, 171.05, 171.1, 171.15, 171.2];
  expect([...consecutiveGroups(items, { step: 0.05 })]).toEqual([
    items.slice(0, 4),
    items.slice(4),
  ]);
  expect([...consecutiveRanges(items, { step: 0.05 })]).toEqual([
    [170, 170.15],
    [171.05, 171.2],
  ]);
  expect([...consecutiveRanges([0.1, 1.1, 2.1, 3.1000001])]).toEqual([
    [0.1, 2.1],
    [3.1000001, 3.1000001],
  ]);
});

test('any range is one run', () => {
  const numerators = fc.integer({ min: -500, max: 500 });
  const fractions = fc
    .tuple(numerators, fc.integer({ min: 1, max: 2000 }))
    .map(([a, b]) => a / b + 0);
  fc.assert(
    fc.property(fractions, fractions.filter(Boolean), (start, step) => {
      const items = [...take(range(start, Math.sign(step) * 1e6, step), 40)];
      expect([...consecutiveGroups(items, { step })]).toEqual([items]);
    }),
  );
});

test('takes keys, bigints and falling steps', () => {
  expect([...consecutiveGroups('abd', { key: (letter) => letter.charCodeAt(0) })]).toEqual([
    ['a', 'b'],
    ['d'],
  ]);
  const big = 2n ** 70n;
  expect([...consecutiveRanges([big, big + 1n, big + 3n])]).toEqual([
    [big, big + 1n],
    [big + 3n, big + 3n],
  ]);
  expect([...consecutiveRanges([6n, 4n, 2n], { step: -2n })]).toEqual([[6n, 2n]]);
});

test('NaN and Infinity join no run, and text is no number', () => {
  expect([...consecutiveGroups([NaN, NaN, Infinity, Infinity])]).toHaveLength(4);
  expect(() => [...consecutiveGroups(['1'])]).toThrow(TypeError);
  expect(() => consecutiveRanges([], { step: NaN })).toThrow(RangeError);
});
