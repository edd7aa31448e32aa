import fc from 'fast-check';
import {
  abbreviateHome,
  commonPathPrefix,
  cropName,
  expandHome,
  resolveFrom,
  splitPath,
} from 'iterloom/fs';
import { homedir } from 'node:os';
import { expect, test } from 'vitest';

test.for([
  [[], ''],
  [['', ''], ''],
  [['x', 'y'], ''],
  [['/', '/x'], '/'],
  [['d/x', 'd/x'], 'd/x'],
  [['d//x', 'd//y'], 'd//'],
  [['d//x', 'd/x'], 'd/'],
  [['d/x', 'd/x1', 'd/x/y'], 'd/'],
  [[new URL('file:///d/x'), '/d/y'], '/d/'],
])('the common prefix of %j is %j', ([paths, expected]) => {
  expect(commonPathPrefix(paths)).toBe(expected);
});

test.for([
  ['short.txt', {}, 'short.txt'],
  ['ééé.txt', { maxBytes: 9 }, 'éé.txt'],
  ['ae\u0301b.c', { maxBytes: 5 }, 'a.c'],
  ['a👍🏽', { maxBytes: 8 }, 'a'],
  ['👍🏽', { maxBytes: 7 }, '👍'],
  ['Dr. Long title', { maxBytes: 6 }, 'Dr. Lo'],
])('cropName(%j, %j)', ([name, options, expected]) => {
  expect(cropName(name, options)).toBe(expected);
});

test('a cropped name fits, is whole, and keeps its extension', () => {
  const stem = fc.string({ unit: 'grapheme', minLength: 1 });
  const property = fc.property(stem, fc.integer({ min: 6, max: 30 }), (start, maxBytes) => {
    const name = cropName(`${start}.x`, { maxBytes, extension: '.x' });
    expect(Buffer.byteLength(name)).toBeLessThanOrEqual(maxBytes);
    expect([name.isWellFormed(), name.slice(-2), start.startsWith(name.slice(0, -2))]).toEqual([
      true,
      '.x',
      true,
    ]);
  });
  fc.assert(property);
  expect(() => cropName('name.long', { maxBytes: 5, extension: '.long' })).toThrow(/extension/);
  expect(() => cropName('name.a', { maxBytes: 5, extension: '.b' })).toThrow(/extension/);
  expect(() => cropName('é', { maxBytes: 1 })).toThrow(/one character/);
});

test('resolveFrom leaves an absolute path alone, and takes only file URLs', () => {
  expect(resolveFrom('/x', '/a/b')).toBe('/x');
  expect(resolveFrom('c', new URL('file:///a/b'))).toBe('/a/c');
  expect(() => resolveFrom('c', new URL('data:,a'))).toThrow(/file must be a path or a file URL/);
});

test('only a whole first component is the home directory', () => {
  expect([expandHome('~'), expandHome('~x'), expandHome('a/~')]).toEqual([homedir(), '~x', 'a/~']);
  expect(abbreviateHome(`${homedir()}x`)).toBe(`${homedir()}x`);
});

test.for([
  ['/', ['/']],
  ['name', ['name']],
  ['/a//b/', ['/', 'a', 'b']],
  ['./a/../b', ['.', 'a', '..', 'b']],
  [new URL('file:///a%20b/c'), ['/', 'a b', 'c']],
])('splitPath(%s)', ([path, parts]) => {
  expect(splitPath(path)).toEqual(parts);
});
