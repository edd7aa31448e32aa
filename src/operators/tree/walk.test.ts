import { ilen, take, walk } from 'iterloom';
import { expect, test } from 'vitest';
import { expectReleased, spy } from '../../../test/support/spy.ts';

const items = (node) => (Array.isArray(node) ? node : undefined);
const below = (n) => [2 * n, 2 * n + 1];

test('goes depth-first or breadth-first, on an endless tree too', () => {
  expect([...take(walk(1, below), 3)]).toEqual([2, 4, 8]);
  expect([...take(walk(1, below, { order: 'breadth', includeRoot: true }), 5)]).toEqual([
    1, 2, 3, 4, 5,
  ]);
});

test('keeps repeated primitives, and undefined', () => {
  expect([...walk([1, [undefined, 1], 1], items, { leavesOnly: true })]).toEqual([
    1,
    undefined,
    1,
    1,
  ]);
  expect([...walk(5, items, { leavesOnly: true, includeRoot: true })]).toEqual([5]);
  expect([...walk(5, items, { leavesOnly: true })]).toEqual([]);
});

test.each(['depth', 'breadth'])('meets a shared node or a cycle once (%s)', (order) => {
  const shared = [];
  const root = [[shared], [shared]];
  shared.push(root);
  expect(ilen(walk(root, items, { order, includeRoot: true }))).toBe(4);
});

test('takes nesting 100,000 deep', () => {
  expect(ilen(walk(0, (n) => (n < 100_000 ? [n + 1] : null)))).toBe(100_000);
});

test('asks for children only as it goes on, and closes them on a stop or a throw', () => {
  const opened = [];
  const children = (n) => {
    if (n === 16) throw new Error('no access');
    return opened[opened.push(spy(below(n))) - 1];
  };
  expect([...take(walk(1, children), 2)]).toEqual([2, 4]);
  expect(opened).toHaveLength(2);
  expect(() => [...walk(1, children)]).toThrow('no access');
  expectReleased(...opened);
});

test('equality says when a node was met before', () => {
  const row = [1];
  const leaves = (equality) => [
    ...walk([row, row, [1]], (node) => (Array.isArray(node) ? node : null), {
      equality,
      leavesOnly: true,
    }),
  ];
  expect([undefined, 'identity', 'value', 'none'].map((mode) => leaves(mode).length)).toEqual([
    2, 2, 1, 3,
  ]);
  const sides = ([x, y]) =>
    [
      [x + 1, y],
      [x - 1, y],
      [x, y + 1],
      [x, y - 1],
    ].filter((cell) => cell.every((n) => n >= 0 && n < 9));
  expect(ilen(walk([0, 0], sides, { equality: 'value', order: 'breadth' }))).toBe(80);
  expect(() => walk(0, sides, { equality: 'deep' })).toThrow(RangeError);
});
