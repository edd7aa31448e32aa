import { first, fromEvent, TooLongError } from 'iterloom';
import { EventEmitter, getEventListeners } from 'node:events';
import { expect, test } from 'vitest';
import { drain } from '../../../test/support/async.ts';

const error = new Error('injected');

test('listens to an EventTarget from the call until it is closed', async () => {
  const target = new EventTarget();
  const { signal } = new AbortController();
  const events = fromEvent(target, 'ping', { signal });
  const event = new Event('ping');
  target.dispatchEvent(new Event('error'));
  target.dispatchEvent(event);
  expect(await first(events)).toBe(event);
  expect([getEventListeners(target, 'ping'), getEventListeners(signal, 'abort')]).toEqual([[], []]);
});

test('an emitter’s event is its argument, or all of them', async () => {
  const emitter = new EventEmitter();
  const name = Symbol();
  const reading = drain(fromEvent(emitter, name, { until: 'end' }));
  for (const args of [[], [1], [1, 2]]) emitter.emit(name, ...args);
  emitter.emit('end');
  expect(await reading).toEqual({ items: [undefined, 1, [1, 2]] });
  expect(emitter.eventNames()).toEqual([]);
});

test.each(['error', 'abort'])('an %s removes the listeners and follows the events', async (way) => {
  const [emitter, controller] = [new EventEmitter(), new AbortController()];
  const events = fromEvent(emitter, 'data', { signal: controller.signal });
  emitter.emit('data', 1);
  if (way === 'error') emitter.emit('error', error);
  else controller.abort(error);
  expect(emitter.eventNames()).toEqual([]);
  expect(await drain(events)).toEqual({ items: [1], error });
});

test('errors are items when they are what was asked for', async () => {
  const emitter = new EventEmitter();
  const errors = fromEvent(emitter, 'error');
  emitter.emit('error', error);
  expect(await first(errors)).toBe(error);
});

test('a signal that has aborted leaves nothing listening', async () => {
  const emitter = new EventEmitter();
  const events = fromEvent(emitter, 'data', { signal: AbortSignal.abort(error) });
  expect(emitter.eventNames()).toEqual([]);
  await expect(events.next()).rejects.toBe(error);
});

test.each([
  [undefined, { items: [1, 2], error: expect.any(TooLongError) }],
  ['dropOldest', { items: [3, 4] }],
  ['dropNewest', { items: [1, 2] }],
])('overflow: %s', async (overflow, expected) => {
  const emitter = new EventEmitter();
  const events = fromEvent(emitter, 'data', { capacity: 2, overflow, until: 'end' });
  for (const n of [1, 2, 3, 4]) emitter.emit('data', n);
  emitter.emit('end');
  expect(await drain(events)).toEqual(expected);
});

test('refuses bad arguments before it listens', () => {
  const emitter = new EventEmitter();
  for (const target of [null, {}])
    expect(() => fromEvent(target, 'x')).toThrow(/^fromEvent: target/);
  expect(() => fromEvent(emitter, 1)).toThrow(/^fromEvent: name/);
  for (const options of [{ capacity: 0 }, { overflow: 'drop' }, { until: 1 }, { signal: 1 }]) {
    expect(() => fromEvent(emitter, 'x', options)).toThrow(`fromEvent: ${Object.keys(options)[0]}`);
  }
  expect(emitter.eventNames()).toEqual([]);
});
