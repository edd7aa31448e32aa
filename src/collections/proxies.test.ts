import { effect, reactive, readonly } from '@vue/reactivity';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as c from './index.ts';

const MAP = 'get has set set set delete clear getOrInsert keys values entries toJSON';
const LIST = 'clear clone toArray values';
const KINDS = [
  [() => new c.ValueMap(), MAP],
  [() => new c.Counter(), `${MAP} add add subtract total elements`],
  [() => new c.DefaultMap(Array), `${MAP} peek clone`],
  [() => new c.KeyedMap(String), `${MAP} getKey clone`],
  [() => new c.LfuCache(2), `${MAP} peek clone`],
  [() => new c.ChainMap(), `${MAP} clone`],
  [() => new c.OrderedMap(), `${MAP} first last popFirst popLast moveToEnd moveToStart`],
  [() => new c.FrozenMap([[[1], 2]]), 'get has with without keys'],
  [() => new c.ValueSet(), 'add add tryAdd has delete clear keys entries toJSON'],
  [() => new c.Deque(), `${LIST} push unshift pop shift delete reverse`],
  [() => new c.Heap(null, { key: String }), `${LIST} push push pop peek pushPop replace`],
  [() => new c.VersionedList(null, { freeze: true }), `${LIST} push unshift pop shift reverse`],
];

const plain = (value) => (value?.[Symbol.iterator] ? JSON.stringify([...value]) : value);

describe.for([
  ['a Proxy', (target) => new Proxy(target, {})],
  ['reactive', reactive],
])('behind %s', ([name, wrap]) => {
  test.for(KINDS.map(([make, methods]) => [make().constructor.name, make, methods.split(' ')]))(
    '%s does what it does bare',
    ([, make, methods]) => {
      const key = fc.constantFrom(1, 2, [1], [2]).map((one) => structuredClone(one));
      const steps = fc.array(fc.tuple(fc.constantFrom(...methods), key, fc.nat(3)));
      const check = (calls) => {
        const [bare, view] = [make(), wrap(make())];
        let rendered;
        const render = effect(() => (rendered = [view.size, plain(view)]));
        for (const [method, ...args] of calls) {
          expect(plain(view[method](...args))).toEqual(plain(bare[method](...args)));
          if (name !== 'reactive') render();
          expect(rendered).toEqual([bare.size, plain(bare)]);
        }
      };
      fc.assert(fc.property(steps, check), { numRuns: 30 });
    },
  );

  test('the methods that take a collection or a callback work', () => {
    const [set, counter] = [wrap(new c.ValueSet([[1], [2]])), wrap(new c.Counter('aab'))];
    expect([...set.intersection(wrap(new c.ValueSet([[2]])))]).toEqual([[2]]);
    expect(counter.addAll(counter).difference('a').mostCommon(1)).toEqual([['a', 3]]);
    expect(c.deepEqual(counter, new c.Counter({ a: 4, b: 2 }))).toBe(true);
    expect(wrap(new c.RollingAverage(2)).add(9).add(1).add(2).average).toBe(1.5);
    expect(Object.prototype.toString.call(counter)).toBe('[object Map]');
  });
});

test('Vue sees a change inside a value, and a lookup by an equal key', () => {
  const state = reactive({ lists: new c.DefaultMap(Array), board: new c.ValueMap() });
  let rendered;
  effect(() => (rendered = `${state.lists.peek('a')} ${state.board.get([0, 1])}`));
  state.board.set([0, 1], 'knight');
  state.lists.get('a').push(1);
  state.lists.get('a').push(2);
  expect(rendered).toBe('1,2 knight');
});

test('Vue finds an instance by its wrapper', () => {
  const user = new (class User {})();
  expect(reactive(new c.ValueMap([[user, 1]])).get(reactive(user))).toBe(1);
});

test('a Proxy that refuses writes keeps the collection as it is', () => {
  const counter = new c.Counter('a');
  expect(() => new Proxy(counter, { set: () => false }).add('a')).toThrow(TypeError);
  expect(readonly(counter).get('z')).toBe(0);
  expect([...counter]).toEqual([['a', 1]]);
});
