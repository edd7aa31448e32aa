import {
  drainQueue,
  iterate,
  iterExcept,
  loops,
  repeat,
  repeatFunc,
  tabulate,
  take,
} from 'iterloom';
import { Deque } from 'iterloom/collections';
import { expect, test } from 'vitest';

test('a function is called only for the items that are read, and with no extra argument', () => {
  const calls = [];
  const fn = (...args) => calls.push(args);
  expect([
    ...take(iterate(fn, 'a'), 3),
    ...take(tabulate(fn, 7n), 2),
    ...repeatFunc(fn, 1),
  ]).toEqual(['a', 1, 2, 3, 4, 5]);
  expect(calls).toEqual([['a'], [1], [7n], [8n], []]);
});

test('an iterator whose function has thrown is done', () => {
  const items = repeatFunc(() => JSON.parse(''));
  expect(() => items.next()).toThrow(SyntaxError);
  expect(items.next().done).toBe(true);
});

test('iterExcept ends on a matching error, from first too, and throws any other', () => {
  const parser = (texts) => () => JSON.parse(texts.pop());
  expect([...iterExcept(parser(['2', '1']), [TypeError, SyntaxError], { first: () => 0 })]).toEqual(
    [0, 1, 2],
  );
  expect([
    ...iterExcept(
      () => 1,
      (error) => error.name === 'SyntaxError',
      { first: parser([]) },
    ),
  ]).toEqual([]);
  expect(() => [...iterExcept(parser(['1']), RangeError)]).toThrow(SyntaxError);
});

test.each([(items) => items, (items) => new Deque(items)])(
  'drainQueue takes only what is read: %s',
  (make) => {
    const queue = make([undefined, 1, 2]);
    expect([...take(drainQueue(queue), 2)]).toEqual([undefined, 1]);
    const rest = drainQueue(queue);
    queue.push(3);
    expect([[...rest], queue.length]).toEqual([[2, 3], 0]);
  },
);

test.each([
  [() => repeat(1, -1), 'repeat: times'],
  [() => loops(), 'loops: n'],
  [() => repeatFunc(1), 'repeatFunc: fn'],
  [() => iterate(1, Math.abs), 'iterate: fn'],
  [() => tabulate(Math.abs, '1'), 'tabulate: start'],
  [() => iterExcept(Math.random), 'iterExcept: errors'],
  [() => iterExcept(Math.random, Error, { first: 1 }), 'iterExcept: first'],
  [() => drainQueue(new Set()), 'drainQueue: queue'],
])('%s is refused at the call', (call, start) => {
  expect(call).toThrow(`${start} must be`);
});
