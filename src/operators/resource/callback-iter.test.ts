import { callbackIter, first, toArray } from 'iterloom';
import { expect, test } from 'vitest';
import { drain, never } from '../../../test/support/async.ts';
import { tick } from '../../../test/support/spy.ts';

const error = new Error('injected');

test('starts at the first read, yields each call’s arguments, and keeps the result', async () => {
  let later;
  const steps = callbackIter((callback) => {
    callback();
    callback('Step 1', { progress: 1 });
    later = callback;
    return 'Complete';
  });
  await tick();
  expect([later, steps.done]).toEqual([undefined, false]);
  expect(() => steps.result).toThrow('no result until');
  expect(await toArray(steps)).toEqual([[], ['Step 1', { progress: 1 }]]);
  expect([steps.done, steps.result, await later('ignored')]).toEqual([true, 'Complete', undefined]);
});

test('an error comes after the calls before it, and from result', async () => {
  const steps = callbackIter((callback) => {
    callback(1);
    throw error;
  });
  expect(await drain(steps)).toEqual({ items: [[1]], error });
  expect(() => steps.result).toThrow(error);
});

test.each([
  ['awaits', (callback, n) => callback(n)],
  ['does not await', (callback, n) => (callback(n), tick())],
])('closing aborts a function that %s its callback', async (_, step) => {
  let calls = 0;
  const steps = callbackIter(async (callback) => {
    for (;;) await step(callback, calls++);
  });
  expect(await first(steps)).toEqual([0]);
  expect([steps.done, calls]).toEqual([true, 2]);
  expect(() => steps.result).toThrow(expect.objectContaining({ name: 'AbortError' }));
});

test('closing signals a function that never calls again, and does not hang on it', async () => {
  let signal;
  const steps = callbackIter((callback, call) => (({ signal } = call), callback(), never()));
  await first(steps);
  expect([signal.aborted, steps.done]).toEqual([true, false]);
});

test('closed before the first read, the function never runs', async () => {
  let calls = 0;
  const steps = callbackIter(() => calls++);
  await steps.return();
  expect([await toArray(steps), calls]).toEqual([[], 0]);
});
