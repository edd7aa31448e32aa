import fc from 'fast-check';
import { interleaveEvenly, interleaveRandomly, roundRobin, seededRandom } from 'iterloom';
import { expect, test } from 'vitest';

const tagged = fc
  .array(fc.nat(12), { maxLength: 5 })
  .map((lengths) => lengths.map((length, source) => Array.from({ length }, (_, i) => [source, i])));

test('every item comes once, in its own source’s order', () => {
  fc.assert(
    fc.property(tagged, (sources) => {
      for (const mixed of [
        interleaveEvenly(sources),
        interleaveRandomly(...sources),
        roundRobin(...sources),
      ]) {
        expect([...mixed].sort((a, b) => a[0] - b[0])).toEqual(sources.flat());
      }
    }),
  );
});

test('interleaveRandomly picks each source equally often', () => {
  const random = seededRandom(1);
  const firsts = [0, 0, 0];
  for (let i = 0; i < 3000; i++)
    firsts[interleaveRandomly([0], [1, 1], [2], { random }).next().value]++;
  for (const count of firsts) expect(Math.abs(count - 1000)).toBeLessThan(90);
});

test('interleaveEvenly sizes Sets and strings, and needs lengths for the rest', () => {
  expect([...interleaveEvenly([new Set([1, 2]), '😀😁'])]).toEqual([1, '😀', 2, '😁']);
  expect(() => interleaveEvenly([[1].values()])).toThrow(/lengths/);
  expect(() => [...interleaveEvenly([[1]], { lengths: [2] })]).toThrow(/source 1 is short/);
});
