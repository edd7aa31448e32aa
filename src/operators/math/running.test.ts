import fc from 'fast-check';
import {
  chain,
  cycle,
  last,
  mean,
  range,
  repeat,
  runningMax,
  runningMean,
  runningMedian,
  runningMin,
  runningStatistics,
  take,
} from 'iterloom';
import { expect, test } from 'vitest';

function statisticsOf(values) {
  const sorted = values.toSorted((a, b) => (a > b) - (a < b));
  const size = values.length;
  const median = (sorted[(size - 1) >> 1] + sorted[size >> 1]) / 2;
  return {
    size,
    minimum: sorted[0],
    median,
    maximum: sorted.at(-1),
    mean: values.reduce((a, b) => a + b) / size,
  };
}

test('every statistic equals that of the window, computed afresh', () => {
  const value = fc.oneof(
    { arbitrary: fc.integer({ min: -9, max: 9 }), weight: 20 },
    fc.constantFrom(Infinity, -Infinity),
  );
  const windows = fc.option(fc.integer({ min: 1, max: 8 }), { nil: undefined });
  fc.assert(
    fc.property(
      fc.array(value, { maxLength: 50, size: 'max' }),
      windows,
      fc.nat(2),
      (noise, window, trend) => {
        const values = noise.map((x, i) => x + (trend - 1) * 5 * i);
        const expected = values.map((_, i) =>
          statisticsOf(values.slice(0, i + 1).slice(-(window ?? 0))),
        );
        expect([...runningStatistics(values, { window })]).toEqual(expected);
        const parts = {
          minimum: runningMin,
          median: runningMedian,
          maximum: runningMax,
          mean: runningMean,
        };
        for (const [part, fn] of Object.entries(parts))
          expect([...fn(values, { window })]).toEqual(expected.map((all) => all[part]));
      },
    ),
  );
});

test('the mean does not drift, and forgets whatever has left the window', () => {
  expect(last(runningMean(repeat(0.1, 2 ** 17)))).toBe(0.1);
  for (const outlier of [NaN, Infinity, 1e300]) {
    const values = chain(take(cycle([outlier, 1e17, 0.1, -outlier]), 1001), [1e-9, 1e-9]);
    expect(last(runningMean(values, { window: 2 }))).toBe(1e-9);
  }
  expect(last(runningMean([5, 1e16, 3, -1e16], { window: 3 }))).toBe(1);
});

test('a mean or median is finite where only the sum overflows', () => {
  const huge = [2 ** 1023, 2 ** 1023];
  expect([mean(huge), last(runningMean(huge)), last(runningMedian(huge))]).toEqual(
    Array(3).fill(2 ** 1023),
  );
});

test('bigints give numbers, except as extremes', () => {
  expect([
    mean([1n, 2n]),
    last(runningMean([1n, 2n])),
    last(runningMedian([1n, 2n])),
    last(runningMax([1n, 2n])),
  ]).toEqual([1.5, 1.5, 1.5, 2n]);
});

test('extremes take keys, prefer the first of equals, and compare a few times an item', () => {
  const words = ['bb', 'aa', 'c', 'dd', 'ee'];
  expect([...runningMax(words, { window: 3, key: (w) => w.length })]).toEqual([
    'bb',
    'bb',
    'bb',
    'aa',
    'dd',
  ]);
  let calls = 0;
  expect(last(runningMin(range(5000), { window: 1000, compare: (a, b) => (calls++, a - b) }))).toBe(
    4000,
  );
  expect(calls).toBeLessThan(3 * 5000);
});

test.each([runningMin, runningMax, runningMedian, runningStatistics].map((fn) => ({ fn })))(
  '$fn.name refuses what has no order, and an empty window',
  ({ fn }) => {
    for (const item of [NaN, null]) expect(() => [...fn([item], { window: 1 })]).toThrow(TypeError);
    expect(() => fn([], { window: 0 })).toThrow(RangeError);
  },
);
