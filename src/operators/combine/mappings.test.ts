import { collectMappings, joinMappings } from 'iterloom';
import { expect, test } from 'vitest';

test('joins on shared keys, or on all, by value', () => {
  const named = {
    a: new Map([
      [[1], 'x'],
      [[2], 'y'],
    ]),
    b: [[[1], 'z']],
  };
  expect([...joinMappings(named)]).toEqual([[[1], { a: 'x', b: 'z' }]]);
  expect(joinMappings(named, { keys: 'all' }).get([2])).toStrictEqual({ a: 'y' });
});

test('`__proto__` is a name like any other', () => {
  const joined = joinMappings(JSON.parse('{"__proto__": {"k": {"x": 1}}}')).get('k');
  expect(Object.entries(joined)).toEqual([['__proto__', { x: 1 }]]);
});

test('refuses what is no mapping', () => {
  expect(() => joinMappings([])).toThrow('named must be a plain object');
  expect(() => collectMappings({}, 'text')).toThrow('a mapping must be');
});
