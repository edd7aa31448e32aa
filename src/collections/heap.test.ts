import fc from 'fast-check';
import assert from 'node:assert';
import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { heapPop, heapPush } from '../engine/buffers/binary-heap.ts';
import { Heap } from './heap.ts';

const tens = (n) => Math.floor(n / 10);

test.for([
  [{}, (a, b) => a - b],
  [{ reverse: true }, (a, b) => b - a],
  [{ key: tens }, (a, b) => tens(a) - tens(b)],
  [{ key: (n) => [String(tens(n))], reverse: true }, (a, b) => tens(b) - tens(a)],
  [{ compare: (a, b) => tens(a) - tens(b), reverse: true }, (a, b) => tens(b) - tens(a)],
  [{ key: tens, compare: (a, b) => b - a }, (a, b) => tens(b) - tens(a)],
])('with %o it behaves as a stably sorted list does', ([options, compare]) => {
  const MODEL = {
    push: (list, n) => (list.push(n), list.sort(compare).length),
    pop: (list) => list.shift(),
    peek: (list) => list[0],
    pushPop: (list, n) => (MODEL.push(list, n), list.shift()),
    replace: (list, n) => [list.shift(), MODEL.push(list, n)][0],
  };
  const step = fc.tuple(fc.constantFrom('push', ...Object.keys(MODEL)), fc.nat(49));
  fc.assert(
    fc.property(fc.array(fc.nat(49)), fc.array(step, { size: 'medium' }), (items, steps) => {
      const heap = new Heap(items, options).clone();
      const list = items.toSorted(compare);
      for (const [method, n] of steps) assert.equal(heap[method](n), MODEL[method](list, n));
      assert.deepEqual([heap.toArray(), heap.size], [list, list.length]);
      heap.clear();
      heap.push(...items);
      assert.deepEqual([...heap], items.toSorted(compare));
    }),
  );
});

test('orders infinities and bigints among numbers', () => {
  const sorted = [-Infinity, -Infinity, 1n, 1.5, Infinity, Infinity];
  expect([...new Heap(sorted.toReversed())]).toEqual(sorted);
});

test('an item without an order, or a comparison that throws, changes nothing', () => {
  expect(() => new Heap([NaN])).toThrow('Heap: cannot order NaN');
  const heap = new Heap([3, 1, 2]);
  for (const method of ['push', 'pushPop', 'replace']) {
    for (const item of ['a', NaN, {}]) expect(() => heap[method](item)).toThrow(TypeError);
  }
  expect(inspect(heap)).toBe('Heap(3) [ 1, 2, 3 ]');
  expect(() => new Heap([1]).replace({})).toThrow(TypeError);

  let left = Infinity;
  const compare = (a, b) => (left-- > 0 ? a - b : BigInt('x'));
  const fragile = new Heap([1, 2, 3, 4, 5, 6, 7, 8], { compare });
  left = 2;
  expect(() => fragile.pop()).toThrow(SyntaxError);
  left = Infinity;
  expect([...fragile]).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
});

test('a bare array sorts as a heap', () => {
  const compare = (a, b) => a - b;
  fc.assert(
    fc.property(fc.array(fc.nat(20), { size: 'medium' }), (items) => {
      const heap = [];
      for (const item of items) heapPush(heap, item, compare);
      expect(items.map(() => heapPop(heap, compare))).toEqual(items.toSorted(compare));
    }),
  );
});

test('puts nullish items where they are asked for, also in a clone', () => {
  const heap = new Heap([2, null, 3, undefined], { reverse: true, nullish: 'last' });
  expect([...heap.clone()]).toEqual([3, 2, null, undefined]);
});
