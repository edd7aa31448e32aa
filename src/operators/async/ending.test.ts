import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { afterEach, expect, test, vi } from 'vitest';
import { lines } from '../../fs/index.ts';
import {
  borrow,
  channel,
  count,
  interval,
  merge,
  paginate,
  seq,
  sleep,
  toArray,
} from '../../index.ts';

afterEach(() => vi.useRealTimers());

function gated() {
  let open;
  const gate = new Promise((resolve) => (open = resolve));
  async function* source() {
    yield 1;
    yield await gate;
    yield 3;
  }
  return [source(), open];
}

test('takeUntil yields the read in flight, and starts no other', async () => {
  const [source, open] = gated();
  const stop = new AbortController();
  const items = seq(source).takeUntil(stop.signal).closeTimeout(60_000).toArray();
  await sleep(5);
  stop.abort();
  await sleep(80);
  open(2);
  expect(await items).toEqual([1, 2]);
});

test('takeUntil gives up on a read that does not end, and later stages flush', async () => {
  expect(await seq(gated()[0]).takeUntil(sleep(5)).chunkedByTime(60_000).toArray()).toEqual([[1]]);
  await expect(
    seq(gated()[0])
      .takeUntil(Promise.reject(new Error('no')))
      .toArray(),
  ).rejects.toThrow('no');
});

test('takeUntil withdraws its wait on a channel', async () => {
  const jobs = channel();
  const stop = new AbortController();
  const taken = seq(borrow(jobs)).map(String).takeUntil(stop.signal).toArray();
  await sleep(5);
  stop.abort();
  jobs.trySend('late');
  expect([await taken, (await jobs.next()).value]).toEqual([[], 'late']);
});

test('a source that is always ready lets timers run', async () => {
  expect(
    await seq(count())
      .takeUntil(sleep(5))
      .filter(() => false)
      .toArray(),
  ).toEqual([]);
  let hasRung = false;
  setTimeout(() => (hasRung = true), 5);
  expect(
    await seq(count())
      .filter(() => hasRung)
      .yieldEvery(2)
      .take(1)
      .count(),
  ).toBe(1);
});

test('recover and finalize wait for the source to close, and leave later errors alone', async () => {
  const log = [];
  const failing = seq([1, 2])
    .toAsync()
    .map((n) => (n === 2 ? Promise.reject(new Error('bad')) : n));
  const recovered = failing
    .finalize(() => sleep(5).then(() => log.push('closed')))
    .recover((error) => [log.push(error.message)]);
  expect([await recovered.toArray(), log]).toEqual([
    [1, 2],
    ['closed', 'bad'],
  ]);
  expect(() =>
    seq([1])
      .recover(() => [])
      .map(() => JSON.parse('{'))
      .toArray(),
  ).toThrow(SyntaxError);
  expect(
    seq([1])
      .ifEmpty(() => [2])
      .toArray(),
  ).toEqual([1]);
});

test('ticks keep to their schedule, do not pile up, and end with the data', async () => {
  vi.useFakeTimers({ now: 0 });
  const slowly = (tick) => sleep(tick === 1 ? 350 : 30).then(() => Date.now());
  const times = seq(interval(100)).map(slowly).take(4).toArray();
  await vi.advanceTimersByTimeAsync(1000);
  expect(await times).toEqual([130, 550, expect.closeTo(580, -1), 630]);
  const data = seq(['a'])
    .toAsync()
    .map((item) => sleep(250).then(() => item));
  const merged = toArray(merge(data, interval(100), { until: 'first' }));
  await vi.advanceTimersByTimeAsync(1000);
  expect([await merged, vi.getTimerCount()]).toEqual([[0, 1, 'a'], 0]);
});

test('paginate passes empty pages, refuses a loop, and aborts its request', async () => {
  const options = { next: (page) => page.next, items: (page) => page.items };
  const from = (pages) => toArray(paginate((at = 2) => pages[at], options));
  expect(await from([{ items: [2] }, { items: [], next: 0 }, { items: [1], next: 1 }])).toEqual([
    1, 2,
  ]);
  await expect(from({ 2: { items: [], next: 2 } })).rejects.toThrow('came again');
  let given;
  const items = paginate((_, { signal }) => sleep(60_000, { signal: (given = signal) }), options);
  const pending = items.next();
  await items.return();
  expect([given.aborted, (await pending).done]).toEqual([true, true]);
});

test.skipIf(process.platform === 'win32')('a real SIGTERM loses no accepted item', async () => {
  const program = `import { interval, seq, sleep } from 'iterloom';
    import { shutdownSignal } from 'iterloom/process';
    await seq(interval(5))
      .takeUntil(shutdownSignal())
      .sideEffect((n) => console.log('accepted', n))
      .chunkedByTime(60_000)
      .mapConcurrent((batch) => sleep(20).then(() => batch.forEach((n) => console.log('saved', n))), { concurrency: 2 })
      .consume();`;
  const child = spawn(process.execPath, ['--input-type=module', '-e', program]);
  const closed = once(child, 'close');
  const log = await seq(lines(child.stdout))
    .tap((line) => line === 'accepted 6' && child.kill('SIGTERM'))
    .toArray();
  await closed;
  const ids = (word) =>
    log.filter((line) => line.startsWith(word)).map((line) => line.split(' ')[1]);
  expect(ids('saved')).toContain('6');
  expect(ids('saved')).toEqual(ids('accepted'));
});
