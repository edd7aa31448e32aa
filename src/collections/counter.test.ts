import fc from 'fast-check';
import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { Counter } from './counter.ts';

const words = fc.array(fc.constantFrom(...'abcdefghij'), { maxLength: 60 });
const occurrences = (items, item) => items.filter((other) => other === item).length;
const tally = (items) => [...new Set(items)].map((item) => [item, occurrences(items, item)]);

test('mostCommon is the start of a stable sort by count', () => {
  fc.assert(
    fc.property(words, fc.nat(12), (items, n) => {
      const counter = new Counter(items);
      const sorted = tally(items).sort((a, b) => b[1] - a[1]);
      expect(counter.mostCommon()).toEqual(sorted);
      expect(counter.mostCommon(n)).toEqual(sorted.slice(0, n));
      expect(counter.total()).toBe(items.length);
      expect([...counter.elements()].sort()).toEqual(items.toSorted());
    }),
  );
});

test.for([
  ['union', Math.max],
  ['intersection', Math.min],
  ['difference', (a, b) => a - b],
])('%s keeps the positive counts and changes neither side', ([method, combine]) => {
  fc.assert(
    fc.property(words, words, (a, b) => {
      const expected = [...new Set([...a, ...b])]
        .map((item) => [item, combine(occurrences(a, item), occurrences(b, item))])
        .filter(([, count]) => count > 0);
      const [mine, theirs] = [new Counter(a), new Counter(b)];
      expect([...mine[method](theirs)]).toEqual(expected);
      expect([...mine[method](b)]).toEqual(expected);
      expect([[...mine], [...theirs]]).toEqual([tally(a), tally(b)]);
    }),
  );
});

test('counts by value, and keeps counts of zero and below', () => {
  const counter = new Counter([[1], [1], [2]]).subtract([2]).subtract([3], 2);
  expect([...counter.values()]).toEqual([2, 0, -2]);
  expect([...counter.elements()]).toEqual([[1], [1]]);
  expect([counter.get([4]), counter.has([4])]).toEqual([0, false]);
});

test('takes a Map as counts, itself included', () => {
  const counter = new Counter(new Map([['a', 2]]));
  expect(counter.addAll(counter).addAll('ab').subtractAll('a').mostCommon()).toEqual([
    ['a', 4],
    ['b', 1],
  ]);
  expect(counter.subtractAll(counter).total()).toBe(0);
});

test('refuses bad input before it changes anything', () => {
  const counter = new Counter('a');
  const counts = new Map(Object.entries({ a: 1, b: '2' }));
  expect(() => counter.addAll(counts)).toThrow('Counter.addAll: each count must be');
  expect(() => counter.subtract('a', NaN)).toThrow(RangeError);
  expect(() => counter.mostCommon(-1)).toThrow(RangeError);
  expect(() => new Counter(5)).toThrow('Counter: items must be a sync iterable');
  expect(inspect(counter)).toMatch(/^Counter\(1\).* \{ 'a' => 1 \}$/);
});
