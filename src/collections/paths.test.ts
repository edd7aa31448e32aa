import fc from 'fast-check';
import { expect, test } from 'vitest';
import { deletePath, getPath, hasPath, setPath } from './paths.ts';

const DANGEROUS = ['__proto__', 'constructor', 'prototype', 'toString'];

test('what is set can be found, read and deleted, and no prototype changes', () => {
  const key = fc.oneof(fc.constantFrom('a', '', 'a.b', ...DANGEROUS), fc.nat(2));
  const before = Object.getOwnPropertyDescriptors(Object.prototype);
  fc.assert(
    fc.property(fc.array(key, { minLength: 1 }), fc.anything(), (path, value) => {
      const root = {};
      expect(hasPath(root, path)).toBe(false);
      expect(setPath(root, path, value)).toBe(root);
      expect(path.reduce((at, key) => Object.getOwnPropertyDescriptor(at, key).value, root)).toBe(
        value,
      );
      expect(getPath(root, path, { default: 'none' })).toBe(value);
      expect([deletePath(root, path), deletePath(root, path)]).toEqual([true, false]);
      expect(getPath(root, path, { default: 'none' })).toBe('none');
      expect(Object.getPrototypeOf(root)).toBe(Object.prototype);
    }),
  );
  expect(Object.getOwnPropertyDescriptors(Object.prototype)).toEqual(before);
});

test('a key that only turns into __proto__ as text reaches nothing either', () => {
  expect(getPath({}, [['__proto__']])).toBeUndefined();
  expect(() => setPath({}, [['__proto__'], 'x'], 1)).toThrow('a key outside a Map');
  expect(() => setPath({ Date }, 'Date.prototype.x', 1)).toThrow('"Date" must be an object');
  expect(deletePath({}, '__proto__.toString')).toBe(false);
});

test('reads text paths', () => {
  const data = {
    a: [
      [1, 2],
      new Map([
        [0, 'number'],
        ['0', 'text'],
      ]),
    ],
  };
  expect(['a[0][1]', 'a.0.1', 'a[-2].-1'].map((path) => getPath(data, path))).toEqual([2, 2, 2]);
  expect([getPath(data, 'a[1][0]'), getPath(data, 'a[1].0')]).toEqual(['number', 'text']);
  expect([getPath([7], '[0]'), getPath(7, []), getPath(null, 'a')]).toEqual([7, 7, undefined]);
  expect(setPath({}, 'ids.500', 1)).toEqual({ ids: { 500: 1 } });
  for (const path of ['', 'a..b', 'a.', 'a[x]', 'a[0]b', 'a[']) {
    expect(() => hasPath({}, path)).toThrow(RangeError);
  }
});

test('goes through Maps and accessors, but not methods', () => {
  class Box {
    #content = new Map();
    get content() {
      return this.#content;
    }
    set content(value) {
      this.#content = value;
    }
    open() {}
  }
  const box = setPath(new Box(), ['content', Box, 'x'], 1);
  expect(box.content.get(Box)).toEqual({ x: 1 });
  expect([deletePath(box, ['content', Box]), hasPath(box, 'open')]).toEqual([true, false]);
  expect(setPath(box, 'content', 5).content).toBe(5);
  expect(Object.keys(box)).toEqual([]);
});

test('a refused change leaves the data as it was', () => {
  const data = { text: 'x', list: [1], empty: null };
  expect(() => setPath(data, 'text.a', 1)).toThrow('the value at "text" must be an object');
  expect(() => setPath(data, 'list[-2]', 1)).toThrow(RangeError);
  expect(() => setPath(data, 'a.b[-1]', 1)).toThrow(RangeError);
  expect(() => setPath(data, [], 1)).toThrow('setPath: path must not be empty');
  expect(() => setPath(data, 5, 1)).toThrow('path must be a string or an array');
  expect(() => deletePath(null, 'a')).toThrow('deletePath: root must be an object');
  expect(() => deletePath(Object.freeze({ a: 1 }), 'a')).toThrow(TypeError);
  expect(data).toEqual({ text: 'x', list: [1], empty: null });
  expect(setPath(data, 'empty.a', 1).empty).toEqual({ a: 1 });
});

test('follows a path of 100,000 keys', () => {
  const path = 'a.'.repeat(100_000) + 'z';
  expect(getPath(setPath({}, path, 1), path)).toBe(1);
});
