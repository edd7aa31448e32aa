import fc from 'fast-check';
import { range, seq } from 'iterloom';
import { expect, test } from 'vitest';

const HUGE = 2 ** 40;

test('a chain on a range goes straight to the items that it needs', () => {
  expect(seq(range(HUGE)).reversed().take(2).toArray()).toEqual([HUGE - 1, HUGE - 2]);
  expect(seq(range(HUGE)).slice(-2).toArray()).toEqual([HUGE - 2, HUGE - 1]);
  expect(
    seq(range(HUGE))
      .slice(5, HUGE, HUGE / 2)
      .toArray(),
  ).toEqual([5, 5 + HUGE / 2]);
  expect(
    seq(range(HUGE))
      .rlocate((n) => n % 2 === 0)
      .first(),
  ).toBe(HUGE - 2);
});

test.each([
  ['slice', (s) => s.slice(50, 80, 20), ['50', '70']],
  ['slice from the end', (s) => s.slice(-1), ['99']],
  ['rlocate', (s) => s.rlocate((n) => n === 98).take(1), ['99', '98']],
])('%s reads no other element of an array', (_, build, expected) => {
  const read = [];
  const get = (items, key) => (/^\d+$/.test(String(key)) && read.push(key), items[key]);
  build(seq(new Proxy([...range(100)], { get }))).toArray();
  expect(read).toEqual(expected);
});

const bound = fc.option(fc.integer({ min: -12, max: 12 }), { nil: undefined });
const stride = fc.integer({ min: -3, max: 3 }).filter(Boolean);
const stages = fc.oneof(
  fc.constant((s) => s.reversed()),
  fc.tuple(bound, bound, stride).map((args) => (s) => s.slice(...args)),
  fc
    .integer({ min: 1, max: 4 })
    .map((windowSize) => (s) => s.rlocate((a, b = 1) => (a + 2 * b) % 3, { windowSize })),
);

test('going by index gives what reading every item does, after any that were read first', () => {
  fc.assert(
    fc.property(stages, fc.nat(10), fc.nat(3), fc.nat(2), (stage, length, readFirst, kind) => {
      const items = range(3, 3 + 2 * length, 2);
      const observe = (source) => {
        const chain = seq(source);
        const result = stage(chain);
        for (let i = 0; i < readFirst; i++) chain.next();
        return [result.toArray(), chain.toArray()];
      };
      const source = [items, [...items], Int32Array.from(items)][kind];
      expect(observe(source)).toEqual(observe(generate(items)));
    }),
    { numRuns: 2000 },
  );
});

function* generate(items) {
  yield* items;
}
