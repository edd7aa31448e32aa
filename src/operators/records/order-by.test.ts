import { expect, test } from 'vitest';
import { Heap } from '../../collections/index.ts';
import {
  argmin,
  descending,
  isSorted,
  max,
  mergeSorted,
  min,
  minmax,
  nLargest,
  nSmallest,
  orderBy,
  runningMin,
  seq,
  sorted,
  sortTogether,
  uniqueSorted,
} from '../../index.ts';

const ROWS = [
  ['b', 1],
  [null, 5],
  ['a', null],
  ['b', 2],
  ['a', 7],
];
const IN_ORDER = [
  ['b', 1],
  ['b', 2],
  ['a', 7],
  ['a', null],
  [null, 5],
];
const options = { key: ([name, n]) => [descending(name), n], nullish: 'last' };

test('descending and nullish work wherever things are ordered', () => {
  expect(sorted(ROWS, options)).toEqual(IN_ORDER);
  expect(seq(ROWS).orderBy(options).take(2).toArray()).toEqual(IN_ORDER.slice(0, 2));
  expect([...uniqueSorted([...ROWS, ...ROWS], options)]).toEqual(IN_ORDER);
  expect([isSorted(IN_ORDER, options), isSorted(ROWS, options)]).toEqual([true, false]);
  expect(nSmallest(ROWS, 4, options)).toEqual(IN_ORDER.slice(0, 4));
  expect([min(ROWS, options), max(ROWS, options)]).toEqual([IN_ORDER[0], IN_ORDER[4]]);
  expect(minmax(ROWS, options)).toEqual([IN_ORDER[0], IN_ORDER[4]]);
  expect(argmin(ROWS.slice(1), options)).toBe(2);
  expect([...runningMin([null, 2, 1], { nullish: 'last' })]).toEqual([null, 2, 1]);
  expect([...mergeSorted(IN_ORDER.slice(2), IN_ORDER.slice(0, 2), options)]).toEqual(IN_ORDER);
  expect([...new Heap(ROWS, options)]).toEqual(IN_ORDER);
  expect(sortTogether([[2, null, 1], 'abc'], { nullish: 'first' })[1]).toEqual(['b', 'c', 'a']);
});

test('reverse leaves nullish keys where they were put, in their own order', () => {
  const items = [undefined, 2, null, 3];
  const last = { reverse: true, nullish: 'last' };
  expect([...orderBy(items, last)]).toEqual([3, 2, undefined, null]);
  expect([...new Heap(items, last)]).toEqual([3, 2, undefined, null]);
  expect(nLargest(items, 3, { nullish: 'last' })).toEqual([3, 2, undefined]);
  expect(sorted(items, { reverse: true, nullish: 'first' })).toEqual([undefined, null, 3, 2]);
});

test('with nullish, compare never sees a nullish key', () => {
  const compare = (a, b) => a.length - b.length;
  expect(sorted(['ab', null, 'c'], { compare, nullish: 'first' })).toEqual([null, 'c', 'ab']);
});

test('descending turns round Dates, whole arrays, and itself', () => {
  const dates = [new Date(1), new Date(2)];
  expect(sorted(dates, { key: descending })).toEqual(dates.toReversed());
  expect(sorted([[1], [2], [1, 0]], { key: descending })).toEqual([[2], [1, 0], [1]]);
  expect(sorted([2, 1], { key: (n) => descending(descending(n)) })).toEqual([1, 2]);
});

test('says what has no order, and what to do about it', () => {
  expect(() => sorted([1, null])).toThrow(/cannot order null and 1.*nullish/);
  expect(() => sorted([1], { nullish: 'end' })).toThrow(RangeError);
  expect(() => sorted([1, 2], { key: (n) => (n > 1 ? descending(n) : n) })).toThrow(TypeError);
  expect(() => descending((row) => row.age)).toThrow(/descending\(row.age\)/);
});
