// Values from another realm, look-alikes, and a second copy of the library.
import { runInNewContext } from 'node:vm';
import { expect, test, vi } from 'vitest';
import { TooLongError, TooShortError } from '../errors/error-classes.ts';
import { isInstance, throws } from '../functions/index.ts';
import * as builtIns from '../values/built-ins.ts';
import { compareValues } from '../values/ordering.ts';
import * as c from './index.ts';

const SAMPLE = `({ list: [new Date(5)], map: new Map([[{}, 2]]), set: new Set([[1]]), bytes: new Uint8Array(1) })`;
const sample = () => ({
  list: [new Date(5)],
  map: new Map([[{}, 2]]),
  set: new Set([[1]]),
  bytes: new Uint8Array(1),
});

test('values from another realm are compared, ordered, copied and frozen as ours are', () => {
  const [ours, theirs] = [sample(), runInNewContext(SAMPLE)];
  expect([c.deepEqual(ours, theirs), c.deepEqual(theirs, ours)]).toEqual([true, true]);
  expect(c.hashValue(theirs)).toBe(c.hashValue(ours));
  expect(compareValues('max', theirs.list, [new Date(6)])).toBe(-1);
  expect(new c.Counter(theirs.map).get({})).toBe(2);
  expect(c.getPath(runInNewContext('new Map([[1, 2]])'), [1])).toBe(2);
  const [copy] = c.filled(theirs, 1, { deep: true });
  c.deepFreeze(theirs);
  expect(() => theirs.map.clear()).toThrow('frozen');
  expect(() => theirs.list[0].setTime(0)).toThrow('frozen');
  copy.set.add(2);
  expect(c.firstDifference(copy, theirs)).toMatchObject({ path: ['set'], reason: 'extra' });
});

test('a built-in class matches its twin, and no namesake', () => {
  const fail = () => runInNewContext('null.x');
  expect([throws(fail, TypeError), throws(fail, Error)]).toEqual([true, true]);
  expect(() => throws(fail, class TypeError extends Error {})).toThrow();
  const dates = [runInNewContext('new Date()'), new (class Date {})()];
  expect(dates.map(isInstance(Date))).toEqual([true, false]);
});

test.for([Map, Set, Date, RegExp, ArrayBuffer, Uint8Array, URL, Promise])(
  'a look-alike of %o is an ordinary instance',
  (Kind) => {
    class Forged {
      [Symbol.toStringTag] = Kind.name;
    }
    const fakes = [() => new Forged()];
    if (Kind !== Promise) fakes.push(() => Object.create(Kind.prototype));
    for (const make of fakes) {
      expect(Object.values(builtIns).filter((is) => is(make()))).toEqual([]);
      expect(new c.ValueSet([make(), make()]).size).toBe(2);
      expect(() => c.assertEqual(c.deepFreeze(make()), make())).toThrow(c.InequalityError);
      expect(c.filled(make(), 1, { deep: true })).toHaveLength(1);
    }
  },
);

test('two copies of the library work together', async () => {
  vi.resetModules();
  const other = await import('./index.ts');
  const errors = await import('../errors/error-classes.ts');
  expect(other.Counter).not.toBe(c.Counter);
  const id = (n) => ({ n, [other.equals]: (that) => that.n === n, [other.hash]: () => n });
  expect(new c.ValueSet([id(1), id(1)]).size).toBe(1);
  expect(new c.Counter(new other.Counter('aab')).get('a')).toBe(2);
  expect([...c.mergeWith(new other.FrozenMap({ a: 1 }), { a: 2 })]).toEqual([['a', 3]]);
  const deque = new other.Deque([[1]]);
  expect(c.filled(deque, 1, { deep: true })[0].at(0)).not.toBe(deque.at(0));

  class Mine extends TooShortError {}
  const error = new errors.TooShortError();
  const kinds = [TooShortError, TooLongError, Mine];
  expect(kinds.map((Kind) => error instanceof Kind)).toEqual([true, false, false]);
  expect(kinds.map((Kind) => new Mine() instanceof Kind)).toEqual([true, false, true]);
  expect(() => other.assertEqual(1, 2)).toThrow(c.InequalityError);
});
