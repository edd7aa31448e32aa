import { range, sequenceView, toArray } from 'iterloom';
import { Deque } from 'iterloom/collections';
import { inspect } from 'node:util';
import { expect, test } from 'vitest';

test.each([
  [[0, 1]],
  [Uint8Array.of(0, 1)],
  [new Deque([0, 1])],
  [range(2)],
  [{ length: 2, 0: 0, 1: 1 }],
])('reads %o as an array', (sequence) => {
  const view = sequenceView(sequence);
  expect(view).toEqual([0, 1]);
  expect([view[1], view[2], view[-1], view['01'], view.at(-1)]).toEqual([
    1,
    undefined,
    undefined,
    undefined,
    1,
  ]);
  expect([toArray(view), view.slice(1), view.map(String)]).toEqual([[0, 1], [1], ['0', '1']]);
  expect([Object.keys(view), Object.hasOwn(view, 2)]).toEqual([['0', '1'], false]);
  expect([JSON.stringify(view), inspect(view)]).toEqual(['[0,1]', '[ 0, 1 ]']);
});

test('follows the sequence, and cannot change it', () => {
  const items = [2, 1];
  const view = sequenceView(items);
  items.push(0);
  const changes = [
    () => (view[0] = 9),
    () => (view.length = 0),
    () => delete view[0],
    () => view.sort(),
    () => Object.defineProperty(view, 0, { value: 9 }),
    () => Object.freeze(view),
  ];
  for (const change of changes) expect(change).toThrow('the view is read-only');
  expect([[...view], items]).toEqual([
    [2, 1, 0],
    [2, 1, 0],
  ]);
});

test.each([null, 5, new Set([1]), String])('refuses %o', (value) => {
  expect(() => sequenceView(value)).toThrow(/^sequenceView: sequence must be/);
});
