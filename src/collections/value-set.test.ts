import fc from 'fast-check';
import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { ValueSet } from './value-set.ts';

// The model is a list of JSON texts.
const text = fc.constantFrom('1', '"1"', 'null', '[1]', '[[1]]', '{"a":1}');
const parse = (texts) => texts.map((one) => JSON.parse(one));
const print = (values) => [...values].map((value) => JSON.stringify(value));

test('behaves as a Set of texts does', () => {
  const step = fc.tuple(fc.constantFrom('add', 'tryAdd', 'tryAdd', 'has', 'delete', 'clear'), text);
  fc.assert(
    fc.property(fc.array(step, { size: 'medium' }), (steps) => {
      const [set, model] = [new ValueSet(), new Set()];
      model.tryAdd = (one) => model.size < model.add(one).size;
      for (const [method, one] of steps) {
        const expected = model[method](one);
        expect(set[method](JSON.parse(one))).toBe(expected === model ? set : expected);
        expect([set.size, ...print(set)]).toEqual([model.size, ...model]);
      }
    }),
  );
});

test('the set methods compare by value, whatever the other set is', () => {
  const kinds = fc.constantFrom(
    (values) => new ValueSet(values),
    (values) => new Set(values),
    (values) => new Map(values.map((value) => [value, 0])),
  );
  fc.assert(
    fc.property(fc.uniqueArray(text), fc.array(text, { maxLength: 6 }), kinds, (a, b, make) => {
      const [set, other] = [new ValueSet(parse(a)), make(parse(b))];
      const onlyA = a.filter((one) => !b.includes(one));
      const onlyB = [...new Set(b)].filter((one) => !a.includes(one));
      const shared = a.filter((one) => b.includes(one));
      expect(print(set.union(other))).toEqual([...a, ...onlyB]);
      expect(print(set.intersection(other)).sort()).toEqual(shared.sort());
      expect(print(set.difference(other))).toEqual(onlyA);
      expect(print(set.symmetricDifference(other))).toEqual([...onlyA, ...onlyB]);
      expect([set.isSubsetOf(other), set.isSupersetOf(other), set.isDisjointFrom(other)]).toEqual(
        [onlyA, onlyB, shared].map(({ length }) => length === 0),
      );
    }),
    { numRuns: 300 },
  );
});

test('an endless set is only asked', () => {
  const arrays = { size: Infinity, has: Array.isArray, keys: () => expect.unreachable() };
  expect([...new ValueSet([[1], {}]).intersection(arrays)]).toEqual([[1]]);
});

test('prints as a Set, and refuses bad arguments', () => {
  expect(inspect(new ValueSet([[1]])).replace(' [Set]', '')).toBe('ValueSet(1) { [ 1 ] }');
  expect(() => new ValueSet().union([1])).toThrow('ValueSet.union: other must be a Set');
  expect(() => new ValueSet(5)).toThrow('ValueSet: values must be a sync iterable');
});
