import { getEventListeners } from 'node:events';
import { expect, test } from 'vitest';
import { catchError, raise, retry } from './index.ts';

/** Fails with the errors 1, 2 and so on, and then gives its arguments. */
function flaky(failures) {
  let calls = 0;
  return (...args) => (++calls <= failures ? raise(String(calls)) : args);
}
const later =
  (fn) =>
  async (...args) =>
    fn(...args);

async function delaysOf(options) {
  const delays = [];
  const onRetry = (_, { delay }) => delays.push(delay);
  await retry(later(flaky(4)), { attempts: 5, onRetry, ...options })();
  return delays;
}

test('makes three attempts, and throws the last error', async () => {
  expect(retry(flaky(2))('a')).toEqual(['a']);
  expect(retry(flaky(3))).toThrow('3');
  await expect(retry(later(flaky(2)), { delay: 0 })('a')).resolves.toEqual(['a']);
  await expect(retry(later(flaky(3)), { delay: 0 })()).rejects.toThrow('3');
  expect(retry(flaky(1), { attempts: 1 })).toThrow('1');
  expect(retry(flaky(2000), { attempts: Infinity })()).toEqual([]);
});

test('stops at an error that does not match', () => {
  expect(retry(flaky(5), { attempts: 9, errors: (error) => error.message < 2 })).toThrow('2');
});

test('counts attempts across throws and rejections', async () => {
  const fn = flaky(9);
  let calls = 0;
  const mixed = () => (++calls === 2 ? later(fn)() : fn());
  await expect(retry(mixed, { attempts: 4, delay: 0 })()).rejects.toThrow('4');
});

test('waits grow, are capped and are jittered', async () => {
  expect(await delaysOf({ delay: 1 })).toEqual([1, 2, 4, 8]);
  expect(await delaysOf({ delay: 1, backoff: 3, maxDelay: 5 })).toEqual([1, 3, 5, 5]);
  expect(await delaysOf({ maxDelay: 4, jitter: 0.5, random: () => 0.5 })).toEqual([3, 3, 3, 3]);
  const onRetry = (_, info) => raise(JSON.stringify(info));
  await expect(retry(later(flaky(1)), { onRetry })()).rejects.toThrow('{"attempt":1,"delay":100}');
  expect(retry(flaky(1), { onRetry })).toThrow('{"attempt":1,"delay":0}');
});

test('really waits, sync or async', async () => {
  for (const fn of [flaky(2), later(flaky(2))]) {
    const start = performance.now();
    await retry(fn, { delay: 10 })();
    expect(performance.now() - start).toBeGreaterThan(25);
  }
});

test.for([
  ['a wait too long for one timer', later(flaky(1)), { delay: 2 ** 32, maxDelay: Infinity }],
  ['an attempt', () => new Promise(() => {}), {}],
  ['onRetry', later(flaky(1)), { onRetry: () => new Promise(() => {}) }],
  ['endless attempts', later(flaky(Infinity)), { delay: 0, attempts: Infinity }],
])('a signal ends %s, and leaves no listener', async ([, fn, options]) => {
  const controller = new AbortController();
  const { signal } = controller;
  setTimeout(() => controller.abort('stop'), 20);
  await expect(retry(fn, { ...options, signal })()).rejects.toBe('stop');
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

test('an aborted signal allows no attempt and no wait', async () => {
  const signal = AbortSignal.abort('stop');
  expect(catchError(retry(flaky(0), { signal }))).toBe('stop');
  await expect(retry(later(flaky(0)), { signal })()).rejects.toBe('stop');
  for (const fn of [flaky(1), later(flaky(1))]) {
    const controller = new AbortController();
    const onRetry = () => controller.abort('stop');
    expect(await catchError(retry(fn, { signal: controller.signal, onRetry, delay: 1e9 }))).toBe(
      'stop',
    );
  }
});

test.for([
  { attempts: 0 },
  { delay: -1 },
  { backoff: 0.5 },
  { maxDelay: NaN },
  { jitter: 2 },
  { random: 1 },
  { signal: {} },
  { onRetry: 1 },
  { errors: 1 },
])('refuses %o', (options) => {
  expect(() => retry(options)).toThrow(`retry: ${Object.keys(options)} must be`);
});

test('refuses a generator function', () => {
  expect(() => retry(async function* () {})).toThrow('must not be a generator function');
});
