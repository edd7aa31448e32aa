import {
  borrow,
  chain,
  channel,
  contextZip,
  count,
  decodeLines,
  fromEvent,
  seq,
  sleep,
  tee,
} from 'iterloom';
import { retry } from 'iterloom/functions';
import { AsyncLocalStorage } from 'node:async_hooks';
import { spawn } from 'node:child_process';
import { EventEmitter, getEventListeners, once } from 'node:events';
import { createServer, request } from 'node:http';
import { afterEach, expect, test, vi } from 'vitest';
import { gate, never } from '../../../test/support/async.ts';
import { tick } from '../../../test/support/spy.ts';

afterEach(() => void vi.useRealTimers());

async function* rows(read, cleanUp) {
  try {
    yield 1;
    yield await read;
  } finally {
    await cleanUp();
  }
}
const commit = () => sleep(5000).then(() => Promise.reject(new Error('commit failed')));

test.each([
  ['prefetch', (s) => s.prefetch(4), 1900],
  ['mapConcurrent', (s) => s.mapConcurrent(String), 1900],
  ['chunkedByTime', (s) => s.chunkedByTime(1), 30],
  ['debounce', (s) => s.debounce(1), 30],
  ['closeTimeout', (s) => s.closeTimeout(Infinity).debounce(1), 60_000],
])('%s waits for a pending read, and then for all the clean-up', async (_, stage, ms) => {
  vi.useFakeTimers();
  const outcome = stage(seq(rows(sleep(ms), commit)))
    .first()
    .catch((error) => error.message);
  for (let step = 0; step < 3; step++) await vi.advanceTimersByTimeAsync(100_000);
  expect(await outcome).toBe('commit failed');
});

test('a clean-up that fails after it was abandoned is a warning', async () => {
  const read = gate();
  const source = rows(read, () => Promise.reject(new Error('too late')));
  await expect(seq(source).prefetch(2).timeout(5).toArray()).rejects.toThrow(/no item came/);
  read.resolve();
  expect((await once(process, 'warning'))[0].message).toContain('too late');
});

test('a resource outlasts the calls that use it, and unyielded results are signalled', async () => {
  const log = [];
  const file = { close: () => log.push('closed') };
  await seq(contextZip(file, 'ab'))
    .mapConcurrent(([, row]) => tick().then(() => log.push(row)))
    .consume();
  expect(log).toEqual(['a', 'b', 'closed']);
  const signals = [];
  await seq('abc')
    .mapConcurrent((_, { signal }) => signals.push(signal))
    .first();
  expect(signals.map(({ aborted }) => aborted)).toEqual([false, true, true]);
});

test('a server can answer a bad upload that is still arriving', async () => {
  const server = createServer((upload, response) => {
    const parsing = seq(decodeLines(upload)).mapConcurrent(async (line) => JSON.parse(line));
    parsing.consume().catch(() => response.writeHead(400).end());
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const client = request({ host: '127.0.0.1', port: server.address().port, method: 'POST' });
  client.write('1\n{\n');
  expect((await once(client, 'response'))[0].statusCode).toBe(400);
  client.destroy();
  server.close().closeAllConnections();
});

test('a child’s output is kept until it is read', async () => {
  const child = spawn(process.execPath, ['-p', '"late"']);
  const lines = chain(['early'], decodeLines(child.stdout));
  await once(child, 'exit');
  await tick();
  expect(await seq(lines).toArray()).toEqual(['early', 'late']);
});

test('each branch of a tee runs in its own reader’s context', async () => {
  const storage = new AsyncLocalStorage();
  const emitter = new EventEmitter();
  const reading = tee(fromEvent(emitter, 'x', { until: 'end' })).map((branch, id) =>
    storage.run(id, () =>
      seq(branch)
        .map(() => storage.getStore())
        .toArray(),
    ),
  );
  storage.run('emitter', () => ['x', 'x', 'end'].forEach((name) => emitter.emit(name)));
  expect(await Promise.all(reading)).toEqual([
    [0, 0],
    [1, 1],
  ]);
});

test('timers fire over a sync source that never ends', async () => {
  const guarded = seq(count()).withSignal(AbortSignal.timeout(5)).toAsync();
  await expect(guarded.consume()).rejects.toMatchObject({ name: 'TimeoutError' });
  await expect(seq(count()).debounce(1).timeout(30).first()).rejects.toThrow(/no item came/);
});

test('rateLimit follows timers that are faked without the clock', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const reading = seq('abc').rateLimit(1, 60_000).join('');
  await vi.advanceTimersByTimeAsync(120_000);
  expect(await reading).toBe('abc');
});

test('retry stops with its pipeline, and calls share one listener', async () => {
  const controller = new AbortController();
  const fail = vi.fn(() => Promise.reject(new Error('down')));
  const patient = retry(fail, { delay: 60_000, signal: new AbortController().signal });
  const reading = seq('ab')
    .mapConcurrent(patient, controller)
    .consume()
    .catch((error) => error);
  const calls = Array.from({ length: 20 }, () => patient(controller).catch((error) => error));
  await tick();
  expect(getEventListeners(controller.signal, 'abort')).toHaveLength(1);
  controller.abort();
  expect(new Set(await Promise.all([reading, ...calls]))).toEqual(
    new Set([controller.signal.reason]),
  );
  expect(fail).toHaveBeenCalledTimes(22);
});

test('retry takes delays from the error, codes from causes, and a total timeout', async () => {
  const error = new TypeError('fetch failed', { cause: { code: 'ECONNRESET' } });
  const delays = [];
  const options = {
    errors: 'ECONNRESET',
    onRetry: (_, { delay }) => delays.push(delay),
    attempts: 9,
  };
  const delay = (_, attempt) => (attempt < 3 ? attempt : 1e7);
  const failing = retry(() => Promise.reject(error), { ...options, delay, timeout: 1e6 });
  await expect(failing()).rejects.toMatchObject({ name: 'TimeoutError', cause: error });
  expect(delays).toEqual([1, 2]);
  await expect(retry(never, { timeout: 1 })()).rejects.toThrow(/within 1 ms/);
});

test('closing a view ends the views of it, and not its source', async () => {
  const items = channel();
  const middle = borrow(items);
  const pending = borrow(middle).next();
  await middle.return();
  expect([(await pending).done, items.closed]).toEqual([true, false]);
});
