import fc from 'fast-check';
import {
  adjacent,
  append,
  count,
  countCycle,
  intersperse,
  markEnds,
  ncycles,
  padded,
  padNone,
  prepend,
  repeatEach,
  repeatLast,
  take,
} from 'iterloom';
import { expect, test } from 'vitest';
import { expectModel, upTo } from '../../../test/support/models.ts';

const sizes = fc.integer({ min: 1, max: 6 });

test('prepend and append add one item, even if it is a source', () => {
  expect([...append(prepend([1], [0]), 'ab')]).toEqual([[0], 1, 'ab']);
});

test('intersperse puts separators only between items', () =>
  expectModel(
    (source, every) => intersperse(source, [], { every }),
    (items, every) => items.flatMap((n, i) => (i > 0 && i % every === 0 ? [[], n] : [n])),
    sizes,
  ));

test('padded adds the fewest fills that reach the length, or a multiple of it', () =>
  expectModel(
    (source, length, multiple) => padded(source, { length, multiple, fill: -1 }),
    (items, length, multiple) => {
      const result = [...items];
      while (multiple ? result.length % length : result.length < length) result.push(-1);
      return result;
    },
    sizes,
    fc.boolean(),
  ));

test('padded, padNone and repeatLast go on without end', () => {
  const start = (items) => [...take(items, 3)];
  expect(start(padded([1], { fill: 0, multiple: true }))).toEqual([1, 0, 0]);
  expect(start(padNone([null]))).toEqual([null, undefined, undefined]);
  expect(start(repeatLast([1, undefined], { default: 0 }))).toEqual([1, undefined, undefined]);
  expect(start(repeatLast([], { default: 0 }))).toEqual([0, 0, 0]);
});

test('repeatEach, ncycles and countCycle repeat n times', async () => {
  const n = fc.nat(3);
  await expectModel(repeatEach, (items, n) => items.flatMap((item) => upTo(n).fill(item)), n);
  await expectModel(ncycles, (items, n) => upTo(n).flatMap(() => items), n);
  await expectModel(
    countCycle,
    (items, n) => upTo(n).flatMap((round) => items.map((item) => [round, item])),
    n,
  );
});

test('they end when there is nothing to repeat, and stream an endless source', () => {
  expect([...countCycle([]), ...ncycles(count(), 0), ...repeatEach(count(), 0)]).toEqual([]);
  expect([...take(ncycles(count(), 2), 2)]).toEqual([0, 1]);
});

test('markEnds marks the first item and the last', () =>
  expectModel(markEnds, (items) => items.map((n, i) => [i === 0, i === items.length - 1, n])));

test('adjacent marks what lies within the distance of a match', () =>
  expectModel(
    (source, distance) => adjacent(source, (n) => n === 0, { distance }),
    (items, distance) =>
      items.map((n, i) => [
        items.slice(Math.max(0, i - distance), i + distance + 1).includes(0),
        n,
      ]),
    fc.nat(5),
  ));
