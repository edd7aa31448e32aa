import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { aggregate, chunked, countBy, equals, hash, range, seededRandom } from '../../index.ts';
import {
  aggregatePartial,
  approxDistinct,
  approxQuantile,
  approxTop,
  finishPartial,
  mergePartials,
  quantile,
} from '../index.ts';

const inParts = (items, size, spec) =>
  finishPartial(
    mergePartials(
      [...chunked(items, size)].map((part) => aggregatePartial(part, spec)),
      spec,
    ),
    spec,
  );

describe('approxDistinct', () => {
  test.each([
    ['integers', (i) => i],
    ['ids', (i) => `user-${i}`],
    ['pairs', (i) => [i % 100, Math.floor(i / 100)]],
  ])('has a standard error under 1 in 100 on %s', (_, make) => {
    const sizes = [600, 2000, 5000, 10_000, 20_000, 30_000, 45_000, 80_000];
    const errors = sizes.map(
      (size) => aggregate(range(size * 99, size * 100), approxDistinct(make)) / size - 1,
    );
    expect(Math.hypot(...errors) / Math.sqrt(errors.length)).toBeLessThan(0.01);
  });

  test('counts a few exactly, by value', () => {
    class Id {
      [equals] = () => true;
      [hash] = () => 1;
    }
    const same = [
      [0, -0],
      [
        { a: 1, b: 2 },
        { b: 2, a: 1 },
      ],
      [new Set([1, 2]), new Set([2, 1])],
      [new Date(1), new Date(1)],
      [new Id(), new Id()],
    ];
    const others = [
      '0',
      0n,
      null,
      undefined,
      'null',
      NaN,
      [],
      [[]],
      {},
      ['a', 'b'],
      ['ab'],
      new Map([
        ['a', 1],
        ['b', 2],
      ]),
    ];
    expect(aggregate([...same.flat(), ...others], approxDistinct())).toBe(
      same.length + others.length,
    );
  });

  test('merges to just what one pass gives, in bounded space', () => {
    const items = Array.from(range(9000), (i) => i % 5000);
    for (const size of [400, 4400])
      expect(inParts(items, size, approxDistinct())).toBe(aggregate(items, approxDistinct()));
    expect(JSON.stringify(aggregatePartial(items, approxDistinct())).length).toBeLessThan(17_000);
  });

  test('refuses what has no hash that other processes share', () => {
    const cycle = [];
    cycle.push(cycle, cycle);
    expect(() => aggregate([Symbol()], approxDistinct())).toThrow(TypeError);
    expect(() => aggregate([cycle], approxDistinct())).toThrow(/contains itself/);
  });
});

test('approxQuantile is within 1 in 100 at any scale, and merges exactly', () => {
  const sizes = fc.array(
    fc.oneof(fc.double({ min: 1e-300, noNaN: true, noDefaultInfinity: true }), fc.nat(20)),
    { minLength: 1, maxLength: 60 },
  );
  fc.assert(
    fc.property(sizes, fc.constantFrom(1, -1), fc.nat(100), (all, sign, percent) => {
      const values = all.map((size) => sign * size);
      const exact = aggregate(values, quantile(percent / 100));
      const estimate = aggregate(values, approxQuantile(percent / 100));
      expect(Math.abs(estimate - exact)).toBeLessThanOrEqual(Math.abs(exact) / 100);
      expect(inParts(values, 7, approxQuantile(percent / 100))).toBe(estimate);
    }),
  );
});

describe('approxTop', () => {
  const random = seededRandom(1);
  const skewed = Array.from(range(20_000), () => Math.floor(random() ** -3));
  const exact = countBy(skewed);
  const spec = approxTop(100, undefined, { capacity: 100 });

  test.each([
    ['in one pass', () => aggregate(skewed, spec)],
    [
      'with the commonest last',
      () =>
        aggregate(
          skewed.toSorted((a, b) => b - a),
          spec,
        ),
    ],
    ['from parts', () => inParts(skewed, 1500, spec)],
  ])('keeps its bounds on skewed data, %s', (_, run) => {
    const top = run();
    expect(top.slice(0, 3).map(({ value }) => value)).toEqual([1, 2, 3]);
    expect(top.some(({ error }) => error > 0)).toBe(true);
    for (const { value, count, error } of top) {
      expect(exact.get(value)).toBeGreaterThanOrEqual(count);
      expect(exact.get(value)).toBeLessThanOrEqual(count + error);
      expect(error).toBeLessThanOrEqual(skewed.length / 100);
    }
  });

  test('gives k values even when all are equally rare', () => {
    for (const size of [200, 201, 302]) expect(aggregate(range(size), spec)).toHaveLength(100);
  });
});
