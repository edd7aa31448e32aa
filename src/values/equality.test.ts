import fc from 'fast-check';
import assert from 'node:assert';
import { runInNewContext } from 'node:vm';
import { describe, expect, test } from 'vitest';
import { firstDifference, KeyedMap, OrderedMap, ValueSet } from '../collections/index.ts';
import { deepEqual } from './equality.ts';
import { hashValue } from './hashing.ts';
import { equals, hash } from './value-kinds.ts';

/** Checks all that must follow from two values being equal, or not. */
function check(a, b, expected) {
  assert.equal(deepEqual(a, b), expected);
  assert.equal(deepEqual(b, a), expected);
  assert.equal(firstDifference(a, b) === undefined, expected);
  if (expected) assert.equal(hashValue(a), hashValue(b));
}

class Money {
  constructor(amount, note) {
    Object.assign(this, { amount, note });
  }
  [equals](other) {
    return other instanceof Money && deepEqual(other.amount, this.amount);
  }
  [hash]() {
    return [hashValue(this.amount)];
  }
}

const tag = Symbol('tag');
const hidden = (key) => Object.defineProperty({}, key, { value: 1 });
const set = (...members) => new Set(members);
const map = (...entries) => new Map(entries);

/** The values of a group are equal, and differ from those of every other group. */
const GROUPS = [
  [0, -0],
  [NaN, new Float64Array(new BigUint64Array([0xfff8000000000001n]).buffer)[0]],
  ...[1, 1.5, 2 ** 40, '1', 1n, true, false, null, undefined, '', tag, Symbol('tag'), Math.max].map(
    (atom) => [atom, atom],
  ),
  [Symbol.for('a'), Symbol.for('a')],
  [[], runInNewContext('[]')],
  [[undefined], Array(1)],
  [
    [0, NaN],
    [-0, NaN],
  ],
  [[NaN, 0]],
  [{}, Object.create(null), runInNewContext('({})'), hidden('a'), hidden(tag)],
  [{ a: 1 }],
  [{ a: undefined }],
  [{ b: undefined }],
  [
    { a: 1, b: [2] },
    { b: [2], a: 1 },
  ],
  [{ a: [2], b: 1 }],
  [{ [tag]: [1] }, { [tag]: [1] }],
  [{ [tag]: [2] }],
  [{ 0: 0, 1: NaN, length: 2 }],
  [JSON.parse('{"__proto__":1}'), JSON.parse('{"__proto__":1}')],
  [
    { constructor: {}, valueOf: 1 },
    { valueOf: 1, constructor: {} },
  ],
  [set(), new ValueSet()],
  [set(1, [2], [3]), set([3], [2], 1), new ValueSet([[2], 1, [3]])],
  [set([1], [1], [2]), set([2], [1], [1])],
  [set([1], [2], [2])],
  [map(), new OrderedMap()],
  [map(['a', 1]), new KeyedMap((key) => key.toLowerCase(), [['a', 1]])],
  [map(['A', 1])],
  [map(['a', undefined])],
  [map(['b', undefined])],
  [map([[1], 'a'], [[2], 'b']), map([[2], 'b'], [[1], 'a'])],
  [map([[1], 'b'], [[2], 'a'])],
  [new Date(1), new Date(1)],
  [new Date(NaN), new Date(NaN)],
  [Uint8Array.of(1, 2), Buffer.from([0, 1, 2]).subarray(1)],
  [Uint8Array.of(1, 3)],
  [Int8Array.of(1, 2)],
  [Float64Array.of(0, NaN), Float64Array.of(-0, NaN)],
  [BigInt64Array.of(1n), BigInt64Array.of(1n)],
  [new Money([1], 'a'), new Money([1], 'b')],
  [new Money([2])],
  ...[1, 2].flatMap(() => [
    [new URL('file:///a')],
    [/a/],
    [new Error()],
    [new DataView(new ArrayBuffer(1))],
  ]),
];

test.for([
  ['alone', (value) => value],
  ['nested', (value) => ({ list: [set(value, [])], map: map([value, value]) })],
])('every kind of value, %s', ([, place]) => {
  const values = GROUPS.flatMap((group) => group.map((value) => [place(value), group]));
  for (const [a, groupA] of values)
    for (const [b, groupB] of values) check(a, b, groupA === groupB);
});

describe('graphs with cycles and shared parts', () => {
  // A node is a kind and its parts: a number for another node, or text for itself.
  const graphs = fc.array(
    fc.tuple(
      fc.constantFrom('array', 'record', 'map', 'set', 'set', 'set'),
      fc.uniqueArray(fc.oneof({ weight: 6, arbitrary: fc.nat(7) }, fc.constantFrom('x', 'y')), {
        minLength: 2,
        maxLength: 3,
      }),
    ),
    { minLength: 8, maxLength: 8 },
  );

  /** Builds two copies of each node, and lets `choose` pick the one that each part leads to. */
  function build(graph, choose) {
    const make = { array: () => [], record: () => ({}), map, set };
    const nodes = graph.map(([kind]) => [make[kind](), make[kind]()]);
    graph.forEach(([kind, parts], index) => {
      for (const node of nodes[index]) {
        const entries = parts.map((part, i) => [i, nodes[part]?.[choose()] ?? part]);
        for (const [i, part] of choose() ? entries.reverse() : entries) {
          if (kind === 'set') node.add(part);
          else if (kind === 'map') node.set(part, i % 2);
          else node[i] = part;
        }
      }
    });
    return nodes.map(([node]) => node);
  }

  /** Splits the nodes into ever finer classes, by the classes of their parts. */
  function classesOf(graph) {
    let classes = graph.map(() => 0);
    for (let round = 0; round < graph.length; round++) {
      const texts = graph.map(([kind, parts]) => {
        const names = parts.map((part, i) => `${classes[part] ?? part}:${kind === 'map' && i % 2}`);
        return `${kind}${kind === 'set' || kind === 'map' ? names.sort() : names}`;
      });
      classes = texts.map((text) => texts.indexOf(text));
    }
    return classes;
  }

  test('are equal if no walk can tell them apart', () => {
    fc.assert(
      fc.property(
        graphs,
        graphs,
        fc.nat(7),
        fc.infiniteStream(fc.nat(1)),
        (graph, other, changed, bits) => {
          const variant = graph.with(changed, other[changed]);
          const shifted = variant.map(([kind, parts]) => [
            kind,
            parts.map((part) => (part >= 0 ? part + 8 : part)),
          ]);
          const both = [...graph, ...shifted];
          const classes = classesOf(both);
          const [first, second] = [0, 1].map(() => build(both, () => bits.next().value));
          for (let i = 0; i < 8; i++) {
            for (const j of [i, i + 8, (i + 1) % 8])
              check(first[i], second[j], classes[i] === classes[j]);
          }
        },
      ),
      { numRuns: 60 },
    );
  });

  const ring = (values) => {
    const nodes = values.map((value) => ({ value }));
    nodes.forEach((node, i) => (node.next = nodes[(i + 1) % nodes.length]));
    return nodes[0];
  };
  const zerosThen = (count, last) => ring([...Array(count).fill(0), last]);

  test('cycles of different lengths', () => {
    check(ring([1, 2]), ring([1, 2, 1, 2, 1, 2]), true);
    check(zerosThen(1000, 0), zerosThen(1008, 0), true);
    check(zerosThen(0, 0), zerosThen(5000, 1), false);
  });

  test('cycles through getters that make new objects', () => {
    const make = () => ({
      get both() {
        return [[this], [this]];
      },
    });
    check(make(), make(), true);
  });

  test('members that differ too far in for their hashes to show', () => {
    const members = (...lasts) => set(...lasts.map((last) => zerosThen(20, last)));
    check(members(1, 2, 3), members(2, 3, 1), true);
    check(members(1, 2, 2), members(2, 1, 1), false);
    const [a, b] = [members(1, 2), members(3, 4)];
    check(
      set([a, a], [b, b], [a, b]),
      set([members(2, 1), members(4, 3)], [b, members(4, 3)], [a, a]),
      true,
    );
  });

  test.for([
    ['arrays', (part) => Array(50).fill(part)],
    ['Sets', (part) => set([part], { part })],
    ['keys of Maps', (part) => map([[part], part], [{ part }, 1])],
    ['Sets of equal members', (part) => set([part], [part])],
  ])('countless ways through shared %s', ([, wrap]) => {
    for (const height of [15, 200]) {
      const tower = (leaf) => Array(height).fill().reduce(wrap, leaf);
      check(tower(1), tower(1), true);
      check(tower(1), tower(2), false);
    }
  });
});

test('nesting 100,000 deep', () => {
  const wraps = [
    (part) => [part],
    (part) => ({ part }),
    (part) => map([1, part]),
    (part) => set(part, []),
  ];
  const nest = (leaf) =>
    Array(100_000)
      .fill()
      .reduce((part, _, i) => wraps[i % 4](part), leaf);
  const first = nest(1);
  expect([deepEqual(first, nest(1)), deepEqual(first, nest(2))]).toEqual([true, false]);
  expect(hashValue(first)).toBe(hashValue(nest(1)));
});

test('a large value hashes alike whether its parts are shared or not', () => {
  const row = Array(100).fill(1);
  const rows = Array.from({ length: 2000 }, () => [...row]);
  check(Array(rows.length).fill(row), rows, true);
  check(new Set(rows), new Set(structuredClone(rows)), true);
});

test('a hash method that throws leaves hashing in order', () => {
  const before = hashValue([[1]]);
  const broken = { [equals]: () => true, [hash]: () => BigInt('x') };
  for (let i = 0; i < 40; i++) expect(() => hashValue([[broken]])).toThrow(SyntaxError);
  expect(hashValue([[1]])).toBe(before);
});

test.for([
  ['pairs', (x, y) => [x, y]],
  ['points', (x, y) => ({ x, y })],
  ['fractions', (x, y) => [x / 8, y / 8]],
  ['large integers', (x, y) => [x * 2 ** 32, y * 2 ** 24]],
  ['texts', (x, y) => [`${x}`, `${y}`]],
  ['nested lists', (x, y) => [[x], [[y]]]],
  ['Sets', (x, y) => set(x, y + 128)],
  ['Maps', (x, y) => map([x, y], [y + 128, x])],
  ['Dates', (x, y) => new Date((x * 128 + y) * 86_400_000)],
  ['bytes', (x, y) => Uint8Array.of(x, y)],
  ['bigints', (x, y) => [BigInt(x) << 64n, BigInt(y)]],
  ['instances', () => [new (class {})()]],
  ['symbols', () => [Symbol()]],
  ['long texts', (x, y) => [`${'-'.repeat(100)}${x},${y}${'-'.repeat(100)}`]],
])('the hashes of %s are spread', ([, make]) => {
  const hashes = Array.from({ length: 2 ** 14 }, (_, i) => hashValue(make(i >> 7, i & 127)));
  // At random, hardly any two are the same, and they fill 63% of as many buckets.
  expect(new Set(hashes).size).toBeGreaterThan(0.99 * hashes.length);
  expect(new Set(hashes.map((code) => code & 0x7ffe)).size).toBeGreaterThan(0.6 * hashes.length);
});
