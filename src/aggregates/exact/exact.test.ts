import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { aggregate, aggregateBy, TooShortError } from '../../index.ts';
import {
  approxQuantile,
  count,
  distinct,
  first,
  last,
  max,
  mean,
  min,
  quantile,
  reduce,
  standardDeviation,
  sum,
  toArray,
  variance,
} from '../index.ts';

const CASES = readFileSync(
  new URL('../../../test/aggregates/numpy-cases.jsonl', import.meta.url),
  'utf8',
)
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

const expectNear = (actual, expected, share) =>
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(Math.abs(expected) * share);

test.each(CASES)('agrees with NumPy on $name', ({ values, quantiles, ...numpy }) => {
  for (const [q, expected] of quantiles) expect(aggregate(values, quantile(q))).toBe(expected);
  expectNear(aggregate(values, mean()), numpy.mean, 1e-14);
  expectNear(aggregate(values, variance()), numpy.variance, 1e-12);
  const deviation = standardDeviation(undefined, { sample: true, default: null });
  expectNear(aggregate(values, deviation), numpy.sampleDeviation, 1e-12);
});

test('no items: a count is 0, and a mean throws unless it has a default', () => {
  expect(aggregate([], { a: count(), b: sum(), c: toArray(), d: distinct() })).toEqual({
    a: 0,
    b: 0,
    c: [],
    d: 0,
  });
  const quantiles = [quantile, approxQuantile].map((make) => make.bind(null, 0.5));
  for (const make of [mean, min, max, first, last, variance, standardDeviation, ...quantiles]) {
    expect(() => aggregate([], make())).toThrow(TooShortError);
    expect(aggregate([], make(undefined, { default: undefined }))).toBeUndefined();
  }
});

test('undefined is an item like any other', () => {
  expect(aggregate([undefined, 1, undefined], { a: first(), b: last(), c: distinct() })).toEqual({
    a: undefined,
    b: undefined,
    c: 2,
  });
});

test.each([sum(), mean(), variance(), quantile(0.5), approxQuantile(0.5), min(), max()])(
  '$name refuses text and null among numbers',
  (aggregator) => {
    for (const odd of ['2', null]) expect(() => aggregate([1, odd], aggregator)).toThrow(TypeError);
  },
);

test('extreme numbers', () => {
  expect(aggregate([1e16, 1, -1e16], sum())).toBe(1);
  expect(aggregate([2n ** 70n, 1n], sum())).toBe(2n ** 70n + 1n);
  expect(aggregate([1.5e308, 1.5e308], mean())).toBe(1.5e308);
  expect(aggregate([-1.5e308, 1.5e308], quantile(0.5))).toBe(0);
  expect(aggregate([1, Infinity, Infinity], quantile(0.75))).toBe(Infinity);
  for (const make of [quantile, approxQuantile]) {
    expect(() => aggregate([NaN], make(0.5))).toThrow(/NaN/);
    expect(() => make(95)).toThrow(/q must be from 0 to 1, got 95/);
  }
});

test('min and max keep the first of equals', () => {
  const byLength = { key: (word) => word.length };
  expect(
    aggregate(['ab', 'c', 'de', 'f'], { a: min(undefined, byLength), b: max(undefined, byLength) }),
  ).toEqual({ a: 'c', b: 'ab' });
});

test('reduce gives each key its own initial value', () => {
  const initial = { seen: [] };
  const note = (total, n) => (total.seen.push(n), total);
  const groups = aggregateBy([1, 2, 3], (n) => n % 2, reduce(note, initial));
  expect([...groups.values(), initial]).toEqual([{ seen: [1, 3] }, { seen: [2] }, { seen: [] }]);
  expect(() => reduce(note)).toThrow(/initial value/);
});
