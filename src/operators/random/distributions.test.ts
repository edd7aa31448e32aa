import {
  combinations,
  count,
  countBy,
  derangements,
  distinctPermutations,
  permutations,
  product,
  randomCombination,
  randomCombinationWithReplacement,
  randomDerangement,
  randomPermutation,
  randomProduct,
  range,
  repeat,
  repeatFunc,
  sample,
  seededRandom,
  shuffled,
  TooShortError,
  UnequalIterablesError,
} from 'iterloom';
import { expect, test } from 'vitest';
import { expectReleased, spy } from '../../../test/support/spy.ts';

const DRAWS = 12_000;
const text = (row) => row.join('');
const evenly = (rows) => [...rows].map((row) => [text(row), 1]);

/** Pearson's test, with a bound that a right distribution passes for all but 1 seed in 1,000. */
function expectDistribution(draw, weighted) {
  const random = seededRandom('distributions');
  const seen = countBy(repeatFunc(() => text(draw({ random })), DRAWS));
  const expected = new Map();
  const total = weighted.reduce((sum, [, weight]) => sum + weight, 0);
  for (const [key, weight] of weighted)
    expected.set(key, (expected.get(key) ?? 0) + (DRAWS * weight) / total);
  expect([...seen.keys()].sort()).toEqual([...expected.keys()].sort());
  const misfit = [...expected].reduce((sum, [key, n]) => sum + (seen.get(key) - n) ** 2 / n, 0);
  expect(misfit).toBeLessThan(expected.size + 5 * Math.sqrt(2 * expected.size));
}

const WEIGHTS = { a: 1, b: 2, c: 3, d: 6 };
const inTurn = [...permutations('abcd', 2)].flatMap(([x, y]) => {
  const chance = (WEIGHTS[x] * WEIGHTS[y]) / (12 - WEIGHTS[x]);
  return [
    [x + y, chance],
    [y + x, chance],
  ];
});

test.each([
  [(o) => shuffled('abcd', o), evenly(permutations('abcd'))],
  [
    (o) => shuffled('aabb', { ...o, mustDiffer: true }),
    evenly(distinctPermutations('aabb')).slice(1),
  ],
  [(o) => sample('abcdefg', 2, o), evenly(permutations('abcdefg', 2))],
  [(o) => sample(range(100), 1, o), evenly(product(range(100)))],
  [(o) => sample('abc', 5, o), evenly(permutations('abc'))],
  [(o) => sample('abcd', 2, { ...o, counts: [3, 0, 1, 2] }), evenly(permutations('aaacdd', 2))],
  [(o) => sample('ab', 1, { ...o, counts: [1e12, 3e12] }), evenly(product('abbb'))],
  [(o) => sample('abcde', 2, { ...o, weights: [1, 2, 3, 6, 0] }), inTurn],
  [(o) => sample('ab', 1, { ...o, weights: [1e-320, 3e-320] }), evenly(product('abbb'))],
  [
    (o) => randomProduct('ab', 'xyz', { ...o, repeat: 2 }),
    evenly(product('ab', 'xyz', { repeat: 2 })),
  ],
  [(o) => randomPermutation('abcd', o), evenly(permutations('abcd'))],
  [(o) => randomPermutation('abcde', { ...o, r: 2 }), evenly(permutations('abcde', 2))],
  [(o) => randomCombination('abcdef', 3, o), evenly(combinations('abcdef', 3))],
  [
    (o) => randomCombinationWithReplacement('abc', 2, o),
    evenly([...product('abc', 'abc')].map((row) => row.sort())),
  ],
  [(o) => randomDerangement('abcd', o), evenly(derangements('abcd'))],
  [(o) => randomDerangement('abcdef', o), evenly(derangements('abcdef'))],
])('%s has the right distribution', expectDistribution);

test('seededRandom keeps its sequence', () => {
  const start = (seed) => [...repeatFunc(seededRandom(seed), 3)];
  expect(start(42)).toEqual([0.2211986119669892, 0.04609321637882979, 0.9755357941497464]);
  expect(start('iterloom')).toEqual([0.9401737162807196, 0.8130978491875105, 0.871797837762585]);
  expect([start(42n), start('42')]).toEqual([start(42), start(42)]);
  expect(() => seededRandom()).toThrow(TypeError);
});

test('neighbouring seeds start with unrelated numbers', () => {
  let seed = 0;
  const digits = () => [...repeatFunc(seededRandom(seed++), 2)].map((x) => Math.floor(x * 8));
  expectDistribution(digits, evenly(product(range(8), range(8))));
});

test.each([0, 0.5, 1 - 2 ** -53])(
  'a random that always gives %d still gives a valid result',
  (value) => {
    const random = () => value;
    const pool = [...range(30)];
    const deranged = randomDerangement(pool, { random });
    expect([new Set(deranged).size, deranged.filter((item, i) => item === i)]).toEqual([30, []]);
    expect(shuffled([[1], [1], [2]], { random, mustDiffer: true })).not.toEqual([[1], [1], [2]]);
    for (const weights of [undefined, repeat(1)])
      expect(new Set(sample(pool, 5, { random, weights })).size).toBe(5);
  },
);

test('with nothing to pick, the result is empty', () => {
  const endless = [
    sample(count(), 0),
    sample(count(), 0, { weights: count() }),
    randomCombination(count(), 0),
  ];
  const empty = [
    shuffled([]),
    randomDerangement([]),
    randomProduct(),
    randomCombinationWithReplacement([], 0),
  ];
  expect([...endless, ...empty]).toEqual(Array(7).fill([]));
});

test('sample waits for async weights, and closes both sources on every way out', async () => {
  const sources = (weights) => [
    spy([...'abc'], { isAsync: true }),
    spy(weights, { isAsync: true }),
  ];
  const [fine, short, bad] = [[0, 1, 0, 9], [1], [1, -1, 1]].map(sources);
  expect(await sample(fine[0], 2, { weights: fine[1] })).toEqual(['b']);
  await expect(sample(short[0], 2, { weights: short[1] })).rejects.toThrow(UnequalIterablesError);
  await expect(sample(bad[0], 2, { weights: bad[1] })).rejects.toThrow(RangeError);
  expectReleased(...fine, ...short, ...bad);
});

test.each([
  [() => sample('ab', 3, { strict: true }), TooShortError],
  [() => sample('ab', 2, { strict: true, weights: [1, 0] }), TooShortError],
  [() => sample('ab', 1, { counts: [1, 0.5] }), RangeError],
  [() => sample('ab', 1, { counts: [1, 1], weights: [1, 1] }), TypeError],
  [() => sample('ab', -1), RangeError],
  [() => shuffled([[1], [1]], { mustDiffer: true }), RangeError],
  [() => shuffled('ab', { random: () => 1 }), RangeError],
  [() => shuffled('ab', { random: 42 }), TypeError],
  [() => randomProduct('ab', ''), TooShortError],
  [() => randomPermutation('ab', { r: 3 }), TooShortError],
  [() => randomCombination('ab', 3), TooShortError],
  [() => randomCombinationWithReplacement('', 1), TooShortError],
  [() => randomDerangement('a'), TooShortError],
])('%s throws', (call, Kind) => {
  expect(call).toThrow(Kind);
});
