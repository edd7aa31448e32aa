import { dropWhile, lstrip, rstrip, strip, takeWhile, takeWhileInclusive } from 'iterloom';
import { expect, test } from 'vitest';
import { expectModel } from '../../../test/support/models.ts';
import { spy } from '../../../test/support/spy.ts';

const isSmall = (n) => n < 4;

test.each([
  ['lstrip', lstrip, /^[0-3]+/],
  ['rstrip', rstrip, /[0-3]+$/],
  ['strip', strip, /^[0-3]+|[0-3]+$/g],
  ['dropWhile', dropWhile, /^[0-3]+/],
  ['takeWhile', takeWhile, /[45].*/],
  ['takeWhileInclusive', takeWhileInclusive, /(?<=[45]).*/],
])('%s removes what a pattern does', (_, operator, pattern) =>
  expectModel(
    (source) => operator(source, isSmall),
    (items) => Array.from(items.join('').replace(pattern, ''), Number),
  ),
);

test('takeWhileInclusive reads nothing past the item that fails', () => {
  const source = spy([1, 5, 2]);
  Array.from(takeWhileInclusive(source, isSmall));
  expect(source.state.asks).toBe(2);
});

test('rstrip asks about each item once', () => {
  const asked = [];
  Array.from(rstrip([5, 1, 2, 4, 0], (n) => (asked.push(n), isSmall(n))));
  expect(asked).toEqual([5, 1, 2, 4, 0]);
});
