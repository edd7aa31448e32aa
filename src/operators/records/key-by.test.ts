import { expect, test } from 'vitest';
import { keyBy } from './key-by.ts';

const WORDS = ['ant', 'bee', 'ape'];
const initial = (word) => [word[0]];

test.each([
  [undefined, 'ape'],
  ['last', 'ape'],
  ['first', 'ant'],
  [(kept, next, key) => `${key}:${kept}+${next}`, 'a:ant+ape'],
])('onDuplicate %s', (onDuplicate, expected) => {
  expect([...keyBy(WORDS, initial, { onDuplicate })]).toEqual([
    [['a'], expected],
    [['b'], 'bee'],
  ]);
});

test('names the key that came twice, even if its value is undefined', () => {
  expect(() => keyBy(WORDS, initial, { value: () => undefined, onDuplicate: 'throw' })).toThrow(
    'keyBy: two items have the key ["a"]',
  );
});

test('refuses an unknown onDuplicate', () => {
  expect(() => keyBy(WORDS, initial, { onDuplicate: 'toString' })).toThrow(RangeError);
});
