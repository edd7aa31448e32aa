import { consume, count, map, toArray, toAsync, withSignal } from 'iterloom';
import { getEventListeners } from 'node:events';
import { expect, test } from 'vitest';
import { busy, drain, never, stalling } from '../../../test/support/async.ts';
import { asyncOf, expectReleased, spy, tick } from '../../../test/support/spy.ts';

const error = new Error('injected');

test('an abort ends a read, or a callback, that never settles', async () => {
  for (const wrap of [(source) => source, (source) => map(source, (n) => (n ? never() : n))]) {
    const controller = new AbortController();
    const source = stalling([0, 1]);
    const reading = drain(withSignal(wrap(source), controller.signal));
    await tick();
    controller.abort(error);
    expect((await reading).error).toBe(error);
    expectReleased(source);
  }
});

test('an abort between reads closes the source without waiting for the next', async () => {
  const controller = new AbortController();
  const source = spy([1, 2], { isAsync: true });
  const items = withSignal(source, controller.signal);
  await items.next();
  controller.abort(error);
  await tick();
  expectReleased(source);
  await expect(items.next()).rejects.toBe(error);
});

test('a signal that has aborted lets nothing be read', async () => {
  const source = spy([1], { isAsync: true });
  await expect(toArray(withSignal(source, AbortSignal.abort(error)))).rejects.toBe(error);
  expect(source.state).toMatchObject({ asks: 0, closes: 1 });
});

test('a time-out ends a source that is always ready', async () => {
  for (const source of [busy(), toAsync(count())]) {
    const reading = consume(withSignal(source, AbortSignal.timeout(1)));
    await expect(reading).rejects.toMatchObject({ name: 'TimeoutError' });
  }
});

test('a sync source stays sync', () => {
  const controller = new AbortController();
  const source = spy([1, 2]);
  const items = map(withSignal(source, controller.signal), () => controller.abort(error));
  expect(() => toArray(items)).toThrow(error);
  expect(source.state).toMatchObject({ reads: 1, closes: 1 });
});

test('leaves no listener on any way out', async () => {
  const { signal } = new AbortController();
  await consume(withSignal(asyncOf([1]), signal));
  await drain(withSignal(spy([], { isAsync: true, failAt: 0, error }), signal));
  for await (const item of withSignal(asyncOf([1, 2]), signal)) if (item) break;
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

test.each([undefined, null, new AbortController()])('refuses %o for a signal', (signal) => {
  expect(() => withSignal([], signal)).toThrow(/^withSignal: signal must be an AbortSignal/);
});
