import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ranking } from '../engine/options/ranking.ts';
import { descending, isSorted, mergeSorted, nSmallest, sorted } from '../index.ts';

const number = fc.oneof(
  fc.double({ noNaN: true }),
  fc.integer({ min: -3, max: 3 }),
  fc.constantFrom(0, -0),
);
const text = fc.string({ unit: fc.constantFrom('a', 'B', 'é', '😀', '\uffff'), maxLength: 3 });
const date = fc.date({ noInvalidDate: true });
const orNull = (key) => fc.oneof({ arbitrary: key, weight: 4 }, fc.constantFrom(null, undefined));
const KEYS = {
  numbers: number,
  integers: fc.integer(),
  strings: text,
  'strings with long shared parts': fc
    .array(fc.constantFrom('', '\0', '\x7f', 'a', 'ab', 'same/old/prefix/'), { maxLength: 6 })
    .map((parts) => `/${parts.join('')}`),
  'pairs of strings': fc.tuple(fc.constantFrom('prefix-one-a', 'prefix-one-b', 'p'), text),
  dates: date,
  'numbers and bigints': fc.oneof(fc.nat(9), fc.bigInt(0n, 9n)),
  'numbers or none': orNull(number),
  'strings or none, descending': orNull(text).map(descending),
  tuples: fc.tuple(fc.constantFrom('x', 'y'), orNull(fc.nat(1)).map(descending), number),
  'ragged arrays': fc.array(fc.nat(1), { maxLength: 12 }),
};

// Long enough for the keys to be ranked, and for runs of ties to be ranked again.
const manyOf = (key) =>
  fc.oneof(fc.array(key, { minLength: 400, maxLength: 700 }), fc.array(key, { minLength: 9 }));

test.each(Object.entries(KEYS))('sorts %s exactly as a stable comparison sort does', (_, key) => {
  fc.assert(
    fc.property(
      manyOf(key),
      fc.boolean(),
      fc.constantFrom('first', 'last'),
      (keys, reverse, place) => {
        const options = { reverse, nullish: /none|tuples/.test(_) ? place : undefined };
        const { compare } = ranking('test', options, { isAsync: false });
        const indexes = [...keys.keys()].sort((a, b) => compare(keys[a], keys[b]));
        expect(sorted(keys.keys(), { ...options, key: (i) => keys[i] })).toEqual(indexes);
        const inOrder = sorted(keys, options);
        expect(inOrder.every((one, i) => Object.is(one, keys[indexes[i]]))).toBe(true);
        expect(isSorted(inOrder, options)).toBe(true);
        const byIndex = { ...options, key: (i) => keys[i] };
        const thirds = [0, 1, 2].map((part) => indexes.filter((i) => Math.floor(i / 250) === part));
        expect([...mergeSorted(...thirds, byIndex)]).toEqual(indexes);
        if (!reverse) expect(nSmallest(keys.keys(), 20, byIndex)).toEqual(indexes.slice(0, 20));
      },
    ),
    { numRuns: 8 },
  );
});

test.each([NaN, undefined, '1', new Date(1)])('finds %s among many numbers', (odd) => {
  const items = Array.from({ length: 500 }, (_, i) => (i === 300 ? odd : (i * 7) % 500));
  expect(() => sorted(items)).toThrow(/^sorted: cannot order/);
  expect(() => sorted(items, { key: (item) => [0, item] })).toThrow(/^sorted: cannot order/);
  expect(() => nSmallest(items, 2)).toThrow(/^nSmallest: cannot order/);
});

test('never looks past the item in which key arrays differ', () => {
  const keys = Array.from({ length: 500 }, (_, i) => [-i, {}]);
  expect(sorted(keys)).toEqual(keys.toReversed());
});

test('keeps ties in order in input that descends, and in long input', () => {
  expect(sorted([3, 0, -0, -1])).toEqual([-1, 0, -0, 3]);
  const items = Array.from({ length: 3000 }, (_, i) => Math.round(Math.sin(i) * 50) / 3);
  expect(sorted(items)).toEqual(items.toSorted((a, b) => a - b));
  const positive = items.map(Math.abs);
  expect(sorted(positive, { reverse: true })).toEqual(positive.toSorted((a, b) => b - a));
});
