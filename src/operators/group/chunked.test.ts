import fc from 'fast-check';
import {
  chunked,
  chunkedEven,
  constrainedBatches,
  count,
  divide,
  grouper,
  sliced,
  take,
  TooLongError,
  UnequalIterablesError,
} from 'iterloom';
import { expect, test } from 'vitest';
import { expectModel, smallArrays, upTo } from '../../../test/support/models.ts';

const sizes = fc.integer({ min: 1, max: 6 });
const chunksOf = (items, n) =>
  upTo(Math.ceil(items.length / n)).map((i) => items.slice(i * n, i * n + n));

test('chunked, sliced and grouper cut at every nth item', async () => {
  await expectModel(chunked, chunksOf, sizes);
  await expectModel(
    (source, n) => grouper(source, n, { fill: -1 }),
    (items, n) => chunksOf(items, n).map((chunk) => upTo(n).map((i) => chunk[i] ?? -1)),
    sizes,
  );
  await expectModel(
    (source, n) => grouper(source, n, { incomplete: 'ignore' }),
    (items, n) => chunksOf(items, n).filter((chunk) => chunk.length === n),
    sizes,
  );
  expect([...sliced(Uint8Array.of(1, 2, 3), 2)]).toEqual([Uint8Array.of(1, 2), Uint8Array.of(3)]);
});

test.each([
  ['chunked', () => chunked('abc', 2, { strict: true })],
  ['sliced', () => sliced('abc', 2, { strict: true })],
  ['grouper', () => grouper('abc', 2, { incomplete: 'strict' })],
])('a strict %s throws in place of the short chunk', (name, make) => {
  const chunks = make();
  expect(chunks.next().value).toHaveLength(2);
  expect(() => chunks.next()).toThrow(
    new UnequalIterablesError(`${name}: the last chunk has 1 of 2 items`),
  );
});

test('sliced takes only what can be sliced', () => {
  for (const bad of [new Set(), null]) expect(() => sliced(bad, 2)).toThrow(/^sliced: sequence/);
});

test('chunkedEven and divide rejoin to the input, in even parts with the longer first', () => {
  const expectEven = (parts, items, partCount) => {
    expect(parts.flat()).toEqual(items);
    const lengths = upTo(partCount).map(
      (i) => Math.floor(items.length / partCount) + Number(i < items.length % partCount),
    );
    expect(parts.map((part) => part.length)).toEqual(lengths);
  };
  for (const items of upTo(60).map(upTo)) {
    for (let n = 1; n < 9; n++) {
      expectEven([...chunkedEven(items, n)], items, Math.ceil(items.length / n));
      expectEven(divide(items, n), items, n);
    }
  }
  expect([...take(chunkedEven(count(), 3), 1)]).toEqual([[0, 1, 2]]);
});

test('constrainedBatches rejoin to the input, and each is as full as its limits allow', () => {
  fc.assert(
    fc.property(smallArrays, sizes, sizes, (items, maxSize, maxCount) => {
      const batches = [
        ...constrainedBatches(items, maxSize, { maxCount, size: (n) => n, strict: false }),
      ];
      const fits = (batch) => batch.length <= maxCount && batch.reduce((a, b) => a + b) <= maxSize;
      expect(batches.flat()).toEqual(items);
      batches.forEach((batch, i) => {
        expect(batch.length === 1 || fits(batch)).toBe(true);
        if (i > 0) expect(fits([...batches[i - 1], batch[0]])).toBe(false);
      });
    }),
  );
});

test('constrainedBatches measures by length or size, and refuses what cannot fit', () => {
  const items = ['ab', new Set([1]), [1]];
  expect([...constrainedBatches(items, 3)].map((batch) => batch.length)).toEqual([2, 1]);
  expect([...constrainedBatches(items, Infinity)]).toEqual([items]);
  expect(() => [...constrainedBatches(['abc'], 2)]).toThrow(TooLongError);
  expect(() => [...constrainedBatches([null], 2)]).toThrow(/each size/);
  expect(() => constrainedBatches([], 0)).toThrow(RangeError);
});
