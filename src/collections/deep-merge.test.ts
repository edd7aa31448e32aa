import fc from 'fast-check';
import assert from 'node:assert';
import { expect, test } from 'vitest';
import {
  deepEqual,
  deepFreeze,
  deepMerge,
  FrozenMap,
  getPath,
  setPath,
  ValueMap,
  withDefaults,
} from './index.ts';

const key = fc.constantFrom('a', 'b', '__proto__', 'constructor');
const { tree } = fc.letrec((tie) => {
  const entries = fc.array(fc.tuple(key, tie('tree')), { maxLength: 4 });
  return {
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(1, 2, null, undefined),
      fc.array(tie('tree'), { maxLength: 2 }),
      { weight: 4, arbitrary: entries.map(Object.fromEntries) },
      entries.map((pairs) => new Map(pairs)),
    ),
  };
});
const typeOf = (value) => Object.prototype.toString.call(value).slice(8, -1);
const pairsOf = (value) => (value instanceof Map ? [...value] : Object.entries(value));
const objectsIn = (value) =>
  Object(value) === value ? [value, ...pairsOf(value).flatMap(([, part]) => objectsIn(part))] : [];

function model(a, b, rule) {
  const type = typeOf(a) === typeOf(b) && typeOf(a);
  if (type === 'Array' && rule === 'concat') return [...a, ...b];
  if (type !== 'Object' && type !== 'Map') return rule === 'defaults' && a !== undefined ? a : b;
  const result = new Map(pairsOf(a));
  for (const [name, value] of pairsOf(b)) result.set(name, model(result.get(name), value, rule));
  return type === 'Map' ? result : Object.fromEntries(result);
}

test.for(['concat', 'replace', 'defaults'])('%s matches a model and shares nothing', (rule) => {
  fc.assert(
    fc.property(tree, tree, (first, second) => {
      const [a, b] = deepFreeze([{ root: first }, { root: second }]);
      const merged =
        rule === 'defaults'
          ? withDefaults(a, b, { deep: true })
          : deepMerge(a, b, { arrays: rule });
      assert.deepStrictEqual(merged, model(a, b, rule));
      expect(objectsIn(merged).filter(Object.isFrozen)).toEqual([]);
    }),
    { numRuns: 300 },
  );
});

test('keeps instances, copies Dates, and replaces Sets', () => {
  const [url, date, id] = [new URL('file:///a'), new Date(5), Symbol()];
  const merged = deepMerge(
    { url: { a: 1 }, set: new Set([1]), date },
    { url, set: new Set([2]), [id]: 1 },
  );
  expect(merged).toEqual({ url, set: new Set([2]), date, [id]: 1 });
  expect([merged.url === url, merged.date === date]).toEqual([true, false]);
});

test('a Map keeps its class and its way of comparing keys', () => {
  const merged = deepMerge(new FrozenMap([[[1], [1]]]), new ValueMap([[[1], [2]]]));
  expect([merged.constructor, ...merged]).toEqual([FrozenMap, [[1], [1, 2]]]);
});

test('merges cycles, shared parts and any depth', () => {
  const [a, b] = [{ x: 1 }, { y: 2 }];
  [a.self, b.self] = [a, b];
  const merged = deepMerge(a, b);
  expect([merged.self === merged, merged.x, merged.y]).toEqual([true, 1, 2]);

  let shared = {};
  for (let i = 0; i < 100; i++) shared = { left: shared, right: shared };
  expect(deepEqual(deepMerge(shared, shared), shared)).toBe(true);

  const path = Array(100_000).fill('a');
  const deep = deepMerge(setPath({}, path, [1]), setPath({}, path, [2]));
  expect(getPath(deepMerge({}, deep), path)).toEqual([1, 2]);
});

test('withDefaults fills only what is undefined, one level deep', () => {
  const values = Object.freeze({ a: undefined, b: null, c: { x: 1 } });
  const defaults = { a: 1, b: 2, c: { y: 2 }, toString: 3 };
  expect(withDefaults(values, defaults)).toEqual({ a: 1, b: null, c: { x: 1 }, toString: 3 });
  expect(withDefaults(new Map([['a', 0]]), { a: 1, b: 2 })).toEqual(
    new Map([
      ['a', 0],
      ['b', 2],
    ]),
  );
});

test('refuses bad arguments', () => {
  expect(() => deepMerge({}, {}, { arrays: 'zip' })).toThrow('deepMerge: arrays must be');
  expect(() => withDefaults([], {})).toThrow('withDefaults: values must be an object or a Map');
});
