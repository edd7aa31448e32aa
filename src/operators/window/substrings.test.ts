import {
  subslices,
  substrings,
  substringsIndexes,
  TooShortError,
  windowedComplete,
} from 'iterloom';
import { expect, test } from 'vitest';
import { expectModel, upTo } from '../../../test/support/models.ts';

const runsOf = (items) =>
  upTo(items.length).flatMap((start) =>
    upTo(items.length - start).map((i) => items.slice(start, start + i + 1)),
  );

test('subslices and substrings yield every run, by start and by length', async () => {
  await expectModel(subslices, runsOf);
  await expectModel(substrings, (items) => runsOf(items).sort((a, b) => a.length - b.length));
});

test('substringsIndexes yields slices of the sequence’s own type, in either order', () => {
  const slices = (options) =>
    [...substringsIndexes('abc', options)].map((entry) => entry.join('')).join(' ');
  expect(slices()).toBe('a01 b12 c23 ab02 bc13 abc03');
  expect(slices({ reverse: true })).toBe('abc03 ab02 bc13 a01 b12 c23');
});

test('the parts of windowedComplete rejoin to the input', () => {
  const items = upTo(5);
  for (const n of upTo(6)) {
    const rows = [...windowedComplete(items, n)];
    expect(rows.map(([before, window]) => [before.length, window.length])).toEqual(
      upTo(6 - n).map((i) => [i, n]),
    );
    for (const row of rows) expect(row.flat()).toEqual(items);
  }
  expect(() => [...windowedComplete(items, 6)]).toThrow(TooShortError);
});
