import fc from 'fast-check';
import {
  channel,
  peekable,
  seq,
  sizedIterator,
  spy as spyOn,
  toArray,
  TooShortError,
} from 'iterloom';
import { expect, test } from 'vitest';
import { END } from '../../../test/support/async.ts';
import { asyncOf, expectReleased, spy } from '../../../test/support/spy.ts';

const error = new Error('injected');

test('behaves as an array does under any calls, sync or async, alone or on the chain', async () => {
  const call = fc.tuple(
    fc.constantFrom('next', 'peek', 'hasNext', 'at', 'prepend', 'append'),
    fc.integer({ min: -4, max: 4 }),
  );
  const items = fc.array(fc.option(fc.nat(9), { nil: undefined }), { maxLength: 5 });
  const property = fc.asyncProperty(
    items,
    fc.array(call, { size: 'medium' }),
    fc.boolean(),
    fc.boolean(),
    async (list, calls, isAsync, chained) => {
      const source = spy(list, { isAsync });
      const iterator = chained ? seq(source).peekable() : peekable(source);
      const model = [...list];
      const steps = {
        next: () => [iterator.next(), { done: model.length === 0, value: model.shift() }],
        peek: () => [iterator.peek({ default: 'none' }), model.length ? model[0] : 'none'],
        hasNext: () => [iterator.hasNext(), model.length > 0],
        at: (n) => [iterator.at(n), model.at(n)],
        prepend: (n) => [iterator.prepend(n, 'p'), void model.unshift(n, 'p')],
        append: (n) => [iterator.append(n, 'a'), void model.push(n, 'a')],
      };
      for (const [name, n] of calls) {
        const [actual, expected] = steps[name](n);
        expect(isAsync ? await actual : actual).toEqual(expected);
      }
      expect(await toArray(iterator)).toEqual(model);
      expectReleased(source);
    },
  );
  await fc.assert(property);
});

test('reads no further than it is asked to', () => {
  const source = spy([1, 2, 3, 4]);
  const iterator = peekable(source);
  iterator.prepend(0);
  expect([iterator.peek(), source.state.reads]).toEqual([0, 0]);
  expect([iterator.at(2), source.state.reads]).toEqual([2, 2]);
});

test('peek at the end throws without a default, and closes nothing', async () => {
  const iterator = peekable([]);
  expect(() => iterator.peek()).toThrow(TooShortError);
  expect(iterator.peek({ default: undefined })).toBeUndefined();
  iterator.append(1);
  expect([...iterator]).toEqual([1]);
  await expect(peekable(asyncOf([])).peek()).rejects.toThrow(TooShortError);
});

test('a promise in a sync source is an ordinary item', () => {
  const promise = Promise.resolve();
  expect(peekable([promise]).peek()).toBe(promise);
});

test('concurrent peeks and reads are answered in order', async () => {
  const iterator = seq(asyncOf([1, 2])).peekable();
  const answers = [iterator.peek(), iterator.next(), iterator.peek(), iterator.at(1)];
  expect(await Promise.all(answers)).toEqual([1, { done: false, value: 1 }, 2, undefined]);
});

test('prepend answers a read that is waiting', async () => {
  const iterator = peekable(channel());
  const pending = iterator.next();
  iterator.prepend(1);
  expect((await pending).value).toBe(1);
});

test('closing is final, and an error while peeking closes', () => {
  const source = spy([1, 2]);
  const iterator = seq(source)
    .map((n) => {
      if (n > 1) throw error;
    })
    .peekable();
  expect(() => iterator.at(1)).toThrow(error);
  expectReleased(source);
  iterator.prepend(0);
  iterator.append(0);
  expect([iterator.hasNext(), iterator.next()]).toEqual([false, END]);
});

test('changing the head that spy gives changes nothing else', () => {
  const [head, all] = spyOn([1, 2, 3], 2);
  head.length = 0;
  expect([...all]).toEqual([1, 2, 3]);
});

test('sizedIterator keeps its length, on the chain too', () => {
  const iterator = seq('ab').sizedIterator(2);
  expect([iterator.toArray(), iterator.length]).toEqual([['a', 'b'], 2]);
});

test('refuses bad arguments', () => {
  expect(() => peekable([]).at(0.5)).toThrow(RangeError);
  expect(() => peekable([]).peek(0)).toThrow(TypeError);
  expect(() => spyOn([], -1)).toThrow(RangeError);
  expect(() => sizedIterator([], -1)).toThrow(RangeError);
});
