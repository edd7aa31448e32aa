import fc from 'fast-check';
import { channel, ChannelClosedError, first, map, toArray } from 'iterloom';
import { expect, test } from 'vitest';
import { drain, END } from '../../../test/support/async.ts';
import { tick } from '../../../test/support/spy.ts';

const error = new Error('injected');

test('delivers each item once and in order within its capacity, on any schedule', async () => {
  const property = fc.asyncProperty(fc.scheduler(), fc.nat(3), async (scheduler, capacity) => {
    const later = (value?) => scheduler.schedule(Promise.resolve(value));
    const queue = channel({ capacity });
    const sent = [];
    const senders = ['abc', 'def'].map(async (letters) => {
      for (const letter of letters) {
        await later();
        sent.push(letter);
        await queue.send(letter);
        expect(queue.size).toBeLessThanOrEqual(capacity + 1);
      }
    });
    const received = [];
    const readers = [0, 1].map(() => toArray(map(queue, (item) => later(received.push(item)))));
    await scheduler.waitFor(Promise.all([Promise.all(senders).then(queue.close), ...readers]));
    expect(received).toEqual(sent);
  });
  await fc.assert(property, { numRuns: 50 });
});

test.each([0, 2])('send waits once %i items are unread', async (capacity) => {
  const queue = channel({ capacity });
  let admitted = 0;
  for (const n of [1, 2, 3, 4]) void queue.send(n).then(() => admitted++);
  await tick();
  expect([admitted, queue.size, queue.trySend(5)]).toEqual([capacity, 4, false]);
  await queue.next();
  await tick();
  expect(admitted).toBe(capacity + 1);
  queue.close();
  expect(await toArray(queue)).toEqual([2, 3, 4]);
  expect(admitted).toBe(4);
});

test('the first ending counts, and comes after the items', async () => {
  const queue = channel();
  expect([queue.trySend(undefined), queue.closed]).toEqual([true, false]);
  queue.fail(error);
  queue.close();
  expect([queue.trySend(2), queue.closed]).toEqual([false, true]);
  await expect(queue.send(2)).rejects.toThrow(ChannelClosedError);
  expect(await drain(queue)).toEqual({ items: [undefined], error });
});

test('a reader that leaves refuses the senders, and crashes none that is not waiting', async () => {
  const queue = channel({ capacity: 0 });
  const sends = [1, 2, 3].map(queue.send);
  expect(await first(queue)).toBe(1);
  void queue.send(4);
  await tick();
  await expect(sends[1]).rejects.toThrow(ChannelClosedError);
  expect([queue.closed, queue.size]).toEqual([true, 0]);
});

test('closing wakes a reader', async () => {
  const queue = channel();
  const pending = queue.next();
  queue.close();
  expect(await pending).toEqual(END);
});

test('refuses a bad capacity', () => {
  expect(() => channel({ capacity: -1 })).toThrow(RangeError);
  expect(() => channel(4)).toThrow(TypeError);
});
