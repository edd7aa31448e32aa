import fc from 'fast-check';
import { count, iterIndex, locate, longestCommonPrefix, rlocate } from 'iterloom';
import { expect, test } from 'vitest';
import { expectModel, upTo } from '../../../test/support/models.ts';

const hasEvenSum = (...window) => window.reduce((a, b) => a + b) % 2 === 0;

test('locate and rlocate test each full window, or the whole of a shorter source', async () => {
  const options = fc.record({ windowSize: fc.integer({ min: 1, max: 5 }) });
  const model = (items, { windowSize }) =>
    upTo(items.length).filter(
      (i) =>
        (i === 0 || i + windowSize <= items.length) &&
        hasEvenSum(...items.slice(i, i + windowSize)),
    );
  await expectModel((source, o) => locate(source, hasEvenSum, o), model, options);
  await expectModel(
    (source, o) => rlocate(source, hasEvenSum, o),
    (...args) => model(...args).reverse(),
    options,
  );
});

test('iterIndex searches between its bounds', () =>
  expectModel(
    (source, options) => iterIndex(source, 1, options),
    (items, { start = 0, stop = 99 }) => upTo(stop).filter((i) => i >= start && items[i] === 1),
    fc.record({ start: fc.nat(15), stop: fc.nat(15) }, { requiredKeys: [] }),
  ));

test('iterIndex and longestCommonPrefix compare by value', () => {
  const item = [1];
  expect([...iterIndex([[1], item], item)]).toEqual([0, 1]);
  expect([...iterIndex([[1], item], item, { equality: 'identity' })]).toEqual([1]);
  expect([
    ...longestCommonPrefix([
      [[1], NaN, 2],
      [[1], NaN, 3],
    ]),
  ]).toEqual([[1], NaN]);
});

test('longestCommonPrefix takes endless sequences', () => {
  expect([...longestCommonPrefix([count(), [0, 1, 5]])]).toEqual([0, 1]);
});
