import { range } from 'iterloom';
import { expect, test } from 'vitest';
import { open } from '../engine/open.ts';
import { BatchCursor } from './batches.ts';

/** The sizes of the batches when each item takes the next of `costs`, in milliseconds. */
function sizes(costs, size?) {
  const batches = new BatchCursor(open('test', range(1e6)), size);
  return costs.map((cost) => {
    const batch = batches.pull();
    batches.record(batch, batch.items.length * cost);
    return batch.items.length;
  });
}

test('batches double while they are quick, up to a limit, and shrink at once when slow', () => {
  expect(sizes([0, 0, 0, 0, 10, 100, 0])).toEqual([1, 2, 4, 8, 16, 2, 1]);
  expect(sizes(Array(15).fill(0)).at(-1)).toBe(1024);
});

test('a size that was asked for stays', () => {
  expect(sizes([0, 100, 0], 5)).toEqual([5, 5, 5]);
});
