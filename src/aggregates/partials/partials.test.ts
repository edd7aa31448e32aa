import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ValueMap, ValueSet } from '../../collections/index.ts';
import { aggregate, aggregateBy, range, toAsync } from '../../index.ts';
import * as all from '../index.ts';

const {
  aggregatePartial,
  aggregatePartialBy,
  count,
  finishPartial,
  finishPartialBy,
  mergePartials,
} = all;
const none = { default: 'none' };
const SPEC = {
  count: count(),
  sum: all.sum(),
  mean: all.mean(undefined, none),
  min: all.min(undefined, none),
  max: all.max((n) => new Date(n), none),
  first: all.first(undefined, none),
  last: all.last(BigInt, none),
  toArray: all.toArray((n) => n % 3),
  reduce: all.reduce((a, b) => a ^ b, 0, { merge: (a, b) => a ^ b }),
  distinct: all.distinct((n) => [n % 4]),
  quantile: all.quantile(0.3, undefined, none),
  approxDistinct: all.approxDistinct((n) => ({ n, text: `#${n}` })),
  approxQuantile: all.approxQuantile(0.3, undefined, none),
  approxTop: all.approxTop(2, (n) => n % 5),
};
const viaJson = (value) => JSON.parse(JSON.stringify(value));
const parts = fc.array(fc.array(fc.integer({ min: -50, max: 50 })), { maxLength: 4 });

test('merged parts equal one pass, through JSON and structuredClone, with or without keys', () => {
  const key = (n) => [n % 2 ? undefined : NaN, new Date(n % 3)];
  fc.assert(
    fc.property(parts, fc.constantFrom(viaJson, structuredClone), (lists, copy) => {
      const merged = (make) =>
        copy(
          mergePartials(
            lists.map((list) => copy(make(list))),
            SPEC,
          ),
        );
      expect(
        finishPartial(
          merged((list) => aggregatePartial(list, SPEC)),
          SPEC,
        ),
      ).toEqual(aggregate(lists.flat(), SPEC));
      expect([
        ...finishPartialBy(
          merged((list) => aggregatePartialBy(list, key, SPEC)),
          SPEC,
        ),
      ]).toEqual([...aggregateBy(lists.flat(), key, SPEC)]);
    }),
    { numRuns: 20 },
  );
});

test('variances merge, even of values that are large and close', () => {
  const spec = all.variance((n) => 1e12 + n, { default: 0 });
  fc.assert(
    fc.property(parts, (lists) => {
      const merged = mergePartials(
        lists.map((list) => viaJson(aggregatePartial(list, spec))),
        spec,
      );
      expect(finishPartial(merged, spec)).toBeCloseTo(
        aggregate(lists.flat(), all.variance(undefined, { default: 0 })),
        9,
      );
    }),
  );
});

test('keeps what JSON would lose', () => {
  const items = [
    ...[undefined, -0, NaN, -Infinity, 2n ** 70n, new Date(NaN), { number: 'NaN' }, '\ud800'],
    ...[new Map([[{}, 1]]), new Set([1n]), new ValueMap([[[1], 2]]), new ValueSet([[1]])],
    ...[Float32Array.of(NaN), BigInt64Array.of(1n), JSON.parse('{"__proto__":{"a":1}}')],
  ];
  const spec = all.toArray();
  expect(finishPartial(viaJson(aggregatePartial(items, spec)), spec)).toStrictEqual(items);
});

test('leaves its input as it is, reads async sources, and ignores the order of fields', async () => {
  const part = await aggregatePartial(toAsync([1]), { a: all.toArray(), b: count() });
  const spec = { b: count(), a: all.toArray() };
  const merged = await mergePartials(toAsync([mergePartials([], spec), part, part]), spec);
  expect(finishPartial(merged, spec)).toEqual({ a: [1, 1], b: 2 });
  expect(finishPartial(part, spec)).toEqual({ a: [1], b: 1 });
});

test('version 1, as another process wrote it, reads and merges', () => {
  const stored = JSON.parse(
    readFileSync(new URL('../../../test/aggregates/partial-v1.jsonl', import.meta.url), 'utf8'),
  );
  const spec = { ...SPEC, variance: all.variance() };
  const key = (n) => n < 10;
  const later = aggregatePartialBy(range(5, 600), key, spec);
  const merged = finishPartialBy(mergePartials([stored, later], spec), spec);
  for (const [group, { variance, ...others }] of aggregateBy(
    [...range(540), ...range(5, 600)],
    key,
    spec,
  )) {
    expect(merged.get(group)).toEqual({ ...others, variance: expect.closeTo(variance, 8) });
  }
});

test('says what is wrong with a partial result', () => {
  const spec = { n: count() };
  const good = aggregatePartial([1], spec);
  const keyed = aggregatePartialBy([1], String, spec);
  expect(() => finishPartial(JSON.stringify(good), spec)).toThrow(/parse JSON text first/);
  expect(() => finishPartial({ ...good, version: 2 }, spec)).toThrow(/has version 2/);
  expect(() => finishPartial(good, { n: all.sum() })).toThrow(
    /made with the spec \[\["n","count"\]\]/,
  );
  expect(() => finishPartial(keyed, spec)).toThrow(/got one of aggregatePartialBy$/);
  expect(() => mergePartials([keyed, good], spec)).toThrow(/got one of aggregatePartial$/);
  const whole = aggregatePartial([1], SPEC);
  whole.spec.forEach(([field], at) => {
    if (field === 'reduce') return;
    expect(() => finishPartial({ ...whole, states: whole.states.with(at, 'x') }, SPEC)).toThrow(
      /is damaged/,
    );
  });
});

test('refuses what it cannot merge or store', () => {
  const cycle = {};
  cycle.self = cycle;
  expect(() => aggregatePartial([], { r: all.reduce(Math.max, 0) })).toThrow(
    /spec\.r has no merge/,
  );
  expect(() => aggregatePartial([new URL('https://example.com')], all.first())).toThrow(
    /cannot store/,
  );
  expect(() => aggregatePartial([cycle], all.first())).toThrow(/contains itself/);
});
