import fc from 'fast-check';
import {
  circularShifts,
  combinations,
  combinationsWithReplacement,
  derangements,
  distinctCombinations,
  distinctPermutations,
  first,
  ilen,
  partitions,
  permutations,
  powerset,
  powersetOfSets,
  range,
  repeat,
  setPartitions,
  take,
  unmirroredPermutations,
} from 'iterloom';
import { expect, test } from 'vitest';

const pools = fc.array(fc.nat(2), { maxLength: 5 });

/** Every row of `r` indices below `n`, in order. */
const rows = (n, r) =>
  r === 0 ? [[]] : rows(n, r - 1).flatMap((row) => [...range(n)].map((i) => [...row, i]));
const allDiffer = (row) => new Set(row).size === row.length;
const rises = (gap) => (row) => row.every((index, i) => i === 0 || index >= row[i - 1] + gap);
const once = (list) => [...new Map(list.map((row) => [String(row), row])).values()];
const withoutMirrors = (list) =>
  list.reduce(
    (kept, row) =>
      kept.some((k) => String(k) === String(row.toReversed())) ? kept : [...kept, row],
    [],
  );

test.each([
  { fn: permutations, keep: allDiffer },
  { fn: combinations, keep: rises(1) },
  { fn: combinationsWithReplacement, keep: rises(0) },
  { fn: derangements, keep: (row) => allDiffer(row) && row.every((index, i) => index !== i) },
  { fn: distinctCombinations, keep: rises(1), then: once },
  { fn: distinctPermutations, keep: allDiffer, then: (list) => once(list).sort() },
  { fn: unmirroredPermutations, keep: allDiffer, then: withoutMirrors },
])('$fn.name equals brute force', ({ fn, keep, then = (list) => list }) => {
  fc.assert(
    fc.property(fc.oneof(pools, fc.shuffledSubarray([0, 1, 2, 3, 4])), fc.nat(5), (pool, r) => {
      const expected = rows(pool.length, r)
        .filter(keep)
        .map((row) => row.map((i) => pool[i]));
      expect([...fn(pool, r)]).toEqual(then(expected));
    }),
  );
  expect(() => fn([], -1)).toThrow(RangeError);
});

test('distinctCombinations skips the right items in a longer pool', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(3), { minLength: 8, maxLength: 11 }), fc.nat(6), (pool, r) => {
      expect([...distinctCombinations(pool, r)]).toEqual(once([...combinations(pool, r)]));
    }),
    { numRuns: 40 },
  );
});

test('items are distinct by value unless told otherwise, and each is used once', () => {
  const pool = [{ n: 2 }, { n: 1 }, { n: 2 }];
  const places = [...distinctPermutations(pool)].map((row) =>
    row.map((item) => pool.indexOf(item)).join(''),
  );
  expect(places).toEqual(['021', '012', '102']);
  const sizes = (options) =>
    [
      distinctPermutations(pool, 3, options),
      distinctCombinations(pool, 1, options),
      unmirroredPermutations(pool, 1, options),
      powersetOfSets(pool, options),
    ].map((results) => ilen(results));
  expect([sizes({}), sizes({ equality: 'identity' })]).toEqual([
    [3, 2, 2, 4],
    [6, 3, 3, 8],
  ]);
  expect([...powersetOfSets(pool)].at(-1).has({ n: 1 })).toBe(true);
});

test('a long pool neither overflows the stack nor delays the first results', () => {
  const n = 30_000;
  for (const results of [
    permutations(range(n)),
    derangements(range(n + 1)),
    distinctPermutations(range(n)),
    combinations(range(n), n / 2),
    powerset(range(n)),
    partitions(range(n)),
    setPartitions(range(n), { k: 2 }),
  ]) {
    expect(ilen(take(results, 3))).toBe(3);
  }
  expect(ilen(distinctCombinations([...repeat(0, n), 1], n / 2))).toBe(2);
  expect(ilen(distinctPermutations([...repeat(0, 200), 1]))).toBe(201);
  expect(first(setPartitions(range(200), { minSize: 2, maxSize: 2 }))).toHaveLength(100);
});

/** The first item stands alone, or joins each block in turn of a partition of the rest. */
function divisions([head, ...rest], k) {
  if (head === undefined || k === 0) return head === undefined && k === 0 ? [[]] : [];
  return [
    ...divisions(rest, k - 1).map((blocks) => [[head], ...blocks]),
    ...divisions(rest, k).flatMap((blocks) =>
      blocks.map((block, i) => blocks.with(i, [head, ...block])),
    ),
  ];
}

test('setPartitions equals a filter over all partitions, for every limit', () => {
  for (const n of range(8)) {
    const all = [...range(1, n + 1)].flatMap((k) => divisions([...range(n)], k));
    for (const [minSize, maxSize] of rows(5, 2)) {
      const expected = all.filter((blocks) =>
        blocks.every(({ length }) => length >= minSize && length <= maxSize),
      );
      expect(JSON.stringify([...setPartitions(range(n), { minSize, maxSize })])).toBe(
        JSON.stringify(expected),
      );
    }
    expect([...setPartitions(range(n), { k: 3 })]).toEqual(divisions([...range(n)], 3));
  }
  expect(ilen(setPartitions(range(8)))).toBe(4140);
  expect(() => setPartitions([], { k: 0 })).toThrow(RangeError);
});

test('partitions are all different, and each rejoins to the input', () => {
  for (const n of range(7)) {
    const all = [...partitions(range(n))];
    expect(new Set(all.map((runs) => runs.join('|'))).size).toBe(2 ** Math.max(0, n - 1));
    for (const runs of all) expect(runs.flat()).toEqual([...range(n)]);
  }
});

test('circularShifts ends when it is back at the start', () => {
  const shifts = (...args) => [...circularShifts(...args)].map((row) => row.join(''));
  expect([shifts('abcd', 2), shifts('abc', -4), shifts('abc', 3), shifts('')]).toEqual([
    ['abcd', 'cdab'],
    ['abc', 'cab', 'bca'],
    ['abc'],
    [],
  ]);
  expect(() => circularShifts('ab', 0)).toThrow(RangeError);
});
