import { AsyncLocalStorage } from 'node:async_hooks';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterEach, expect, test, vi } from 'vitest';
import { range, seq, sleep } from '../index.ts';
import { expectError, limiter, memoize, retry } from './index.ts';

afterEach(() => vi.useRealTimers());

test('four clients that retry stay within one limit', async () => {
  let requests = 0;
  const server = createServer((_, response) =>
    response.writeHead(++requests % 3 === 0 ? 503 : 200).end(),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const starts = [];
  const request = async (_, { signal }) => {
    starts.push(performance.now());
    const response = await fetch(`http://127.0.0.1:${server.address().port}`, { signal });
    if (!response.ok) throw new Error('busy');
  };
  const get = retry(limiter({ rate: { count: 10, per: 100 } }).wrap(request), {
    attempts: 30,
    delay: 0,
  });
  try {
    await Promise.all(
      [1, 2, 3, 4].map(() => seq(range(10)).mapConcurrent(get, { concurrency: 10 }).consume()),
    );
  } finally {
    server.close().closeAllConnections();
  }
  expect([requests, starts.length]).toEqual([59, 59]);
  expect(starts.slice(10).filter((time, at) => time - starts[at] < 100)).toEqual([]);
});

test("calls start in order, in their callers' contexts", async () => {
  const storage = new AsyncLocalStorage();
  const limit = limiter({ concurrency: 2 });
  const seen = [];
  const calls = [0, 1, 2, 3, 4].map((id) =>
    storage.run(id, () => limit.run(() => (seen.push(storage.getStore()), sleep(1)))),
  );
  expect([limit.active, limit.waiting]).toEqual([2, 3]);
  await Promise.all(calls);
  expect([seen, limit.active]).toEqual([[0, 1, 2, 3, 4], 0]);
});

test('a pause holds calls back, and one that is aborted leaves no timer', async () => {
  vi.useFakeTimers({ now: 0 });
  const limit = limiter();
  const stop = new AbortController();
  limit.pause(500);
  const withdrawn = limit.wrap(Date.now)({ signal: stop.signal });
  stop.abort(new Error('left'));
  expect([limit.waiting, vi.getTimerCount()]).toEqual([0, 0]);
  await expect(withdrawn).rejects.toThrow('left');
  const started = limit.run(Date.now);
  await vi.advanceTimersByTimeAsync(1000);
  expect(await started).toBe(500);
});

test.each([[[]], [[new AbortController().signal]], [[{ id: 1, signal: undefined }]]])(
  'attemptTimeout aborts the attempt that was called with %j, and tries again',
  async (args) => {
    const signals = [];
    const attempt = (last) =>
      signals.push(last.signal ?? last) === 1
        ? new Promise(() => undefined)
        : Promise.resolve('done');
    expect(await retry(attempt, { attemptTimeout: 5, delay: 0, errors: RangeError })(...args)).toBe(
      'done',
    );
    expect(signals.map((signal) => signal.reason?.name)).toEqual(['TimeoutError', undefined]);
  },
);

test('a memoized call is shared by pipelines, and lasts until the last has left', async () => {
  const signals = [];
  const load = memoize(
    (id, { signal }) => (signals.push(signal), sleep(id, { signal }).then(() => id)),
  );
  const start = (ids, signal?) =>
    seq(ids).mapConcurrent(load, { concurrency: 4, signal }).toArray();
  const [left, stayed] = await Promise.allSettled([
    start([50, 60_000], AbortSignal.timeout(5)),
    start([50, 50]),
  ]);
  expect([left.status, stayed.value]).toEqual(['rejected', [50, 50]]);
  expect(signals.map((signal) => signal.aborted)).toEqual([false, true]);
});

test("expectError can throw an error of the caller's", () => {
  expect(() =>
    expectError(() => 5, RangeError, { error: (value) => new SyntaxError(`got ${value}`) }),
  ).toThrow(new SyntaxError('got 5'));
});
