import fc from 'fast-check';
import {
  count,
  groupAdjacent,
  splitAfter,
  splitAt,
  splitBefore,
  splitInto,
  splitWhen,
  take,
} from 'iterloom';
import { expect, test } from 'vitest';
import { expectModel, upTo } from '../../../test/support/models.ts';
import { expectReleased, spy } from '../../../test/support/spy.ts';

const isSmall = (n) => n < 2;
const limits = fc.constantFrom(undefined, -1, 1, 2, 3);

/** The parts of `items` between the first `maxSplit` of the inner gaps that `isCut` picks. */
function cutAt(items, isCut, maxSplit = -1) {
  const gaps = upTo(items.length).filter((i) => i > 0 && isCut(items[i - 1], items[i]));
  const starts = items.length > 0 ? [0, ...gaps.slice(0, maxSplit < 0 ? undefined : maxSplit)] : [];
  return starts.map((start, i) => items.slice(start, starts[i + 1]));
}

test.each([
  ['splitBefore', splitBefore, isSmall, (_, b) => isSmall(b)],
  ['splitAfter', splitAfter, isSmall, isSmall],
  ['splitWhen', splitWhen, (a, b) => a > b, (a, b) => a > b],
])('%s cuts where it should, up to maxSplit', async (_, operator, pred, isCut) => {
  await expectModel(
    (source, maxSplit) => operator(source, pred, { maxSplit }),
    (items, maxSplit) => cutAt(items, isCut, maxSplit),
    limits,
  );
  await expectModel(
    (source) => operator(source, pred, { maxSplit: 0 }),
    (items) => [items],
  );
  expect([...operator([], pred, { maxSplit: 0 })]).toEqual([[]]);
});

test('splitAt agrees with the split of a string', () =>
  expectModel(
    (source, keepSeparator) => splitAt(source, isSmall, { keepSeparator }),
    (items, keepSeparator) =>
      items
        .join('')
        .split(keepSeparator ? /([01])/ : /[01]/)
        .map((part) => Array.from(part, Number)),
    fc.boolean(),
  ));

test('splitInto gives one part for each size, up to the first undefined', () =>
  expectModel(
    splitInto,
    (items, sizes) => {
      const rest = [...items];
      return sizes
        .slice(0, sizes.indexOf(undefined) + 1 || undefined)
        .map((size) => rest.splice(0, size ?? Infinity));
    },
    fc.array(fc.option(fc.nat(4), { nil: undefined }), { maxLength: 6 }),
  ));

test('splitInto reads its sizes lazily, and closes them', () => {
  expect([...take(splitInto(count(), count(1)), 2)]).toEqual([[0], [1, 2]]);
  const sizes = spy([undefined, 1]);
  expect([...splitInto([1], sizes)]).toEqual([[1]]);
  expectReleased(sizes);
  expect(() => splitInto([], [1, -1])).toThrow(RangeError);
});

test('groupAdjacent finds the runs of equal keys', async () => {
  const key = (n) => [isSmall(n)];
  await expectModel(
    (source) => groupAdjacent(source, { key }),
    (items) => cutAt(items, (a, b) => isSmall(a) !== isSmall(b)).map((run) => [key(run[0]), run]),
  );
  expect([...groupAdjacent([1, 1], { key, equality: 'identity' })]).toHaveLength(2);
});
