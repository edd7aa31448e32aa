import { chain, flatMap, map, take, toArray, unique, zip } from 'iterloom';
import { expect, test } from 'vitest';
import { asyncOf, expectReleased, spy } from '../../test/support/spy.ts';

test('reads a bare iterator, whose results may lack `done`', () => {
  let n = 0;
  expect(toArray({ next: () => (n < 2 ? { value: n++ } : { done: 1 }) })).toEqual([0, 1]);
});

test('reads an object that is both sync and async as sync', () => {
  const both = {
    [Symbol.iterator]: () => [1].values(),
    [Symbol.asyncIterator]: () => asyncOf([2]),
  };
  expect(toArray(both)).toEqual([1]);
});

test('respects an array that iterates in its own way', () => {
  expect(toArray(Object.assign([1, 2], { [Symbol.iterator]: () => [9].values() }))).toEqual([9]);
});

test('refuses results that would never end', () => {
  expect(() => toArray({ next: async () => ({ done: true }) })).toThrow(/async iterable/);
  expect(() => toArray({ next: () => 1 })).toThrow(TypeError);
});

test.each([[null], [undefined], [{}], [Promise.resolve([])], [function* () {}]])(
  'refuses %s',
  (value) => {
    expect(() => map(value, String)).toThrow(/^map: source must be an iterable/);
  },
);

test('an iterator given twice is read and closed as one', async () => {
  for (const isAsync of [false, true]) {
    const source = spy([1, 2, 3, 4, 5], { isAsync });
    expect(await toArray(take(zip(source, source), 2))).toEqual([
      [1, 2],
      [3, 4],
    ]);
    expectReleased(source);
  }
});

test('a source that stops early is closed before the next one is read', () => {
  const first = spy([1, 2]);
  const closes = map(chain(take(first, 1), [0]), () => first.state.closes);
  expect([...closes]).toEqual([0, 1]);
});

test('closing an inner stage ends the stages after it', () => {
  const inner = flatMap([[1, 2, 3]], (items) => items);
  const outer = map(inner, String);
  outer.next();
  inner.return();
  expect([...outer]).toEqual([]);
});

test('messages name the function, the parameter and the value', () => {
  expect(() => take([], -1)).toThrow(
    new RangeError('take: n must be an integer of at least 0, got -1'),
  );
  expect(() => take([], 1n)).toThrow(
    new TypeError('take: n must be an integer of at least 0, got 1n'),
  );
  expect(() => take([], 'x'.repeat(99))).toThrow(`got "${'x'.repeat(40)}…"`);
  expect(() => unique([], 'id')).toThrow('unique: options must be an object');
  expect(() => unique([], { equality: 'deep' })).toThrow(RangeError);
  expect(() => unique([], { equality: 1 })).toThrow(TypeError);
});

test('results inherit from the runtime’s iterator prototypes', () => {
  const base = (generator) => Object.getPrototypeOf(Object.getPrototypeOf(generator.prototype));
  const inherits = (value, generator) =>
    Object.prototype.isPrototypeOf.call(base(generator), value);
  expect(inherits(take([], 1), function* () {})).toBe(true);
  expect(inherits(take(asyncOf([]), 1), async function* () {})).toBe(true);
});
