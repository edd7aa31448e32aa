import fc from 'fast-check';
import { pairwise, slidingWindow, stagger, triplewise, windowed, withNext } from 'iterloom';
import { expect, test } from 'vitest';
import { expectModel, upTo } from '../../../test/support/models.ts';

const sizes = fc.integer({ min: 1, max: 6 });
const windowsOf = (items, n) => items.slice(n - 1).map((_, i) => items.slice(i, i + n));

test('slidingWindow, pairwise and triplewise yield every full window', async () => {
  await expectModel(slidingWindow, windowsOf, sizes);
  await expectModel(pairwise, (items) => windowsOf(items, 2));
  await expectModel(triplewise, (items) => windowsOf(items, 3));
});

test('allowShorter adds a window only for a short source that has items', () =>
  expectModel(
    (source, n) => slidingWindow(source, n, { allowShorter: true }),
    (items, n) => windowsOf(items, Math.min(n, items.length)),
    sizes,
  ));

test('windowed yields each window that has an item which no earlier one had', () =>
  expectModel(
    (source, n, step) => windowed(source, n, { step, fill: -1 }),
    (items, n, step) =>
      upTo(items.length)
        .filter((start) => start === 0 || (start % step === 0 && start - step + n < items.length))
        .map((start) => upTo(n).map((i) => items[start + i] ?? -1)),
    sizes,
    sizes,
  ));

test('a size or a step of 0 is refused', () => {
  expect(() => slidingWindow([], 0)).toThrow(RangeError);
  expect(() => windowed([], 0)).toThrow(RangeError);
  expect(() => windowed([], 1, { step: 0 })).toThrow(RangeError);
});

test('withNext yields one pair for each item', () =>
  expectModel(
    (source, wrap) => withNext(source, { wrap }),
    (items, wrap) => items.map((item, i) => [item, items[i + 1] ?? (wrap ? items[0] : undefined)]),
    fc.boolean(),
  ));

test('stagger reads each column at its offset', () =>
  expectModel(
    (source, offsets, longest) => stagger(source, { offsets, longest, fill: -1 }),
    (items, offsets, longest) => {
      const lengths = offsets.map((offset) => Math.max(0, items.length - offset));
      const rows = offsets.length > 0 ? Math[longest ? 'max' : 'min'](...lengths) : 0;
      return upTo(rows).map((row) => offsets.map((offset) => items[row + offset] ?? -1));
    },
    fc.array(fc.integer({ min: -4, max: 4 }), { maxLength: 4 }),
    fc.boolean(),
  ));
