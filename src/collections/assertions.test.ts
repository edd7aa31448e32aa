// What assertion libraries and JSON make of the collections.
import { inspect, isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import * as c from './index.ts';

const MAPS = {
  ValueMap: (entries) => new c.ValueMap(entries),
  Counter: (entries) => new c.Counter(entries),
  DefaultMap: (entries) => new c.DefaultMap(Number, entries),
  KeyedMap: (entries) => new c.KeyedMap(String, entries),
  FrozenMap: (entries) => new c.FrozenMap(entries),
  OrderedMap: (entries) => new c.OrderedMap(entries),
  LfuCache: (entries) => new c.LfuCache(9, entries),
  ChainMap: (entries) => new c.ChainMap(entries),
};

function expectSame(a, b, isSame) {
  expect([isDeepStrictEqual(a, b), isDeepStrictEqual(b, a)]).toEqual([isSame, isSame]);
  (isSame ? expect(a) : expect(a).not).toEqual(b);
  (isSame ? expect(a) : expect(a).not).toStrictEqual(b);
}

test.for(Object.keys(MAPS))('%s compares and serializes by its entries', (name) => {
  const make = MAPS[name];
  expectSame(make({ a: 1, b: 2 }), make({ b: 2, a: 1 }), true);
  expectSame(make({ a: 1 }), make({ a: 2 }), false);
  const [a, b] = [make({ a: 0 }), make({ b: 0 })];
  expectSame(a, b, false);
  expect(JSON.stringify([a, b])).toBe('[[["a",0]],[["b",0]]]');
  expect(inspect(a).replace(' [Map]', '')).toBe(`${name}(1) { 'a' => 0 }`);
  expect(Object.keys(a)).toEqual([]);
});

test('history does not count, and items do', () => {
  const deque = new c.Deque([7, 8, 9, 10, 1]);
  while (deque.length > 1) deque.shift();
  deque.push(2);
  const heap = new c.Heap([2, 0, 1], { key: (n) => n });
  heap.pop();
  const average = (...numbers) => numbers.reduce((all, n) => all.add(n), new c.RollingAverage(2));
  for (const [used, make] of [
    [deque, (items) => new c.Deque(items)],
    [heap, (items) => new c.Heap(items, { key: (n) => n })],
    [new c.VersionedList([2, 1]).reverse(), (items) => new c.VersionedList(items)],
    [average(5, 1, 2), (items) => average(...items)],
    [new c.ValueSet([1, 2, 1]), (items) => new c.ValueSet(items)],
  ]) {
    expectSame(used, make([1, 2]), true);
    expectSame(used, make([1, 3]), false);
    expect(JSON.stringify(used)).toBe('[1,2]');
  }
  expectSame(new c.ChainMap({ a: 1 }, { a: 2, b: 2 }), new c.ChainMap({ a: 1, b: 2 }), true);
});
