import { groupBy, map, range, seq, TooShortError } from 'iterloom';
import * as c from 'iterloom/collections';
import lodash from 'lodash';
import { expect, test } from 'vitest';
import { viewsOf } from './views.ts';

const VALUES = {
  groupBy: () => groupBy(['a', 'bb'], (word) => word.length),
  ValueMap: () => new c.ValueMap([['a', new c.ValueSet([1])]]),
  ValueSet: () => new c.ValueSet([[1, 2]]),
  DefaultMap: () => new c.DefaultMap(() => 0, [['a', 1]]),
  Counter: () => new c.Counter('aab'),
  ChainMap: () => new c.ChainMap({ a: 1 }, { a: 2, b: 3 }),
  Deque: () => new c.Deque([1, { a: 2 }]),
  Heap: () => new c.Heap([3, 1, 2]),
  VersionedList: () => new c.VersionedList([1, 2]),
  RollingAverage: () => {
    const average = new c.RollingAverage(2);
    for (const value of [1, 2, 3]) average.push(value);
    return average;
  },
  range: () => range(3),
  'lazy iterator': () => map([1, 2], String),
  chain: () => seq([1, 2]).map(String),
  error: () => new TooShortError('too few'),
};

// A changed line in this file is a broken program. Add lines, but never update one.
test('other code sees our values as it did in each release', async () => {
  const lines = Object.entries(VALUES).flatMap(([name, make]) => [
    name,
    ...viewsOf(make).map((view) => `  ${view}`),
  ]);
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('views.txt');
});

test('the views tell a toJSON that hides a Map from a replacer, and state that a copy loses', () => {
  class Pairs extends Map {
    toJSON() {
      return [...this];
    }
  }
  class Hidden {
    #items = [1];
    [Symbol.iterator]() {
      return this.#items.values();
    }
  }
  expect(viewsOf(() => new c.ValueMap([['a', 1]]))).toContain('with a replacer: {"a":1}');
  expect(viewsOf(() => new Pairs([['a', 1]]))).toContain('with a replacer: [["a",1]]');
  expect(viewsOf(() => new Hidden())).toContain('cloneDeep, iterated: throws TypeError');
});

test('a deep copy keeps working, apart from its original', () => {
  const state = {
    queue: new c.Deque([{ n: 1 }], { maxLength: 2 }),
    heap: new c.Heap([1, 3], { reverse: true }),
    settings: new c.ChainMap({ a: 1 }, { a: 2 }),
  };
  const { queue, heap, settings } = lodash.cloneDeep(state);
  queue.at(0).n = 5;
  queue.push(2);
  queue.push(3);
  heap.push(2);
  settings.delete('a');
  expect([[...queue], heap.pop(), settings.get('a')]).toEqual([[2, 3], 3, 2]);
  expect([[...state.queue], [...state.heap].length, state.settings.get('a')]).toEqual([
    [{ n: 1 }],
    2,
    1,
  ]);
});
