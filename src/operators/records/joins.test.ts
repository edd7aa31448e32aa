import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  antiJoin,
  count,
  descending,
  fullJoin,
  innerJoin,
  leftJoin,
  semiJoin,
  sorted,
  take,
  toArray,
  toAsync,
} from '../../index.ts';

const matches = (item, others) => others.filter((other) => other.k === item.k);
const leftPairs = (left, right) =>
  left.flatMap((l) =>
    (matches(l, right).length ? matches(l, right) : [undefined]).map((r) => [l, r]),
  );
const MODELS = [
  [innerJoin, (left, right) => leftPairs(left, right).filter(([, r]) => r)],
  [leftJoin, leftPairs],
  [
    fullJoin,
    (left, right) => [
      ...leftPairs(left, right),
      ...right.filter((r) => !matches(r, left).length).map((r) => [undefined, r]),
    ],
  ],
  [semiJoin, (left, right) => left.filter((l) => matches(l, right).length)],
  [antiJoin, (left, right) => left.filter((l) => !matches(l, right).length)],
];
const rows = fc
  .array(fc.option(fc.nat(6)), { maxLength: 12 })
  .map((keys) => keys.map((k, id) => ({ k, id })));

describe.each(MODELS.map(([join, model]) => ({ name: join.name, join, model })))(
  '$name',
  ({ name, join, model }) => {
    test('equals nested loops, with keys compared by value', () => {
      fc.assert(
        fc.property(rows, rows, (left, right) => {
          expect([...join(left, right, { key: ({ k }) => [{ k }] })]).toEqual(model(left, right));
        }),
      );
    });

    test('gives the same by merging, in the order of the keys, with one side async', async () => {
      await fc.assert(
        fc.asyncProperty(rows, rows, fc.boolean(), async (a, b, reverse) => {
          const options = { key: ({ k }) => k, nullish: 'last', reverse };
          const [left, right] = [sorted(a, options), sorted(b, options)];
          const expected = sorted(model(left, right), {
            ...options,
            key: (out) => (Array.isArray(out) ? (out[0] ?? out[1]) : out).k,
          });
          expect(await toArray(join(left, toAsync(right), { ...options, sorted: true }))).toEqual(
            expected,
          );
        }),
      );
    });

    test('throws on disorder, even after the other side has ended', () => {
      const options = { key: (n) => [n], sorted: true };
      expect(() => [...join([1, 3, 2], [1], options)]).toThrow(
        new RangeError(`${name}: left is not sorted: the key [2], at index 2, comes after [3]`),
      );
      expect(() => [...join([1, 2], [1, 3, 2], options)]).toThrow(/right is not sorted/);
    });
  },
);

test('a sorted join streams two endless sides', () => {
  const pairs = innerJoin(count(), count(), {
    leftKey: (n) => 2 * n,
    rightKey: (n) => 3 * n,
    sorted: true,
  });
  expect([...take(pairs, 2)]).toEqual([
    [0, 0],
    [3, 2],
  ]);
});

test('a sorted join follows compare and descending', () => {
  const compare = (a, b) => a.toLowerCase().localeCompare(b.toLowerCase());
  expect([...innerJoin('aB', 'Ab', { key: (c) => c, compare, sorted: true })].join(' ')).toBe(
    'a,A B,b',
  );
  for (const isSorted of [true, false]) {
    expect([...semiJoin('cba', 'ca', { key: descending, sorted: isSorted })]).toEqual(['c', 'a']);
  }
});

test('undefined and NaN are ordinary items and keys', () => {
  const items = [undefined, NaN];
  expect([...innerJoin(items, items, { key: (x) => x })]).toEqual(items.map((x) => [x, x]));
});

test('equality: identity matches only the same object', () => {
  const [a, b] = [[1], [1]];
  expect([...semiJoin([a, b], [b], { key: (x) => x, equality: 'identity' })]).toHaveLength(1);
});

test.each([
  [undefined, /options must be an object/],
  [{}, /innerJoin: key must be a function/],
  [{ leftKey: String }, /rightKey must be a function/],
  [{ key: String, compare: () => 0 }, /sorted must be true when compare is given/],
])('refuses the options %j at the call', (options, message) => {
  expect(() => innerJoin([], [], options)).toThrow(message);
});
