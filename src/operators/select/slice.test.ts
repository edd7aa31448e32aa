import fc from 'fast-check';
import { count, drop, slice, tail, take } from 'iterloom';
import { expect, test } from 'vitest';
import { expectModel, upTo } from '../../../test/support/models.ts';
import { spy } from '../../../test/support/spy.ts';

/** Slicing as the Python reference defines it. */
function pythonSlice(items, start, stop, step) {
  const [low, high] = step > 0 ? [0, items.length] : [-1, items.length - 1];
  const clamp = (index) => Math.min(high, Math.max(low, index < 0 ? index + items.length : index));
  const from = start === undefined ? (step > 0 ? low : high) : clamp(start);
  const to = stop === undefined ? (step > 0 ? high : low) : clamp(stop);
  return upTo(Math.max(0, Math.ceil((to - from) / step))).map((i) => items[from + i * step]);
}

test('slice equals Python slicing for every small case', () => {
  const bounds = [undefined, Infinity, ...upTo(15).map((n) => n - 7)];
  for (const items of upTo(7).map(upTo)) {
    for (const step of [-3, -2, -1, 1, 2, 3]) {
      const all = (cut) =>
        bounds.map((start) => bounds.map((stop) => [...cut(items, start, stop, step)].join()));
      expect(all(slice)).toEqual(all(pythonSlice));
    }
  }
});

test('slice releases sync and async sources, whatever its bounds', () => {
  const bound = fc.option(fc.integer({ min: -9, max: 9 }), { nil: undefined });
  return expectModel(slice, pythonSlice, bound, bound, fc.constantFrom(-2, -1, 1, 3));
});

test.each([
  [[2, 10, 5], 8],
  [[5, 5], 0],
  [[-2, -4], 0],
  [[-3, 2], 5],
  [[3, undefined, -1], 4],
  [[3, -3, -1], 6],
])('slice %j reads %i items of a long source', (args, reads) => {
  const source = spy(upTo(100));
  Array.from(slice(source, ...args));
  expect(source.state.reads).toBe(reads);
});

test('slice streams with a negative stop, and refuses a step of 0', () => {
  expect([...take(slice(count(), 1, -5, 2), 2)]).toEqual([1, 3]);
  expect(() => slice([], 0, 1, 0)).toThrow(RangeError);
});

test('take, drop and tail are slices', async () => {
  const n = fc.oneof(fc.nat(16), fc.constant(Infinity));
  await expectModel(take, (items, n) => items.slice(0, n), n);
  await expectModel(drop, (items, n) => items.slice(n), n);
  await expectModel(tail, (items, n) => items.slice(Math.max(0, items.length - n)), n);
  for (const operator of [take, drop, tail]) expect(() => operator([], -1)).toThrow(RangeError);
});
