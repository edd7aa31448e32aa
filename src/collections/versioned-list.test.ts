import fc from 'fast-check';
import assert from 'node:assert';
import { expect, test } from 'vitest';
import { ChainMap, Deque, FrozenMap, ValueSet, VersionedList } from './index.ts';

const MODEL = {
  ...Object.fromEntries(
    ['push', 'unshift', 'pop', 'shift', 'at'].map((name) => [
      name,
      (list, ...args) => list[name](...args),
    ]),
  ),
  splice: (list, ...args) => list.splice(...args),
  reverse: (list) => list.reverse(),
  sort: (list) => list.sort((a, b) => a - b),
  clear: (list) => void list.splice(0),
  set: (list, index, item) => (list.splice(index, 1, item), list),
};

test('behaves as an array does, and no version is ever seen twice', () => {
  const versions = new Set();
  const isNew = ({ version }) => versions.size < versions.add(version).size;
  const step = fc.tuple(
    fc.constantFrom('push', ...Object.keys(MODEL)),
    fc.integer({ min: -12, max: 12 }),
    fc.nat(3),
    fc.nat(),
  );
  fc.assert(
    fc.property(fc.array(step, { size: 'medium' }), (steps) => {
      const [list, model] = [new VersionedList(), []];
      assert(isNew(list));
      for (const [method, ...args] of steps) {
        if (method === 'set' && model.at(args[0]) === undefined) {
          assert.throws(() => list.set(...args), RangeError);
          assert(!isNew(list));
          continue;
        }
        const before = String(model);
        const expected = MODEL[method](model, ...args);
        const actual = method === 'sort' ? list.sort() : list[method](...args);
        assert.deepEqual([actual, ...list], [expected === model ? list : expected, ...model]);
        const changed = isNew(list);
        if (method === 'at' || before !== String(model)) assert.equal(changed, method !== 'at');
      }
      assert(isNew(list.clone()));
    }),
  );
});

test('owns its items, and a sort that fails changes nothing', () => {
  const items = [2, 1, 'a'];
  const list = new VersionedList(items);
  const { version } = list;
  items.pop();
  list.toArray().pop();
  expect(() => list.sort()).toThrow(TypeError);
  expect([list.version, ...list.values()]).toEqual([version, 2, 1, 'a']);
  expect(list.pushAll(list)).toBe(6);
  const visits = [];
  list.sort({ key: String }).forEach((item, index) => visits.push(`${index}:${item}`));
  expect(visits.join(' ')).toBe('0:1 1:1 2:2 3:2 4:a 5:a');
});

test('with freeze, every way in stores a frozen copy and leaves the input alone', () => {
  const item = { at: [1] };
  const list = new VersionedList([item, 0], { freeze: true }).clone().set(1, item);
  list.push(item);
  list.unshift(item);
  list.splice(1, 0, item);
  item.at.push(2);
  expect([...list]).toEqual(Array(5).fill({ at: [1] }));
  for (const stored of list) expect(() => stored.at.push(2)).toThrow(TypeError);
});

test('with freeze, keys, layers and instances are copied too', () => {
  const [key, layer] = [{ id: 1 }, { a: [1] }];
  const parts = [new Map([[key, 1]]), new FrozenMap([[key, 1]]), new ValueSet([key])];
  const list = new VersionedList([...parts, new ChainMap({}, layer), new Deque([key])], {
    freeze: true,
  });
  key.id = 2;
  layer.a.push(2);
  expect([list.at(1).get({ id: 1 }), list.at(2).has({ id: 1 })]).toEqual([1, true]);
  expect([[...list.at(0).keys()], list.at(3).get('a')]).toEqual([[{ id: 1 }], [1]]);
  expect(() => (list.at(4).at(0).id = 3)).toThrow(TypeError);
});

test('with freeze, what cannot be frozen is refused and nothing changes', () => {
  const list = new VersionedList([1], { freeze: true });
  const { version } = list;
  for (const part of [new Uint8Array(1), new URL('file:///a'), new WeakMap()]) {
    expect(() => list.push(2, { part })).toThrow(`frozen copy of ${part.constructor.name}`);
  }
  expect([list.version, ...list]).toEqual([version, 1]);
});
