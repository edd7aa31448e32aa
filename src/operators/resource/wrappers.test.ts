import {
  alwaysIterable,
  callbackIter,
  consumer,
  makeDecorator,
  synchronized,
  take,
  toArray,
} from 'iterloom';
import { expect, test } from 'vitest';
import { asyncOf, expectReleased, spy, tick } from '../../../test/support/spy.ts';

const error = new Error('injected');

test('synchronized lets concurrent calls reach each source one at a time', async () => {
  const owner = { source: spy([1, 2], { isAsync: true, stall: tick }) };
  const iterator = synchronized(function (key) {
    return this[key];
  }).call(owner, 'source');
  const results = await Promise.all([iterator.next(), iterator.next(), iterator.next()]);
  expect(results.map(({ value }) => value)).toEqual([1, 2, undefined]);
  expectReleased(owner.source);
});

test('consumer primes an async generator', async () => {
  const start = consumer(async function* (total) {
    await tick();
    for (;;) total += yield total;
  });
  const totals = start(10);
  const results = await Promise.all([totals.next(1), totals.next(2)]);
  expect(results.map(({ value }) => value)).toEqual([11, 13]);
});

test('consumer loses no error from before the first yield', async () => {
  const failing = consumer(async function* () {
    yield await Promise.reject(error);
  })();
  await tick();
  await expect(failing.next(1)).rejects.toBe(error);
  expect((await failing.next(1)).done).toBe(true);
});

test('makeDecorator passes on the receiver and both lists of arguments', () => {
  const owner = {
    text: 'abc',
    letters: makeDecorator(take)(2)(function (prefix) {
      return prefix + this.text;
    }),
  };
  expect([...owner.letters('_')]).toEqual(['_', 'a']);
});

test('alwaysIterable keeps falsy values and bytes whole, and reads any source', async () => {
  for (const value of [0, '', false, NaN, Uint8Array.of(1, 2), { a: 1 }]) {
    expect([...alwaysIterable(value)]).toEqual([value]);
  }
  expect([...alwaysIterable(new Map([[1, 2]]))]).toEqual([[1, 2]]);
  expect(await toArray(alwaysIterable(asyncOf([1])))).toEqual([1]);
  expect(['ab', 5].map((value) => [...alwaysIterable(value, { isLeaf: () => false })])).toEqual([
    ['a', 'b'],
    [5],
  ]);
});

test('each refuses what is no function, or gives no iterator', () => {
  const takers = [synchronized, consumer, callbackIter, makeDecorator, makeDecorator(take)(1)];
  for (const taker of takers) expect(() => taker(5)).toThrow(/must be a function, got 5/);
  for (const wrap of [synchronized, consumer])
    expect(wrap(() => 5)).toThrow(/the result of .* got 5/);
  expect(() => alwaysIterable(1, { isLeaf: 5 })).toThrow(TypeError);
});
