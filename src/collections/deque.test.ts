import fc from 'fast-check';
import assert from 'node:assert';
import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { Deque } from './deque.ts';

const MODEL = {
  push: (list, max, a, b) => (list.push(a, b), list.splice(0, list.length - max), list.length),
  unshift: (list, max, a, b) => (list.unshift(a, b), list.splice(max), list.length),
  pop: (list) => list.pop(),
  shift: (list) => list.shift(),
  at: (list, _, index) => list.at(index),
  indexOf: (list, _, item) => list.indexOf(item),
  includes: (list, _, item) => list.includes(item),
  delete: (list, _, item) => list.includes(item) && list.splice(list.indexOf(item), 1).length > 0,
  reverse: (list) => void list.reverse(),
  rotate: (list, _, steps) => void list.unshift(...list.splice(-steps % list.length)),
  set(list, _, index, item) {
    if (list.at(index) === undefined) return RangeError;
    list.splice(index, 1, item);
  },
  insert(list, max, index, item) {
    if (list.length === max || Math.abs(index) > list.length) return RangeError;
    list.splice(index, 0, item);
  },
};

test('behaves as an array does', () => {
  const small = fc.integer({ min: -9, max: 9 });
  const step = fc.tuple(fc.constantFrom('push', 'unshift', ...Object.keys(MODEL)), small, small);
  const steps = fc.array(step, { maxLength: 80, size: 'max' });
  fc.assert(
    fc.property(fc.constantFrom(0, 1, 4, 7, Infinity), steps, (maxLength, steps) => {
      const deque = new Deque(null, { maxLength });
      const list = [];
      for (const [method, a, b] of steps) {
        const expected = MODEL[method](list, maxLength, a, b);
        if (expected === RangeError) assert.throws(() => deque[method](a, b), RangeError);
        else assert.equal(deque[method](a, b), method in CHAINED ? deque : expected);
        assert.deepEqual([[...deque], deque.toArray(), deque.size], [list, list, list.length]);
      }
    }),
  );
});

const CHAINED = { reverse: 1, rotate: 1, set: 1, insert: 1 };

test('keeps its order while it grows and shrinks', () => {
  const items = Array.from({ length: 50_000 }, (_, i) => i);
  const deque = new Deque(items);
  assert.deepEqual(
    items.map(() => deque.shift()),
    items,
  );
  deque.pushAll(items);
  assert.deepEqual(items.map(() => deque.pop()).reverse(), items);
});

test('can be extended by itself, searched by value and cleared', () => {
  const deque = new Deque([[1], [2]]);
  expect(deque.pushAll(deque)).toBe(4);
  expect(deque.indexOf([2])).toBe(1);
  deque.clear();
  expect([deque.length, deque.maxLength]).toEqual([0, Infinity]);
});

test('prints and serializes its items', () => {
  const deque = new Deque([1, 2]);
  expect([inspect(deque), JSON.stringify(deque)]).toEqual(['Deque(2) [ 1, 2 ]', '[1,2]']);
  deque.pop();
  expect(inspect(deque)).toBe('Deque(1) [ 1 ]');
  deque.push(deque);
  expect(inspect(deque, { depth: null })).toContain('[Circular *1]');
});

test('refuses bad arguments', () => {
  expect(() => new Deque(5)).toThrow('Deque: items must be a sync iterable, got 5');
  expect(() => new Deque([], 5)).toThrow('Deque: options must be an object');
  expect(() => new Deque([], { maxLength: -1 })).toThrow(RangeError);
  expect(() => new Deque([1]).at(0.5)).toThrow(RangeError);
});
