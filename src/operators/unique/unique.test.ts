import fc from 'fast-check';
import {
  classifyUnique,
  duplicatesEverseen,
  duplicatesJustseen,
  map,
  unique,
  uniqueInWindow,
  uniqueJustseen,
  uniqueSorted,
  uniqueToEach,
} from 'iterloom';
import { expect, test } from 'vitest';
import { expectModel, smallArrays } from '../../../test/support/models.ts';

const key = (n) => ({ group: [n % 3] });
const isNewWithin = (items, i, reach) =>
  items.slice(Math.max(0, i - reach), i).every((n) => n % 3 !== items[i] % 3);

test.each([
  ['unique', unique, Infinity, true],
  ['duplicatesEverseen', duplicatesEverseen, Infinity, false],
  ['uniqueJustseen', uniqueJustseen, 1, true],
  ['duplicatesJustseen', duplicatesJustseen, 1, false],
  ['uniqueInWindow', (source, options) => uniqueInWindow(source, 3, options), 2, true],
])('%s compares keys by value, or by identity', async (_, operator, reach, keepsNew) => {
  await expectModel(
    (source) => operator(source, { key }),
    (items) => items.filter((_, i) => isNewWithin(items, i, reach) === keepsNew),
  );
  expect([...operator([1, 1], { key, equality: 'identity' })]).toEqual(keepsNew ? [1, 1] : []);
  expect([...operator([undefined, undefined, NaN, NaN])]).toEqual([undefined, NaN]);
});

test('classifyUnique tells both', () =>
  expectModel(
    (source) => classifyUnique(source, { key }),
    (items) => items.map((n, i) => [n, isNewWithin(items, i, 1), isNewWithin(items, i, Infinity)]),
  ));

test('uniqueSorted keeps the first of equal items, in either direction', () =>
  expectModel(
    (source, reverse) => uniqueSorted(source, { key: (n) => n % 3, reverse }),
    (items, reverse) =>
      (reverse ? [2, 1, 0] : [0, 1, 2]).flatMap((k) => items.find((n) => n % 3 === k) ?? []),
    fc.boolean(),
  ));

test('uniqueSorted takes compare, and refuses a lone item that has no order', () => {
  expect([
    ...uniqueSorted('baB', { compare: (a, b) => a.toLowerCase().localeCompare(b.toLowerCase()) }),
  ]).toEqual(['a', 'b']);
  expect(() => [...uniqueSorted([{}])]).toThrow(TypeError);
});

test('uniqueToEach keeps what no other source has', () => {
  fc.assert(
    fc.property(fc.array(smallArrays, { maxLength: 3 }), (pools) => {
      const isOwn = (n) => pools.filter((pool) => pool.includes(n)).length === 1;
      const result = uniqueToEach(...pools.map((pool) => map(pool, (n) => [n])));
      expect(result.map((pool) => pool.flat())).toEqual(pools.map((pool) => pool.filter(isOwn)));
    }),
  );
});

test('many small integers, which get a bit each, are told apart as a Set tells them', () => {
  const odd = [-0, 0, -1, 0.5, NaN, '7', 7n, 31, 32, 2 ** 23 - 1, 2 ** 23, 2 ** 32 + 5];
  const many = Array.from({ length: 40_000 }, (_, i) => (i * 7919) % 30_011);
  const items = [...odd.slice(6), ...many, ...odd, ...odd, ...many];
  expect([...unique(items)]).toEqual([...new Set(items)]);
});
