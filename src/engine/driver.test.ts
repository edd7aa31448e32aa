import fc from 'fast-check';
import { chunked, filter, first, map, seq, take, tee, toArray, zip } from 'iterloom';
import { expect, test } from 'vitest';
import { END, gate, never, stalling } from '../../test/support/async.ts';
import { asyncOf, expectReleased, spy, tick } from '../../test/support/spy.ts';

// Vitest fails the run on an unhandled rejection, which several of these tests rely on.
const error = new Error('injected');

test('concurrent next() calls are answered in order, on any schedule', async () => {
  await fc.assert(
    fc.asyncProperty(fc.scheduler(), fc.array(fc.nat(9)), async (scheduler, items) => {
      const later = (value?) => scheduler.schedule(Promise.resolve(value));
      const source = spy(items, { isAsync: true, stall: later });
      const iterator = filter(map(source, later), (n) => later(n % 2));
      const answered = [];
      const calls = Array.from({ length: items.length + 2 }, (_, i) =>
        iterator.next().then((result) => (answered.push(i), result)),
      );
      const results = await scheduler.waitFor(Promise.all(calls));
      const odd = items.filter((n) => n % 2);
      expect(results).toEqual(
        calls.map((_, i) => (i in odd ? { done: false, value: odd[i] } : END)),
      );
      expect(answered).toEqual([...calls.keys()]);
      expectReleased(source);
    }),
    { numRuns: 40 },
  );
});

test('a hundred thousand queued calls need no stack', async () => {
  const iterator = seq(asyncOf([Array(1e5).fill(1)])).flatMap((row) => row);
  const results = await Promise.all(Array.from({ length: 1e5 + 1 }, () => iterator.next()));
  expect(results.findIndex(({ done }) => done)).toBe(1e5);
});

test('an error rejects one call, after the source is closed, and later calls are done', async () => {
  const closing = gate();
  const source = spy([1, 2], { isAsync: true, stall: () => source.state.closes && closing });
  const iterator = map(source, () => Promise.reject(error));
  let isAnswered = false;
  const calls = Promise.allSettled([iterator.next(), iterator.next()]).finally(
    () => (isAnswered = true),
  );
  await tick();
  expect([isAnswered, source.state.closes]).toEqual([false, 1]);
  closing.resolve();
  expect(await calls).toEqual([
    { status: 'rejected', reason: error },
    { status: 'fulfilled', value: END },
  ]);
});

test('return() during a stalled read answers the pending calls and closes once', async () => {
  const source = stalling([1]);
  const iterator = chunked(source, 2);
  const pending = [iterator.next(), iterator.next()];
  await tick();
  expect(await Promise.all([iterator.return(), iterator.return(), ...pending])).toEqual(
    Array(4).fill(END),
  );
  expectReleased(source);
});

test('return() does not hang on a generator that is stuck, nor lose its close', async () => {
  const stuck = gate();
  const cleanedUp = gate();
  async function* generate() {
    try {
      yield await stuck;
    } finally {
      cleanedUp.resolve('cleaned up');
    }
  }
  const iterator = seq(generate());
  const pending = iterator.next();
  await iterator.return();
  expect(await pending).toEqual(END);
  stuck.resolve();
  expect(await cleanedUp).toBe('cleaned up');
});

test('return() waits for slow clean-up when no read is pending', async () => {
  let isClean = false;
  async function* generate() {
    try {
      yield 1;
    } finally {
      await new Promise((resolve) => setTimeout(resolve, 80));
      isClean = true;
    }
  }
  await first(generate());
  expect(isClean).toBe(true);
});

test('return() during a pending callback does not wait for it', async () => {
  const source = spy([1, 2], { isAsync: true });
  const iterator = map(source, never);
  const pending = iterator.next();
  await tick();
  await iterator.return();
  expect(await pending).toEqual(END);
  expectReleased(source);
});

test('a read, a close or a callback that rejects after the close goes unnoticed', async () => {
  const [read, close, call] = [gate(), gate(), gate()];
  const source = { [Symbol.asyncIterator]: () => ({ next: () => read, return: () => close }) };
  for (const iterator of [seq(source), map(asyncOf([1]), () => call)]) {
    const pending = iterator.next();
    await tick();
    await iterator.return();
    expect(await pending).toEqual(END);
  }
  for (const late of [read, close, call]) late.reject(error);
  await tick();
});

test('closing an inner stage wakes the reader of an outer one', async () => {
  const inner = take(stalling(), 5);
  const reading = toArray(map(inner, String));
  await inner.return();
  expect(await reading).toEqual([]);
});

test('an error in one source closes a sibling that is stalled', async () => {
  const [silent, failing] = [stalling([1]), spy([1], { isAsync: true, failAt: 1, error })];
  await expect(toArray(zip(failing, silent))).rejects.toBe(error);
  expectReleased(silent, failing);
});

test('several drivers wait for one source', async () => {
  const source = spy([1, 2, 3], { isAsync: true, stall: tick });
  const branches = await Promise.all(tee(source, 3).map((branch) => toArray(branch)));
  expect(branches).toEqual(Array(3).fill([1, 2, 3]));
  expectReleased(source);
});

test('a callback may call next() and return() on its own pipeline', async () => {
  const inner = [];
  const iterator = map(asyncOf([1, 2, 3]), (n) => {
    inner.push(n === 1 ? iterator.next() : iterator.return());
    return n;
  });
  expect((await iterator.next()).value).toBe(1);
  await inner[0];
  expect(await Promise.all(inner)).toEqual([{ done: false, value: 2 }, END]);
});
