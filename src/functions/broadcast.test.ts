import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { broadcast, catchError, raise } from './index.ts';

test('follows a collection, and keeps an iterator', () => {
  const lists = [[1]];
  const [live, fixed] = [broadcast(lists), broadcast(lists.values())];
  lists.push([]);
  expect([live.push(2), fixed.push(3), fixed.join(), live.toString()]).toEqual([
    [2, 1],
    [3],
    ['1,2,3'],
    ['1,2,3', '2'],
  ]);
  expect(broadcast([]).anything()).toEqual([]);
});

test('async calls run at once, and their results keep the order', async () => {
  let release;
  const waits = () => new Promise((resolve) => (release = resolve));
  await expect(broadcast([waits, async (n) => (release(n), 2), () => 3])(1)).resolves.toEqual([
    1, 2, 3,
  ]);
});

test('every item has its turn, and no error is lost', async () => {
  const log = [];
  expect(broadcast([() => raise('only'), () => log.push(1)])).toThrow('only');
  const error = await catchError(
    broadcast([async () => raise('a'), () => raise('b'), () => log.push(2)]),
    AggregateError,
  );
  expect([error.errors.map(({ message }) => message), log]).toEqual([
    ['a', 'b'],
    [1, 2],
  ]);
});

test('nothing is called if an item lacks the method', () => {
  const list = [];
  expect(() => broadcast([list, null]).push(1)).toThrow(
    'broadcast: items[1].push must be a function',
  );
  expect(list).toEqual([]);
  expect(() => (broadcast([list]).length = 1)).toThrow('length cannot be set');
  expect(() => broadcast(5)).toThrow('broadcast: items must be a sync iterable');
});

test('can be awaited and printed without calling anything', async () => {
  const all = broadcast([{ then: raise, toJSON: raise }]);
  expect((await all) === all).toBe(true);
  expect([JSON.stringify([all]), inspect(all)]).toEqual(['[null]', '[Function (anonymous)]']);
});
