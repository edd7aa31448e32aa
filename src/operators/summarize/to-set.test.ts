import { allEqual, allUnique, includes, join, sumBy, toMap, toSet } from 'iterloom';
import { expect, test } from 'vitest';

test('equality is by value, unless it is by identity', () => {
  const items = [[1], [1]];
  const answers = (options) => [
    toSet(items, options).size,
    toMap(
      items.map((key) => [key, 0]),
      options,
    ).size,
    includes(items, [1], options),
    allEqual(items, options),
    allUnique(items, options),
  ];
  expect(answers({})).toEqual([1, 1, true, true, false]);
  expect(answers({ equality: 'identity' })).toEqual([2, 2, false, false, true]);
});

test('toMap refuses what is no entry', () => {
  expect(() => toMap(['ab'])).toThrow('toMap: an entry must be [key, value], got "ab"');
});

test('join treats nothing as special', () => {
  expect(join([null, undefined, Symbol('s'), ''])).toBe('null,undefined,Symbol(s),');
  expect(() => join([], 1)).toThrow(TypeError);
});

test('sumBy is compensated, and takes bigints', () => {
  expect(sumBy(Array(10).fill(0.1), () => 'k', Number).get('k')).toBe(1);
  expect(sumBy([1, 2], () => 'k', BigInt).get('k')).toBe(3n);
});
