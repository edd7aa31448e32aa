import fc from 'fast-check';
import { count, rotate, take } from 'iterloom';
import { expect, test } from 'vitest';
import { expectModel } from '../../../test/support/models.ts';

test('puts item i + n at index i', () =>
  expectModel(
    rotate,
    (items, n) => items.map((_, i) => items.at((i + n) % items.length)),
    fc.integer({ min: -20, max: 20 }),
  ));

test('streams for a positive n', () => {
  expect([...take(rotate(count(), 5), 2)]).toEqual([5, 6]);
});
