import { channel, consume, count, progress, range, sleep, seq } from 'iterloom';
import { expect, test } from 'vitest';
import { asyncOf } from '../../../test/support/spy.ts';

async function reportsOf(source, options?) {
  const reports = [];
  await consume(progress(source, (report) => reports.push(report), options));
  return reports;
}

test('the rate and the time left follow from the count and the time', async () => {
  const source = seq(asyncOf([1, 2, 3])).map(() => sleep(2));
  const reports = await reportsOf(source, { total: 4, everyMs: 0 });
  expect(reports.map(({ count, done }) => [count, done])).toEqual([
    [1, false],
    [2, false],
    [3, false],
    [3, true],
  ]);
  const { rate, elapsedMs, remainingMs } = reports[1];
  expect(rate).toBeCloseTo(2000 / elapsedMs);
  expect(remainingMs).toBeCloseTo(elapsedMs);
  expect(reports[3].remainingMs).toBe(0);
});

test('reports no more often than asked, and once at the end', async () => {
  const source = seq(asyncOf(range(20))).map(() => sleep(2));
  const times = (await reportsOf(source, { everyMs: 10 })).slice(0, -1).map((r) => r.elapsedMs);
  expect(times.length).toBeGreaterThan(0);
  times.forEach((time, i) => expect(time - (times[i - 1] ?? 0)).toBeGreaterThanOrEqual(10));
  expect(await reportsOf([])).toMatchObject([{ count: 0, rate: 0, remainingMs: 0, done: true }]);
});

test('knows the total of a collection only', async () => {
  const queue = channel();
  queue.close();
  const sources = [[1, 2], new Set([1]), range(5), '😀', [1].values(), queue];
  const totals = await Promise.all(
    sources.map(async (source) => (await reportsOf(source))[0].total),
  );
  expect(totals).toEqual([2, 1, 5, undefined, undefined, undefined]);
});

test('takes a range that is endless or too long for a length', () => {
  for (const source of [count(), range(10n ** 20n)]) {
    const reports = [];
    progress(source, (report) => reports.push(report), { everyMs: 0 }).next();
    expect(reports).toMatchObject([{ count: 1, total: undefined }]);
  }
});

test('the time left is unknown without a total, and never negative', async () => {
  expect((await reportsOf('ab', { everyMs: 0 }))[0].remainingMs).toBeUndefined();
  expect((await reportsOf('ab', { everyMs: 0, total: 1 }))[1].remainingMs).toBe(0);
});

test.each([{ total: -1 }, { everyMs: NaN }])('refuses %o', (options) => {
  expect(() => progress([], String, options)).toThrow(RangeError);
});
