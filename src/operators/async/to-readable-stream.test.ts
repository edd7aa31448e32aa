import { toArray, toReadableStream } from 'iterloom';
import { expect, test } from 'vitest';
import { drain, END, stalling } from '../../../test/support/async.ts';
import { expectReleased, spy, tick } from '../../../test/support/spy.ts';

const error = new Error('injected');

test.each([false, true])('reads only what is asked for (async: %s)', async (isAsync) => {
  const source = spy([1, undefined, 3], { isAsync });
  const stream = toReadableStream(source);
  await tick();
  expect(source.state.asks).toBe(0);
  const reader = stream.getReader();
  await reader.read();
  await tick();
  expect(source.state.asks).toBe(1);
  reader.releaseLock();
  expect(await toArray(stream)).toEqual([undefined, 3]);
  expectReleased(source);
});

test('an error from the source errors the stream', async () => {
  const source = spy([1], { failAt: 1, error });
  expect(await drain(toReadableStream(source))).toEqual({ items: [1], error });
});

test('an error downstream closes the source', async () => {
  const source = spy([1, 2, 3, 4], { isAsync: true, stall: tick });
  const sink = new WritableStream({ write: () => Promise.reject(error) });
  await expect(toReadableStream(source).pipeTo(sink)).rejects.toBe(error);
  expect(source.state.closes).toBe(1);
});

test('cancelling closes a source that is stalled', async () => {
  const source = stalling();
  const reader = toReadableStream(source).getReader();
  const pending = reader.read();
  await tick();
  await reader.cancel();
  expect(await pending).toEqual(END);
  expectReleased(source);
});
