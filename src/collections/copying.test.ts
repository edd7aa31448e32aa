import assert from 'node:assert';
import { describe, expect, test } from 'vitest';
import {
  assignDefined,
  Counter,
  deepFreeze,
  Deque,
  filled,
  flatEntries,
  FrozenMap,
  Heap,
  mergeWith,
  OrderedMap,
  setPath,
  ValueSet,
  VersionedList,
} from './index.ts';

class Point {
  at = [0, 0];
}

describe('filled', () => {
  test.for([
    [[1]],
    [{ a: 1 }],
    [Object.create(null)],
    [new Map([[1, 2]])],
    [new Set([1])],
    [new Date(5)],
    [Buffer.from('a')],
    [new ArrayBuffer(2)],
    [/a/g],
    [new Point()],
    [new Counter('aab')],
    [new FrozenMap([[1, 2]])],
    [new ValueSet([[1]])],
    [new OrderedMap([[1, [2]]])],
    [new Deque([1])],
    [new Heap([1])],
    [new VersionedList([1])],
  ])('copies %o', ([value]) => {
    for (const deep of [false, true]) {
      const copies = filled(value, 2, { deep });
      assert.deepStrictEqual(copies, [value, value]);
      expect(new Set([value, ...copies]).size).toBe(3);
    }
  });

  test('shares the contents unless it is deep', () => {
    const value = {
      point: new Point(),
      set: new Set([[1]]),
      queue: new Deque([[1]]),
      map: new Map([[1, []]]),
    };
    value.self = value;
    const parts = ({ point, set, queue, map }) => [point.at, ...set, ...queue, map.get(1)];
    const sharing = (copy) => parts(copy).map((part, i) => part === parts(value)[i]);
    const [deep] = filled(value, 1, { deep: true });
    expect(sharing(filled(value, 1)[0])).toEqual([true, true, true, true]);
    expect([...sharing(deep), deep.self === deep]).toEqual([false, false, false, false, true]);
  });

  test('repeats what cannot be copied, and refuses a bad count', () => {
    const promise = Promise.resolve();
    expect(filled(promise, 1, { deep: true })[0]).toBe(promise);
    expect([filled(1, 2), filled([], 0)]).toEqual([[1, 1], []]);
    expect(() => filled(1, -1)).toThrow(RangeError);
  });
});

test('deepFreeze stops every change, at any depth', () => {
  const [date, set, key, deque] = [new Date(), new ValueSet(), {}, new Deque([1])];
  const value = {
    date,
    bytes: Buffer.alloc(1),
    map: new Map([[key, set]]),
    deque,
    get lazy() {
      return expect.unreachable();
    },
  };
  value.self = value;
  deepFreeze(setPath({}, Array(100_000).fill('a'), value));
  for (const change of [
    () => date.setTime(0),
    () => set.tryAdd(1),
    () => (key.a = 1),
    () => value.map.clear(),
    () => deque.push(2),
  ]) {
    expect(change).toThrow(TypeError);
  }
  expect([...deepFreeze(value).deque]).toEqual([1]);
});

test('mergeWith adds or combines, and changes neither input', () => {
  const [a, b] = deepFreeze([
    { n: 1, big: 1n, text: 'a', list: [1] },
    { n: 2, big: 2n, text: 'b', list: [2], toString: 1 },
  ]);
  expect(mergeWith(a, b)).toEqual({ n: 3, big: 3n, text: 'ab', list: [1, 2], toString: 1 });
  expect([
    ...mergeWith(new Counter('aab'), new Map([['a', 5]]), (x, y, key) => x * y + key),
  ]).toEqual([
    ['a', '10a'],
    ['b', 1],
  ]);
  expect(() => mergeWith({ n: 1 }, { n: '1' })).toThrow('mergeWith: cannot add 1 and "1" at "n"');
});

test('assignDefined skips only undefined', () => {
  expect(
    assignDefined({ a: 1, b: 1 }, { a: undefined, b: null }, null, new Map([['c', 0]])),
  ).toEqual({ a: 1, b: null, c: 0 });
  expect(() => assignDefined({}, 'ab')).toThrow('each source must be an object or a Map');
});

test('__proto__ is plain data everywhere', () => {
  const data = JSON.parse('{"__proto__":{"polluted":1}}');
  for (const result of [
    assignDefined({}, data),
    mergeWith({}, data),
    ...filled(data, 1, { deep: true }),
  ]) {
    expect([Object.keys(result), result.polluted]).toEqual([['__proto__'], undefined]);
  }
});

test('flatEntries is lazy, and closes the list it is in', () => {
  const list = (function* () {
    for (;;) yield 1;
  })();
  const [first] = flatEntries(
    new Map([
      ['none', []],
      ['ones', list],
    ]),
  );
  expect([first, list.next().done]).toEqual([['ones', 1], true]);
  expect(() => [...flatEntries({ a: 1 })]).toThrow('the value at "a" must be a sync iterable');
});

test('filled refuses #private fields at any depth, unless there is a clone method', () => {
  class Account {
    #balance = 5;
    get balance() {
      return this.#balance;
    }
  }
  class Savings extends Account {}
  class Cloned extends Account {
    clone = () => new Cloned();
  }
  expect(() => filled(new Savings(), 2)).toThrow('#private fields of Savings; give it a clone');
  expect(() => filled([new Account()], 2, { deep: true })).toThrow(TypeError);
  expect(filled(new Cloned(), 1)[0].balance).toBe(5);
  const url = new URL('file:///a');
  filled(url, 1)[0].pathname = 'b';
  expect(url.pathname).toBe('/a');
});
