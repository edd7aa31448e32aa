import { count, take, toArray, transpose, UnequalIterablesError } from 'iterloom';
import { expect, test } from 'vitest';
import { asyncOf, expectReleased, spy } from '../../../test/support/spy.ts';

test('rows may be endless, and async within an async source', async () => {
  const columns = transpose(asyncOf([count(), asyncOf('abc')]));
  expect(await toArray(take(columns, 2))).toEqual([
    [0, 'a'],
    [1, 'b'],
  ]);
});

test.each([
  [[1], UnequalIterablesError],
  [7, /^transpose: .* got 7/],
  [asyncOf([]), /^transpose: .* async rows/],
])('a bad row closes the others: %o', (bad, error) => {
  const rows = [spy([1, 2, 3]), spy([4, 5, 6])];
  expect(() => [...transpose([rows[0], bad, rows[1]])]).toThrow(error);
  expectReleased(...rows);
});
