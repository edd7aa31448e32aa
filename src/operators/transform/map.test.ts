import {
  compact,
  compress,
  doubleStarMap,
  enumerate,
  filter,
  filterFalse,
  filterMap,
  filterNullish,
  map,
  mapIf,
  starMap,
  toArray,
} from 'iterloom';
import { expect, test } from 'vitest';
import { expectModel, smallArrays } from '../../../test/support/models.ts';
import { asyncOf } from '../../../test/support/spy.ts';

const isBelowIndex = (n, index) => n < index;

test('map and filter pass the index, as the array methods do', async () => {
  await expectModel(
    (source) => map(source, isBelowIndex),
    (items) => items.map(isBelowIndex),
  );
  await expectModel(
    (source) => filter(source, isBelowIndex),
    (items) => items.filter(isBelowIndex),
  );
});

test('a promise from a callback is an item of a sync source, and awaited on an async one', async () => {
  const promise = Promise.resolve(1);
  expect([...map([0], () => promise)][0]).toBe(promise);
  expect(await toArray(map(asyncOf([0]), () => promise))).toEqual([1]);
});

test('callbacks other than those of map and filter get no index', () => {
  const count = (...args) => args.length;
  expect([...filterMap('a', count)]).toEqual([1]);
  expect([...mapIf('ab', (letter) => letter === 'a', count, count)]).toEqual([1, 1]);
  expect([...filterFalse('a', (...args) => args.length > 1)]).toEqual(['a']);
});

test('compact drops all that is falsy; filterNullish and filterMap only null and undefined', () => {
  const items = [0, 0n, '', false, NaN, null, undefined, []];
  expect([...compact(items)]).toEqual([[]]);
  expect([...filterNullish(items)]).toEqual([0, 0n, '', false, NaN, []]);
  expect([...filterMap(items, (item) => item)]).toEqual([0, 0n, '', false, NaN, []]);
});

test('compress ends with the shorter source', () =>
  expectModel(compress, (items, selectors) => items.filter((_, i) => selectors[i]), smallArrays));

test('enumerate counts from any start by any whole step', () => {
  expect([...enumerate('ab', { start: 1, step: -3 })]).toEqual([
    [1, 'a'],
    [-2, 'b'],
  ]);
  expect(() => enumerate('ab', { step: 0.5 })).toThrow(RangeError);
});

test('starMap and doubleStarMap spread any iterable, and name what is none', () => {
  const list = (...args) => args;
  expect([...starMap([new Set([1, 2]), []], list)]).toEqual([[1, 2], []]);
  expect([...doubleStarMap([[[1, 2], { a: 3 }]], list)]).toEqual([[1, 2, { a: 3 }]]);
  expect(() => [...starMap([null], list)]).toThrow(/^starMap: .* got null/);
  expect(() => [...doubleStarMap([[7, {}]], list)]).toThrow(/^doubleStarMap: .* got 7/);
});
