import fc from 'fast-check';
import { count, extract, strictlyN, take, TooLongError, TooShortError } from 'iterloom';
import { expect, test } from 'vitest';
import { expectReleased, spy } from '../../../test/support/spy.ts';

test('extract indexes the source, reading no further than the greatest index', () => {
  const items = [undefined, ...'abcdefghi'];
  fc.assert(
    fc.property(fc.array(fc.nat(9)), fc.boolean(), (indices, monotonic) => {
      if (monotonic) indices.sort();
      const source = spy(items);
      expect([...extract(source, indices, { monotonic })]).toEqual(indices.map((i) => items[i]));
      expect(source.state.reads).toBe(Math.max(-1, ...indices) + 1);
      expectReleased(source);
    }),
  );
});

test('monotonic indices may be endless', () => {
  expect([...take(extract(count(), count(0, 7), { monotonic: true }), 3)]).toEqual([0, 7, 14]);
});

test('bad indices are refused at the call if in an array, else when they are read', () => {
  expect(() => extract('ab', [0, -1])).toThrow(RangeError);
  expect(() => extract('ab', [1, 0], { monotonic: true })).toThrow(RangeError);
  const [source, indices] = [spy([1, 2]), spy([1, 0, 1])];
  const items = extract(source, indices, { monotonic: true });
  expect(items.next().value).toBe(2);
  expect(() => items.next()).toThrow('extract: each index must be an integer of at least 1, got 0');
  expectReleased(source, indices);
});

test('extract and strictlyN yield what they can before they throw', () => {
  for (const [items, error] of [
    [extract('a', [0, 1]), TooShortError],
    [strictlyN('a', 2), TooShortError],
    [strictlyN('ab', 1), TooLongError],
  ]) {
    expect(items.next().value).toBe('a');
    expect(() => items.next()).toThrow(error);
  }
});
