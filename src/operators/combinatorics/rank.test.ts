import fc from 'fast-check';
import {
  combinationIndex,
  combinations,
  combinationsWithReplacement,
  combinationWithReplacementIndex,
  nthCombination,
  nthCombinationWithReplacement,
  nthPermutation,
  nthProduct,
  permutationIndex,
  permutations,
  product,
  productIndex,
  range,
} from 'iterloom';
import { describe, expect, test } from 'vitest';

const copies = (pool, r) => Array(r).fill(pool);

describe.each([
  ['permutations', permutations, nthPermutation, permutationIndex],
  ['combinations', combinations, nthCombination, combinationIndex],
  [
    'combinations with replacement',
    combinationsWithReplacement,
    nthCombinationWithReplacement,
    combinationWithReplacementIndex,
  ],
  [
    'products',
    (pool, r) => product(...copies(pool, r)),
    (pool, r, index) => nthProduct(copies(pool, r), index),
    (row, pool, options) => productIndex(row, copies(pool, row.length), options),
  ],
])('%s', (_, list, nth, indexOf) => {
  test('are ranked and unranked as they are listed, repeats at their first index', () => {
    fc.assert(
      fc.property(fc.array(fc.nat(4), { maxLength: 4 }), fc.nat(4), (pool, r) => {
        const all = [...list(pool, r)];
        const texts = all.map(String);
        expect(all.map((_, i) => nth(pool, r, i))).toEqual(all);
        expect(all.map((_, i) => nth(pool, r, BigInt(i - all.length)))).toEqual(all);
        expect(all.map((row) => indexOf(row, pool))).toEqual(
          texts.map((text) => texts.indexOf(text)),
        );
        for (const index of [all.length, -all.length - 1])
          expect(() => nth(pool, r, index)).toThrow(/index must be within/);
      }),
      { numRuns: 60 },
    );
  });

  test('ranking undoes unranking past 2^53, as a bigint only', () => {
    fc.assert(
      fc.property(fc.bigInt({ min: 2n ** 53n, max: 10n ** 25n }), (index) => {
        const row = nth(range(100), 40, index);
        expect(indexOf(row, range(100), { bigint: true })).toBe(index);
        expect(() => indexOf(row, range(100))).toThrow(/bigint: true/);
      }),
      { numRuns: 10 },
    );
  });

  test('items are found by value, and a stranger is named', () => {
    expect(indexOf([[2]], [[1], [2]])).toBe(1);
    expect(() => indexOf([[2]], [[1], [2]], { equality: 'identity' })).toThrow(RangeError);
    expect(() => indexOf('az', 'abc')).toThrow(/"z" does not fit/);
  });

  test('bad arguments are refused', () => {
    expect(() => nth('abc', 1, 2 ** 53)).toThrow(/bigint/);
    expect(() => nth('abc', 1, '0')).toThrow(TypeError);
    expect(() => nth(42, 1, 0)).toThrow(/pool must be a sync iterable/);
  });
});

test('an element of the wrong length or order has no index', () => {
  expect(() => productIndex('a', ['a', 'b'])).toThrow(RangeError);
  expect(() => permutationIndex('aa', 'ab')).toThrow(RangeError);
  expect(() => combinationIndex('ba', 'abc')).toThrow(RangeError);
  expect(() => combinationIndex('abc', 'ab')).toThrow(RangeError);
  expect(() => combinationWithReplacementIndex('ba', 'ab')).toThrow(RangeError);
});
