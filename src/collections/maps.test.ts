// Every kind of Map, held against a list of entries.
import fc from 'fast-check';
import assert from 'node:assert';
import { inspect } from 'node:util';
import { describe, expect, test } from 'vitest';
import {
  ChainMap,
  deepFreeze,
  DefaultMap,
  equals,
  FrozenMap,
  hash,
  KeyedMap,
  LfuCache,
  OrderedMap,
  ValueMap,
} from './index.ts';

class ListMap {
  list = [];
  place(key) {
    return this.list.findIndex(([other]) => JSON.stringify(other) === JSON.stringify(key));
  }
  has(key) {
    return this.place(key) >= 0;
  }
  get(key) {
    return this.list[this.place(key)]?.[1];
  }
  set(key, value) {
    if (this.has(key)) this.list[this.place(key)][1] = value;
    else this.list.push([key, value]);
    return this;
  }
  getOrInsert(key, value) {
    return this.has(key) ? this.get(key) : (this.set(key, value), value);
  }
  delete(key) {
    return this.has(key) && this.list.splice(this.place(key), 1).length > 0;
  }
  clear() {
    this.list = [];
  }
}

class DefaultModel extends ListMap {
  get(key) {
    if (!this.has(key)) this.set(key, [key]);
    return super.get(key);
  }
  peek(key) {
    return super.get(key);
  }
}

const fold = (key) => [JSON.stringify(key)?.toLowerCase()];

class KeyedModel extends ListMap {
  place(key) {
    return this.list.findIndex(([other]) => fold(other)[0] === fold(key)[0]);
  }
  getKey(key) {
    return this.list[this.place(key)]?.[0];
  }
}

class OrderedModel extends ListMap {
  first = () => this.list.at(0);
  last = () => this.list.at(-1);
  popFirst = () => this.list.shift();
  popLast = () => this.list.pop();
  moveToEnd = (key) => this.has(key) && this.list.push(...this.list.splice(this.place(key), 1)) > 0;
  moveToStart = (key) =>
    this.has(key) && this.list.unshift(...this.list.splice(this.place(key), 1)) > 0;
}

class LfuModel extends ListMap {
  time = 0;
  use(key) {
    const entry = this.list[this.place(key)] ?? [];
    [entry[2], entry[3]] = [(entry[2] ?? 0) + 1, this.time++];
  }
  get(key) {
    this.use(key);
    return this.peek(key);
  }
  peek(key) {
    return super.get(key);
  }
  set(key, value) {
    if (!this.has(key) && this.list.length === 4) {
      this.delete(this.list.toSorted((a, b) => a[2] - b[2] || a[3] - b[3])[0][0]);
    }
    super.set(key, value).use(key);
    return this;
  }
}

const keys = fc
  .constantFrom(1, 'a', 'A', undefined, [1], ['a'], ['A'], { a: 1 })
  .map((key) => structuredClone(key));

describe.for([
  ['ValueMap', (entries) => new ValueMap(entries), ListMap, []],
  [
    'DefaultMap',
    (entries) => new DefaultMap((key) => [key], entries),
    DefaultModel,
    ['peek', 'clone'],
  ],
  ['KeyedMap', (entries) => new KeyedMap(fold, entries), KeyedModel, ['getKey', 'clone']],
  ['LfuCache', (entries) => new LfuCache(4, entries), LfuModel, ['peek', 'clone']],
  [
    'OrderedMap',
    (entries) => new OrderedMap(entries),
    OrderedModel,
    ['first', 'last', 'popFirst', 'popLast', 'moveToEnd', 'moveToStart'],
  ],
  ['ChainMap', (entries) => new ChainMap(new ValueMap(entries)), ListMap, ['clone']],
])('%s', ([name, make, Model, extras]) => {
  test('behaves as its model does', () => {
    const common = fc.constantFrom(
      'set',
      'set',
      'set',
      'get',
      'get',
      'has',
      'delete',
      'getOrInsert',
      ...extras,
    );
    const methods = fc.oneof({ weight: 50, arbitrary: common }, fc.constant('clear'));
    const step = fc.tuple(methods, keys, fc.option(fc.nat(9), { nil: undefined }));
    fc.assert(
      fc.property(fc.array(step, { maxLength: 80, size: 'max' }), (steps) => {
        let map = make();
        const model = new Model();
        for (const [method, key, value] of steps) {
          if (method === 'clone') {
            const original = map;
            map = original.clone();
            original.clear();
          } else {
            const [actual, expected] = [map[method](key, value), model[method](key, value)];
            if (expected === model) assert.equal(actual, map);
            else assert.deepStrictEqual(actual, expected);
          }
          const entries = model.list.map((entry) => entry.slice(0, 2));
          assert.deepStrictEqual([map.size, ...map], [entries.length, ...entries]);
        }
      }),
    );
  });

  test('can be read in every way that a Map can', () => {
    const entries = Object.entries({ a: 1, b: 2 });
    const map = make(entries);
    const visits = [];
    map.forEach(function (value, key, self) {
      this.push([key, self === map && value]);
    }, visits);
    expect([[...new Map(map)], [...map.entries()], visits]).toEqual([entries, entries, entries]);
    expect([...map.keys(), ...map.values()]).toEqual(['a', 'b', 1, 2]);
    expect(map).toBeInstanceOf(Map);
    expect(inspect(map).replace(' [Map]', '')).toBe(`${name}(2) { 'a' => 1, 'b' => 2 }`);
    expect(inspect(map.set('a', map), { depth: null })).toContain('[Circular *1]');
  });

  test('can be read but not changed once frozen', () => {
    const map = deepFreeze(make([['a', undefined]]));
    expect([map.get('a'), map.size]).toEqual([undefined, 1]);
    expect(() => map.set('b', 1)).toThrow(`${name}: cannot be changed`);
  });

  test('refuses bad entries', () => {
    expect(() => make(5)).toThrow('entries must be a sync iterable or a plain object, got 5');
    expect(() => make(['ab'])).toThrow('each entry must be a [key, value] pair');
  });
});

test('keys whose hashes collide are found after any deletion', () => {
  const keyOf = (id) => ({ id, [equals]: (other) => other.id === id, [hash]: () => id % 5 });
  fc.assert(
    fc.property(fc.array(fc.nat(30), { maxLength: 200, size: 'max' }), (ids) => {
      const [map, model] = [new ValueMap(), new Map()];
      for (const id of ids) {
        if (!model.delete(id)) model.set(id, id);
        if (!map.delete(keyOf(id))) map.set(keyOf(id), id);
      }
      expect([...map.values()]).toEqual([...model.values()]);
    }),
  );
});

test('a map that keeps its entries elsewhere is never cloned as an empty one', () => {
  const map = new OrderedMap([['a', 1]]);
  expect(() => structuredClone(map)).toThrow('new Map(map)');
  expect(structuredClone(new Map(map)).get('a')).toBe(1);
});

test('a DefaultMap makes a fresh value for each key, and stores none if that fails', () => {
  const lists = new DefaultMap(() => []);
  expect(lists.get(1)).not.toBe(lists.get(2));
  const numbers = new DefaultMap(BigInt);
  expect(() => numbers.get('x')).toThrow(SyntaxError);
  expect(numbers.size).toBe(0);
});

test('an LfuCache may hold nothing, and can be read while it is iterated', () => {
  expect(new LfuCache(0).set('a', 1).size).toBe(0);
  const cache = new LfuCache(2, Object.entries({ a: 1, b: 2 }));
  expect([cache.maxSize, ...Array.from(cache.keys(), (key) => cache.get(key))]).toEqual([2, 1, 2]);
  expect(() => new LfuCache()).toThrow('LfuCache: maxSize must be an integer');
});

test('an OrderedMap that changes while it is iterated behaves as a Map does', () => {
  const step = fc.tuple(
    fc.constantFrom('next', 'next', 'set', 'delete', 'moveToEnd', 'clear'),
    fc.nat(4),
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
      const native = new Map([0, 1, 2, 3, 4].entries());
      const map = new OrderedMap(native);
      native.moveToEnd = (key) => native.delete(key) && native.set(key, key);
      const [actual, expected] = [map.keys(), native.keys()];
      for (const [method, key] of steps) {
        if (method === 'next') assert.deepEqual(actual.next(), expected.next());
        else for (const target of [map, native]) target[method](key, key);
      }
    }),
    { numRuns: 1000 },
  );
});

test('a FrozenMap gives changed copies, and is a key by value', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.boolean(), keys, fc.nat())), (steps) => {
      let map = new FrozenMap();
      const model = new ListMap();
      for (const [adds, key, value] of steps) {
        const [old, entries] = [map, [...map]];
        map = adds ? old.with(key, value) : old.without(key);
        model[adds ? 'set' : 'delete'](key, value);
        assert.deepStrictEqual(
          [[...old], [...map], map.get(key)],
          [entries, model.list, model.get(key)],
        );
      }
      expect(new ValueMap([[map, 1]]).has(new FrozenMap(model.list.toReversed()))).toBe(true);
    }),
  );
  for (const method of ['set', 'delete', 'clear', 'getOrInsert']) {
    expect(() => new FrozenMap()[method]('a', 1)).toThrow('FrozenMap: cannot be changed');
  }
});

describe('ChainMap', () => {
  const key = fc.constantFrom('a', 'b', 'c', '__proto__', 'constructor');
  const layer = fc.tuple(
    fc.array(fc.tuple(key, fc.option(fc.nat(), { nil: undefined }))),
    fc.boolean(),
  );

  test('reads as its layers merged, and writes to the first', () => {
    fc.assert(
      fc.property(fc.array(layer, { minLength: 1, maxLength: 4 }), key, (layers, name) => {
        const chain = new ChainMap(
          ...layers.map(([entries, isMap]) =>
            isMap ? new Map(entries) : Object.fromEntries(entries),
          ),
        );
        const merge = (some) => new Map(some.toReversed().flatMap(([entries]) => entries));
        const [all, rest] = [merge(layers), merge(layers.slice(1))];
        expect([chain.size, chain.has(name), chain.get(name), ...chain]).toEqual([
          all.size,
          all.has(name),
          all.get(name),
          ...all,
        ]);
        expect(chain.set(name, 'new').get(name)).toBe('new');
        expect([chain.delete(name), chain.delete(name), chain.get(name)]).toEqual([
          true,
          false,
          rest.get(name),
        ]);
        chain.clear();
        expect([[...chain], [...chain.parents]]).toEqual([[...rest], [...rest]]);
      }),
    );
  });

  test('is a live view, and nests', () => {
    const globals = { x: 1 };
    const scope = new ChainMap(globals).child().set('y', 2);
    globals.x = 3;
    expect([Object.fromEntries(scope), globals]).toEqual([{ x: 3, y: 2 }, { x: 3 }]);
    expect(() => new ChainMap([])).toThrow('ChainMap: each layer must be an object or a Map');
  });

  test('refuses an object as the key of an object', () => {
    expect(() => new ChainMap({}).set([1], 1)).toThrow(TypeError);
  });
});

test('a class as the factory of a DefaultMap gives its empty value', () => {
  const made = [Array, Object, Set, Map, Number, String, Boolean, ValueMap].map((Kind) =>
    new DefaultMap(Kind).get('k'),
  );
  expect(made).toStrictEqual([[], {}, new Set(), new Map(), 0, '', false, new ValueMap()]);
});

test('a plain object gives its own properties as entries, and an iterator is no such object', () => {
  expect([...new ValueMap(JSON.parse('{"__proto__":1}'))]).toEqual([['__proto__', 1]]);
  for (const bad of [{ next() {} }, new Date(), Promise.resolve([])]) {
    expect(() => new ValueMap(bad)).toThrow('ValueMap: entries must be');
  }
});
