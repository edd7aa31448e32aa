import fc from 'fast-check';
import { accumulate, difference } from 'iterloom';
import { expect, test } from 'vitest';
import { expectModel } from '../../../test/support/models.ts';

test('difference undoes accumulate, with and without an initial total', () =>
  expectModel(
    (source, options) => difference(accumulate(source, undefined, options), undefined, options),
    (items) => items,
    fc.record({ initial: fc.nat(9) }, { requiredKeys: [] }),
  ));

test('initial counts if its key is present', () => {
  expect([...accumulate([1], (a, b) => [a, b], { initial: undefined })]).toEqual([
    undefined,
    [undefined, 1],
  ]);
  expect([...difference([1, 3], undefined, { initial: undefined })]).toEqual([2]);
});

test('the default arithmetic takes bigints, and never coerces', () => {
  expect([...difference(accumulate([1n, 2n]))]).toEqual([1n, 2n]);
  expect(() => [...accumulate([1, '2'])]).toThrow('accumulate: cannot add 1 and "2"');
  expect(() => [...difference(['1', '2'])]).toThrow('difference: cannot subtract "1" from "2"');
});
