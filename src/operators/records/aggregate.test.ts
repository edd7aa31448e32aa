import { expect, test } from 'vitest';
import { count, reduce, sum, toArray } from '../../aggregates/index.ts';
import { aggregate, aggregateBy, range, seq, toAsync } from '../../index.ts';

test('groups by value, in order of first appearance', () => {
  const groups = seq([3, 2, 5, 4, 7]).aggregateBy((n) => [n % 2], { n: count(), all: toArray() });
  expect([...groups]).toEqual([
    [[1], { n: 3, all: [3, 5, 7] }],
    [[0], { n: 2, all: [2, 4] }],
  ]);
  expect(groups.get([0]).n).toBe(2);
});

test('a long pipeline feeds every aggregator', () => {
  const spec = { n: count(), total: sum(), twice: sum((n) => 2 * n), odd: count((n) => n % 2) };
  expect(
    seq(range(1e5))
      .aggregateBy((n) => n < 10, spec)
      .get(false),
  ).toEqual({ n: 99_990, total: 4_999_949_955, twice: 9_999_899_910, odd: 49_995 });
});

test('takes an aggregator written as a class', () => {
  class Scaled {
    #factor = 10;
    start = () => 0;
    add(total, n) {
      return total + n * this.#factor;
    }
    finish(total) {
      return total + this.#factor;
    }
  }
  expect(aggregate([1, 2], new Scaled())).toBe(40);
});

test("a built-in aggregator's methods work in one of the user's own", () => {
  const lengths = sum((word) => word.length);
  const skipping = { ...lengths, add: (state, word) => (word ? lengths.add(state, word) : state) };
  expect(aggregate(['ab', null, 'c'], skipping)).toBe(3);
});

test('any field name is data', () => {
  const result = aggregate([1], { add: sum(), start: count(), ['__proto__']: count() });
  expect(Object.entries(result)).toEqual([
    ['add', 1],
    ['start', 1],
    ['__proto__', 1],
  ]);
  expect(aggregate([1], {})).toEqual({});
});

test.each([
  [count, /spec must be an aggregator, such as count\(\)/],
  [[count()], /spec must be/],
  [{ n: count }, /spec\.n must be an aggregator/],
  [{ n: { add() {} } }, /spec\.n\.start must be a function/],
])('refuses a bad spec at the call', (spec, message) => {
  expect(() => aggregateBy([], String, spec)).toThrow(message);
});

test.each([count(async () => false), reduce(async () => 0, 0)])(
  'refuses a promise from a callback',
  async (n) => {
    await expect(aggregate(toAsync([1]), { n })).rejects.toThrow(
      /spec\.n must not return a promise/,
    );
  },
);
