import { runLengthDecode, runLengthEncode, take } from 'iterloom';
import { expect, test } from 'vitest';
import { expectModel } from '../../../test/support/models.ts';

test('decoding undoes encoding', () =>
  expectModel(
    (source) => runLengthDecode(runLengthEncode(source)),
    (items) => items,
  ));

test('runs are found by value, unless equality says otherwise', () => {
  const counts = (options) =>
    [...runLengthEncode([[1], [1], NaN, NaN], options)].map((run) => run[1]);
  expect(counts()).toEqual([2, 2]);
  expect(counts({ equality: 'identity' })).toEqual([1, 1, 2]);
});

test('a run is decoded lazily, and its count is checked', () => {
  expect([...take(runLengthDecode([['a', 2 ** 50]]), 2)]).toEqual(['a', 'a']);
  expect(() => [...runLengthDecode([['a', 1.5]])]).toThrow(RangeError);
  expect(() => [...runLengthDecode(['a3'])]).toThrow(TypeError);
});
