import { once } from 'node:events';
import { expect, test } from 'vitest';
import { copyRecords } from './paged-api.ts';
import { startRecordServer } from './record-server.ts';

const SIZE = { total: 95, pageSize: 10 };
const FAST = { batchSize: 7, requestsPerSecond: 1000, concurrency: 3, attempts: 1 };
const isThirdPage = (request) => request.url.endsWith('start=20');

test('writes every record once, in batches, with few writes at a time', async () => {
  let open = 0;
  let most = 0;
  const intercept = (request, response) => {
    if (request.method !== 'POST') return false;
    most = Math.max(most, ++open);
    response.on('finish', () => open--);
    return false;
  };
  await using server = await startRecordServer({ ...SIZE, latency: 2, intercept });
  const reports = [];
  const onProgress = (report) => void reports.push(report);
  expect(await copyRecords(server.url, server.url, { ...FAST, onProgress })).toBe(95);
  const ids = server.batches.flat().map(({ id }) => id);
  expect(ids.sort((a, b) => a - b)).toEqual([...Array(95).keys()]);
  expect(Math.max(...server.batches.map((batch) => batch.length))).toBe(7);
  expect(most).toBeLessThanOrEqual(3);
  expect(reports.at(-1)).toMatchObject({ count: 95, done: true });
});

test('a page that stalls times out, and its connection is given up', async () => {
  let hungUp;
  const intercept = (request, response) =>
    isThirdPage(request) && Boolean((hungUp = once(response, 'close')));
  await using server = await startRecordServer({ ...SIZE, intercept });
  const copying = copyRecords(server.url, server.url, { ...FAST, timeout: 1000 });
  await expect(copying).rejects.toMatchObject({ name: 'TimeoutError' });
  await hungUp;
});

test('a dropped connection fails the copy, and no later page is asked for', async () => {
  const asked = [];
  const intercept = (request, response) => {
    if (request.method === 'GET') asked.push(request.url);
    return isThirdPage(request) && response.write('{"records": [', () => response.destroy());
  };
  await using server = await startRecordServer({ ...SIZE, intercept });
  await expect(copyRecords(server.url, server.url, FAST)).rejects.toThrow(TypeError);
  expect(asked).toHaveLength(3);
});

test('a refused write cancels the writes that are under way', async () => {
  const hangUps = [];
  const intercept = (request, response) => {
    if (request.method !== 'POST') return false;
    if (hangUps.push(once(response, 'close')) === 3) response.writeHead(503).end('busy');
    return true;
  };
  await using server = await startRecordServer({ ...SIZE, intercept });
  await expect(copyRecords(server.url, server.url, FAST)).rejects.toThrow('answered 503: busy');
  expect(await Promise.all(hangUps)).toHaveLength(3);
});

test('an abort ends the copy while a page is stalled', async () => {
  const controller = new AbortController();
  const reason = new Error('stop');
  const intercept = (request) => isThirdPage(request) && (controller.abort(reason), true);
  await using server = await startRecordServer({ ...SIZE, intercept });
  const copying = copyRecords(server.url, server.url, { ...FAST, signal: controller.signal });
  await expect(copying).rejects.toBe(reason);
});

test('a page that stalls once is asked for again', async () => {
  let stalls = 0;
  const intercept = (request) => isThirdPage(request) && stalls++ === 0;
  await using server = await startRecordServer({ ...SIZE, intercept });
  expect(await copyRecords(server.url, server.url, { ...FAST, attempts: 3, timeout: 500 })).toBe(
    95,
  );
});
