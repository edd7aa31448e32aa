import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isAnything, isInstance, overload, Signature } from './index.ts';

class Base {}
class Child extends Base {}
const isEven = (value) => value % 2 === 0;

test('isInstance knows primitives, arrays and objects', () => {
  const values = ['a', 1, true, 1n, Symbol.iterator, [], new Child(), Object.create(null), null];
  const matching = (...classes) =>
    values.flatMap((value, i) => (isInstance(...classes)(value) ? i : []));
  expect(
    [String, Number, Boolean, BigInt, Symbol, Array, Base].map((Kind) => matching(Kind)),
  ).toEqual([[0], [1], [2], [3], [4], [5], [6]]);
  expect([matching(Object), matching(Number, Child), matching()]).toEqual([[5, 6, 7], [1, 6], []]);
  expect(() => isInstance(isEven)).toThrow('isInstance: each argument must be a class');
});

test('the most specific signature wins, in whatever order they were added', () => {
  const guards = [Object, Base, Child, isInstance(Base, Number), Number];
  fc.assert(
    fc.property(fc.shuffledSubarray(guards, { minLength: 5 }), (order) => {
      const start = overload([], () => 'none');
      const pick = order.reduce((fn, guard) => fn.overload([guard], () => guard), start);
      expect([new Child(), new Base(), {}, 1].map((value) => pick(value))).toEqual([
        Child,
        Base,
        Object,
        Number,
      ]);
      expect([pick(), start.signatures.length]).toEqual(['none', 1]);
    }),
  );
});

test('unrelated signatures are tried in order, with this', async () => {
  const owner = {
    base: 10,
    add: overload([isEven], () => 'even')
      .overload([Number], () => 'number')
      .overload([Number, Number], async function (a, b) {
        return this.base + a + b;
      })
      .overload([String, (value) => value === undefined], (text) => text),
  };
  expect([owner.add(2), owner.add(1), await owner.add(1, 2), owner.add('a')]).toEqual([
    'even',
    'number',
    13,
    'a',
  ]);
  expect(() => owner.add(1, 'x')).toThrow(
    'must match (isEven) or (Number) or (Number, Number) or (String, ?), got (1, "x")',
  );
});

test('duplicates are refused, however they are spelled', () => {
  const fn = overload([isInstance(Base, String), isEven], () => 1);
  expect(() => fn.overload([isInstance(String, Child, Base), isEven], () => 2)).toThrow(
    '(String | Child | Base, isEven) has an implementation already',
  );
});

test('signatures compare parameter by parameter', () => {
  const isWider = (a, b) => new Signature(a).isMoreGenericThan(new Signature(b));
  expect(isWider([Base, isEven], [Child, isEven])).toBe(true);
  expect([
    isWider([Base], [Base]),
    isWider([Base, Child], [Child, Base]),
    isWider([Base], [Child, Child]),
    isWider([Object], [Number]),
    isWider([Number], [isEven]),
  ]).not.toContain(true);
  expect(new Signature([Base]).equals(new Signature([isInstance(Base)]))).toBe(true);
});

test('refuses bad arguments', () => {
  expect(() => overload(Number, isEven)).toThrow('overload: guards must be an array');
  expect(() => overload([Number])).toThrow('overload: fn must be a function');
  expect(() => new Signature(['number'])).toThrow('each guard must be a class or a predicate');
  expect(() => new Signature([]).equals([])).toThrow('other must be a Signature');
  expect(() => new Signature([() => Promise.reject()]).matches(1)).toThrow(
    'must not return a promise',
  );
});

test('isAnything ranks below every other guard, wherever it is added', () => {
  const kind = overload([isAnything, isAnything], () => 'two')
    .overload([isAnything], () => 'one')
    .overload([String, isAnything], () => 'text')
    .overload([(value) => value === null], () => 'null')
    .overload([Object], () => 'object');
  const calls = [[1, 2], [1], [], ['a', 1], [null], [{}]];
  expect(calls.map((args) => kind(...args)).join()).toBe('two,one,one,text,null,object');
});
