import { expect, test } from 'vitest';
import { dontWrap, memoize, wrapMethods } from './index.ts';

const double = (fn) =>
  function (...args) {
    return 2 * fn.apply(this, args);
  };

test('wraps what the class declares, and nothing else', () => {
  const seen = [];
  class Parent {
    inherited() {
      return 1;
    }
  }
  @wrapMethods((fn, member) => (seen.push(Object.values(member)), double(fn)))
  class Sample extends Parent {
    #value = 1;
    method() {
      return this.#value;
    }
    get value() {
      return this.#value;
    }
    set value(value) {
      this.#value = value;
    }
    [Symbol.search]() {
      return 1;
    }
    ['__proto__']() {
      return 1;
    }
    @memoize
    @dontWrap
    spared() {
      return 1;
    }
    static make() {
      return 1;
    }
  }
  const sample = new Sample();
  sample.value = 5;
  expect([sample.method(), sample.value, sample.__proto__(), Sample.make()]).toEqual([
    10, 10, 2, 2,
  ]);
  expect([sample.inherited(), sample.spared(), sample.constructor]).toEqual([1, 1, Sample]);
  expect(Object.keys(Sample.prototype)).toEqual([]);
  expect(seen).toEqual([
    ['method', 'method', false],
    ['getter', 'value', false],
    ['setter', 'value', false],
    ['method', '__proto__', false],
    ['method', Symbol.search, false],
    ['method', 'make', true],
  ]);
});

test('takes a class and a filter, and leaves static fields', () => {
  class Sample {
    static Inner = class {};
    a() {
      return 1;
    }
    b() {
      return 1;
    }
  }
  const { Inner } = Sample;
  expect(wrapMethods(Sample, double, { filter: ({ name }) => name !== 'b' })).toBe(Sample);
  expect([new Sample().a(), new Sample().b(), Sample.Inner]).toEqual([2, 1, Inner]);
});

test('an error changes nothing', () => {
  class Sample {
    a() {
      return 1;
    }
    static b() {}
  }
  expect(() => wrapMethods(Sample, (fn, { name }) => name === 'a' && double(fn))).toThrow(
    'the result of wrap for b must be a function',
  );
  expect(new Sample().a()).toBe(1);
  expect(() => wrapMethods({}, double)).toThrow('wrapMethods: target must be a class');
});
