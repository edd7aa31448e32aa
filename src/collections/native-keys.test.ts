import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Seen } from '../values/seen.ts';
import { deepEqual, hashValue, KeyedMap, OrderedMap, ValueMap, ValueSet } from './index.ts';

const PADDING = 'x'.repeat(17_000);
const prefix = (n) => BigInt(n) << 64n;
const text = (n) => String(n).padStart(3) + PADDING;
const upTo = (count, make) => Array.from({ length: count }, (_, n) => make(n));

test.for([
  ['ValueMap', () => new ValueMap()],
  ['KeyedMap', () => new KeyedMap((key) => key)],
  ['OrderedMap', () => new OrderedMap()],
])('a %s of keys that crowd one bucket behaves as a Map does', ([, make]) => {
  const step = fc.tuple(fc.constantFrom('set', 'delete', 'get', 'has'), fc.nat(150));
  const check = (steps) => {
    const [map, model, set] = [make(), new Map(), new ValueSet()];
    for (const [method, n] of [...upTo(100, (n) => ['set', n]), ...steps]) {
      const [actual, expected] = [map, model].map((target) => target[method](prefix(n), n));
      if (method !== 'set') expect(actual).toBe(expected);
      set[{ set: 'add', get: 'has' }[method] ?? method](prefix(n));
    }
    const visited = [];
    map.forEach((value, key) => visited.push([key, value]));
    expect([[...map], visited, [...map.keys()], [...set]]).toEqual(
      [model, model, model.keys(), model.keys()].map((all) => [...all]),
    );
    expect(deepEqual(map, model) && deepEqual(new Set(model.keys()), set)).toBe(true);
  };
  fc.assert(fc.property(fc.array(step, { maxLength: 200, size: 'max' }), check), { numRuns: 10 });
});

test.for([prefix, text])('few keys are left in one native bucket: %o', (make) => {
  const set = new ValueSet(upTo(100, make));
  const native = [...Set.prototype.values.call(set)].filter((key) => typeof key !== 'object');
  expect(native.length).toBeLessThan(70);
  expect([set.size, set.has(make(99)), set.has(make(100))]).toEqual([100, true, false]);
  expect(() => structuredClone(set)).toThrow('new Set(set)');
  expect(structuredClone(new ValueSet([make(1)])).has(make(1))).toBe(true);
  const seen = new Seen(false);
  expect([1, 2, 1].map((n) => seen.add(make(n)))).toEqual([true, true, false]);
});

test('records that differ only under a symbol take a linear number of reads', () => {
  const id = Symbol('id');
  let reads = 0;
  const record = (n) => ({
    get [id]() {
      reads++;
      return n;
    },
  });
  const set = new ValueSet(upTo(2000, record));
  expect(reads).toBeLessThan(4000);
  expect([set.has(record(3)), set.delete(record(1999)), set.size]).toEqual([true, true, 1999]);
  expect(new Set(upTo(3, (n) => hashValue(record(n)))).size).toBeGreaterThan(1);
});
