import fc from 'fast-check';
import { consume, count, first, map, mapConcurrent, seq, sleep, toArray } from 'iterloom';
import { getEventListeners } from 'node:events';
import { expect, test } from 'vitest';
import { busy, drain, END, gate, stalling } from '../../../test/support/async.ts';
import { expectReleased, spy, tick } from '../../../test/support/spy.ts';

const error = new Error('injected');
const upTo = (n) => [...Array(n).keys()];

test('keeps its limits and cleans up, on any schedule and every way out', async () => {
  const position = fc.option(fc.nat(12), { nil: -1, freq: 2 });
  const setups = fc.record({
    size: fc.nat(12),
    concurrency: fc.integer({ min: 1, max: 4 }),
    buffer: fc.nat(3),
    ordered: fc.boolean(),
    isAsync: fc.boolean(),
    failAt: position,
    rejectAt: position,
    stopAt: position,
  });
  const property = fc.asyncProperty(fc.scheduler(), setups, async (scheduler, setup) => {
    const { size, concurrency, buffer, ordered, isAsync, failAt, rejectAt, stopAt } = setup;
    const later = () => scheduler.schedule(Promise.resolve());
    const source = spy(upTo(size), { isAsync, failAt, error, stall: later });
    const running = new Set();
    const finished = [];
    const seen = [];
    const faults = [];
    let isOver = false;
    async function call(item, { index, signal }) {
      if (isOver || signal.aborted) faults.push('a call started after the end');
      if (index !== item) faults.push('a wrong index');
      if (running.add(item).size > concurrency) faults.push('too many calls');
      // One result may be on its way to the reader.
      if (index > seen.length + concurrency + buffer) faults.push('too far ahead');
      await later();
      running.delete(item);
      if (isOver && !signal.aborted) faults.push('a call was not signalled');
      if (item !== rejectAt) return (finished.push(item), item);
      isOver = true;
      throw error;
    }
    async function read() {
      for await (const item of mapConcurrent(source, call, { concurrency, buffer, ordered })) {
        seen.push(item);
        await later();
        if (item === stopAt) return void (isOver = true);
      }
      expect(seen).toHaveLength(size);
    }
    const thrown = await scheduler.waitFor(read().catch((reason) => reason));
    expect([undefined, error]).toContain(thrown);
    expect([faults, running.size]).toEqual([[], 0]);
    expect(seen).toEqual((ordered ? upTo(size) : finished).slice(0, seen.length));
    expectReleased(source);
  });
  await fc.assert(property, { numRuns: 200 });
});

test('a slow head item holds back a bounded buffer', async () => {
  const head = gate();
  const source = spy(upTo(100));
  const reading = toArray(mapConcurrent(source, async (n) => (n ? n : head), { concurrency: 3 }));
  await tick();
  expect(source.state.reads).toBe(6);
  head.resolve(0);
  expect(await reading).toEqual(upTo(100));
});

test('unordered, a slow head item holds back nothing', async () => {
  const head = gate();
  const call = async (n) => (n === 99 && setImmediate(head.resolve, 0), n || head);
  const results = mapConcurrent(upTo(100), call, { concurrency: 2, ordered: false });
  expect(await toArray(results)).toEqual([...upTo(100).slice(1), 0]);
});

test('works on through its earlier stages while the reader is busy', async () => {
  const called = [];
  const results = mapConcurrent(
    seq(count())
      .toAsync()
      .map(async (n) => n),
    (n) => called.push(n),
    { concurrency: 2 },
  );
  await results.next();
  await tick();
  expect(called).toEqual(upTo(5));
  await results.return();
});

test('a failure signals the running calls with the error, and only those', async () => {
  const calls = [];
  const call = async (n, context) => {
    calls.push(context);
    if (n === 1) await sleep(Infinity, context);
    if (n === 2) await tick().then(() => Promise.reject(error));
    return n;
  };
  expect(await drain(mapConcurrent([0, 1, 2], call))).toEqual({ items: [0], error });
  expect(calls.map(({ signal }) => signal.reason)).toEqual([undefined, error, undefined]);
});

test('a call that asks for its signal late finds it aborted', async () => {
  const reasons = [];
  const call = (n, context) => n && tick().then(() => reasons.push(context.signal.reason.name));
  await first(mapConcurrent([0, 1], call));
  expect(reasons).toEqual(['AbortError']);
});

test('a sync throw starts no further call', async () => {
  const source = spy(upTo(9));
  const call = (n) => {
    if (n === 2) throw error;
    return n;
  };
  expect(await drain(mapConcurrent(source, call))).toEqual({ items: [0, 1], error });
  expect(source.state).toMatchObject({ reads: 3, closes: 1 });
});

test('when the source fails, calls that finish all the same are not lost', async () => {
  const source = spy(upTo(9), { failAt: 3, error });
  const call = (n, context) => (n < 2 ? tick().then(() => n) : sleep(Infinity, context));
  expect(await drain(mapConcurrent(source, call))).toEqual({ items: [0, 1], error });
});

test('an abort reaches the calls at once, and closes a stalled source', async () => {
  const controller = new AbortController();
  const source = stalling([1]);
  const signals = [];
  const call = (_, { signal }) => (signals.push(signal), sleep(Infinity, { signal }));
  const reading = drain(mapConcurrent(source, call, { signal: controller.signal }));
  await tick();
  controller.abort(error);
  expect(signals[0].reason).toBe(error);
  expect(await reading).toEqual({ items: [], error });
  expectReleased(source);
  expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
});

test('a signal that has aborted lets nothing start', async () => {
  const source = spy([1]);
  const signal = AbortSignal.abort(error);
  await expect(consume(mapConcurrent(source, String, { signal }))).rejects.toBe(error);
  expect(source.state).toMatchObject({ asks: 0, closes: 1 });
});

test('a time-out ends a pipeline that is always ready', async () => {
  const results = mapConcurrent(busy(), String, { signal: AbortSignal.timeout(1) });
  await expect(consume(results)).rejects.toMatchObject({ name: 'TimeoutError' });
});

test('a callback may abort in the middle of a read of a sync generator', async () => {
  const controller = new AbortController();
  const source = spy(upTo(9));
  const aborting = map(source, (n) => (n === 1 && controller.abort(error), n));
  const called = [];
  const results = mapConcurrent(aborting, (n) => called.push(n), { signal: controller.signal });
  expect((await drain(results)).error).toBe(error);
  expect(called).toEqual([0]);
  expectReleased(source);
});

test('return() answers a pending next() at once, and itself waits for the calls', async () => {
  const work = gate();
  const results = mapConcurrent([1], () => work);
  const pending = results.next();
  const closing = results.return();
  expect(await pending).toEqual(END);
  expect(await Promise.race([closing, tick()])).toBeUndefined();
  work.reject(error);
  expect(await closing).toEqual(END);
});

test.each([
  [{ concurrency: 0 }, RangeError],
  [{ concurrency: 1.5 }, RangeError],
  [{ concurrency: '2' }, TypeError],
  [{ buffer: -1 }, RangeError],
  [{ signal: new AbortController() }, TypeError],
  [4, TypeError],
])('refuses %o', (options, Kind) => {
  expect(() => mapConcurrent([], String, options)).toThrow(Kind);
});
