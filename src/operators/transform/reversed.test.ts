import { range, reversed, seq, take } from 'iterloom';
import { expect, test } from 'vitest';

test('leaves an array as it is', () => {
  expect([...reversed(Object.freeze([1, 2]))]).toEqual([2, 1]);
});

test('does not read through a range', () => {
  expect([...take(reversed(range(1e15)), 1)]).toEqual([1e15 - 1]);
});

test('keeps code points whole, and reverses what is left of a chain', () => {
  const letters = seq('ab😀');
  letters.next();
  expect(letters.reversed().toArray()).toEqual(['😀', 'b']);
});

test('a chain over an array is reversed as it was at the first read', () => {
  const items = [1, 2];
  const backwards = seq(items).reversed();
  items.push(3);
  expect(backwards.next().value).toBe(3);
  items.fill(0);
  expect(backwards.toArray()).toEqual([2, 1]);
});
