import { consume, count, map, seq, sleep, timeLimited, toArray } from 'iterloom';
import { expect, test } from 'vitest';
import { busy, stalling } from '../../../test/support/async.ts';
import { expectReleased, spy } from '../../../test/support/spy.ts';

test('a source that ends in time has not timed out', async () => {
  const items = seq([1, 2]).timeLimited(Infinity);
  expect([items.toArray(), items.next().done, items.timedOut]).toEqual([[1, 2], true, false]);
});

test('with no time, or none left since the call, nothing is read', async () => {
  for (const ms of [0, 1]) {
    const source = spy([1]);
    const items = timeLimited(source, ms);
    if (ms) await sleep(5);
    expect([[...items], items.timedOut]).toEqual([[], true]);
    expect(source.state).toMatchObject({ asks: 0, closes: 1 });
  }
});

test('an item that comes too late is dropped', () => {
  const block = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
  expect([...timeLimited(map([1], block), 10)]).toEqual([]);
});

test('ends while an async source is stalled', async () => {
  const source = stalling();
  const items = timeLimited(source, 10);
  expect([await toArray(items), items.timedOut]).toEqual([[], true]);
  expectReleased(source);
});

test('ends a source that is always ready', async () => {
  for (const source of [count(), busy()]) {
    const items = timeLimited(source, 5);
    await consume(items);
    expect(items.timedOut).toBe(true);
  }
});

test('refuses a negative time', () => {
  expect(() => timeLimited([], -1)).toThrow(RangeError);
});
