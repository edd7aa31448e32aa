import {
  channel,
  chunkedByTime,
  consume,
  count,
  debounce,
  filter,
  first,
  map,
  rateLimit,
  seq,
  sleep,
  timeout,
  toArray,
} from 'iterloom';
import { getEventListeners } from 'node:events';
import { describe, expect, test } from 'vitest';
import { busy, drain, END, gate, stalling } from '../../../test/support/async.ts';
import { asyncOf, expectReleased, spy, tick } from '../../../test/support/spy.ts';

const HOUR = 3_600_000;
const error = new Error('injected');
const TIMED_OUT = { name: 'TimeoutError' };

describe('sleep', () => {
  test('waits, and leaves no listener', async () => {
    const { signal } = new AbortController();
    const start = performance.now();
    await sleep(20, { signal });
    expect(performance.now() - start).toBeGreaterThan(18);
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  test.each([2 ** 31, Infinity])(
    'outlasts setTimeout’s limit with %d, until an abort',
    async (ms) => {
      await expect(sleep(ms, { signal: AbortSignal.timeout(10) })).rejects.toMatchObject(TIMED_OUT);
    },
  );

  test('rejects if the signal has aborted already', async () => {
    await expect(sleep(0, { signal: AbortSignal.abort(error) })).rejects.toBe(error);
  });
});

describe('chunkedByTime', () => {
  test('yields a chunk on time during a pending read, and loses nothing of that read', async () => {
    const source = channel();
    const chunks = chunkedByTime(source, 5);
    await source.send(1);
    expect((await chunks.next()).value).toEqual([1]);
    const pending = chunks.next();
    expect(await Promise.race([pending, sleep(20)])).toBeUndefined();
    await source.send(2);
    expect((await pending).value).toEqual([2]);
    source.close();
    expect(await chunks.next()).toEqual(END);
  });

  test('a full chunk and the last one do not wait', async () => {
    expect(await toArray(chunkedByTime(asyncOf([1, 2, 3]), HOUR, { maxSize: 2 }))).toEqual([
      [1, 2],
      [3],
    ]);
  });

  test('ends a chunk of a source that never waits', async () => {
    for (const source of [count(), busy()])
      expect((await first(chunkedByTime(source, 2)))[0]).toBe(0);
  });

  test('yields the items that came before an error', async () => {
    const source = spy([1, 2, 3, 4], { isAsync: true, failAt: 3, error });
    expect(await drain(chunkedByTime(source, HOUR, { maxSize: 2 }))).toEqual({
      items: [[1, 2], [3]],
      error,
    });
  });
});

describe('rateLimit', () => {
  test('no span holds more than its count, even after a pause', async () => {
    // Each item is released between the time it was asked for and the time it arrived.
    const spans = [];
    await using items = rateLimit(count(), 3, 20);
    for (let i = 0; i < 10; i++) {
      if (i === 1) await sleep(15);
      const asked = performance.now();
      expect((await items.next()).value).toBe(i);
      spans.push({ asked, arrived: performance.now() });
    }
    for (let i = 3; i < 10; i++)
      expect(spans[i].arrived - spans[i - 3].asked).toBeGreaterThanOrEqual(20);
  });

  test('neither the first items nor the end wait', async () => {
    expect(await toArray(rateLimit([1, undefined], 2, HOUR))).toEqual([1, undefined]);
    expect(await toArray(rateLimit([1, 2], Infinity, HOUR))).toEqual([1, 2]);
  });

  test('can be closed while it waits', async () => {
    const source = spy([1, 2, 3]);
    const inner = rateLimit(source, 1, HOUR);
    const reading = toArray(inner);
    await inner.return();
    expect(await reading).toEqual([1]);
    expectReleased(source);
  });
});

describe('debounce', () => {
  test('yields the last of each burst', async () => {
    const source = channel();
    const items = debounce(source, 5);
    for (const burst of [
      [1, 2],
      [3, undefined],
    ]) {
      burst.forEach(source.trySend);
      expect(await items.next()).toEqual({ done: false, value: burst[1] });
    }
    source.close();
    expect(await items.next()).toEqual(END);
  });

  test('an error with no item before it comes at once', async () => {
    for (const operator of [debounce, chunkedByTime]) {
      expect(await drain(operator(spy([], { failAt: 0, error }), HOUR))).toEqual({
        items: [],
        error,
      });
    }
  });

  test('each item starts the wait anew', async () => {
    // Timers fire in order of their deadlines, however late they are.
    const source = map(asyncOf(Array(12).keys()), (n) => sleep(5).then(() => n));
    expect(await toArray(debounce(source, 40))).toEqual([11]);
  });

  test('yields the last item before an error', async () => {
    expect(await drain(debounce(spy([1, 2], { failAt: 2, error }), HOUR))).toEqual({
      items: [2],
      error,
    });
  });
});

describe('timeout', () => {
  test('fails on a read that never settles, and closes the source', async () => {
    const source = stalling([1]);
    const { items, error } = await drain(timeout(source, 5));
    expect(items).toEqual([1]);
    expect(error).toMatchObject({ ...TIMED_OUT, message: 'timeout: no item came within 5 ms' });
    expectReleased(source);
  });

  test('does not count the reader’s time', async () => {
    const slowly = (n) => sleep(15).then(() => n);
    expect(
      await seq(asyncOf([1, 2]))
        .timeout(5)
        .map(slowly)
        .toArray(),
    ).toEqual([1, 2]);
  });

  test('a read goes on while a later stage has turned away', async () => {
    const second = gate();
    const chunks = seq(asyncOf([1, second]))
      .map(async (n) => n)
      .timeout(200)
      .chunkedByTime(1);
    expect((await chunks.next()).value).toEqual([1]);
    second.resolve(2);
    await sleep(220);
    expect(await chunks.toArray()).toEqual([[2]]);
  });

  test('fails when a busy source has nothing to yield', async () => {
    await expect(consume(timeout(filter(busy(), Boolean), 1))).rejects.toMatchObject(TIMED_OUT);
  });

  test('hands on the source’s own error', async () => {
    const source = spy([1], { isAsync: true, failAt: 1, error, stall: tick });
    expect(await drain(timeout(source, HOUR))).toEqual({ items: [1], error });
  });
});

test.each([
  ['sleep: ms', (ms) => sleep(ms)],
  ['timeout: ms', (ms) => timeout([], ms)],
  ['debounce: ms', (ms) => debounce([], ms)],
  ['chunkedByTime: ms', (ms) => chunkedByTime([], ms)],
  ['chunkedByTime: maxSize', (maxSize) => chunkedByTime([], 1, { maxSize })],
  ['rateLimit: count', (n) => rateLimit([], n, 1)],
  ['rateLimit: perMs', (ms) => rateLimit([], 1, ms)],
])('%s is checked at the call', (name, call) => {
  for (const bad of [-1, NaN]) expect(() => call(bad)).toThrow(RangeError);
  expect(() => call('5')).toThrow(TypeError);
  expect(() => call('5')).toThrow(name);
});
