import { one, only, strictlyN } from 'iterloom';
import { expect, test } from 'vitest';
import { expectReleased, spy } from '../../test/support/spy.ts';

class NotUnique extends Error {}

test('the error may be an instance, a class or what a function gives', () => {
  expect(() => one([], { tooShort: new RangeError('nobody') })).toThrow('nobody');
  expect(() => one([1, 2], { tooLong: NotUnique })).toThrow(NotUnique);
  expect(() => only([1, 2], { tooLong: RangeError })).toThrow('only: expected one item');
  expect(() => [...strictlyN('a', 2, { tooShort: (n) => new Error(`got ${n}`) })]).toThrow(
    /^got 1/,
  );
  expect(() => one([], { tooShort: () => {} })).toThrow('one: expected an item');
  expect(() => one([1], { tooLong: 'text' })).toThrow('one: tooLong must be an error');
});

test('strictlyN just ends if the function gives no error', () => {
  const counts = [];
  const source = spy([1, 2, 3, 4]);
  const log = (count) => counts.push(count);
  expect([...strictlyN(source, 2, { tooLong: log })]).toEqual([1, 2]);
  expect([...strictlyN([1], 2, { tooShort: log })]).toEqual([1]);
  expect(counts).toEqual([3, 1]);
  expectReleased(source);
});
