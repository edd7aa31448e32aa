import { once } from 'node:events';
import {
  closeSync,
  existsSync,
  mkdtempSync,
  openSync,
  readdirSync,
  rmSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { dataset, valuesOf, variable } from '../../../../test/support/datasets.ts';
import { classicFile, netcdf4File } from '../../../../test/support/netcdf.ts';
import { describeNetcdf, NetcdfError, readNetcdf } from '../../index.ts';

const folder = mkdtempSync(join(tmpdir(), 'iterloom-sources-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(bytes) {
  const path = join(folder, `${readdirSync(folder).length} ü.nc`);
  writeFileSync(path, bytes);
  return path;
}

/** Serves ranges of the bytes. `change` may alter each reply before it is sent. */
async function serve(bytes, change = () => {}) {
  const served = { bytes: 0, requests: 0 };
  const server = createServer((request, response) => {
    const [from, to = Infinity] = request.headers.range?.match(/\d+/g).map(Number) ?? [0];
    const body = bytes.subarray(from, to + 1);
    const headers = { 'content-range': `bytes ${from}-${from + body.length - 1}/${bytes.length}` };
    const reply = { status: request.headers.range ? 206 : 200, headers, body };
    change(reply, ++served.requests, request);
    served.bytes += reply.body.length;
    response.writeHead(reply.status, { ...reply.headers, 'content-length': reply.body.length });
    response.end(reply.body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return Object.assign(served, { url: `http://127.0.0.1:${server.address().port}/data.nc` });
}

const STEP = 20_000;
const values = new Float32Array(24 * STEP).map((_, i) => Math.sin(i));
const steps = (storage) =>
  dataset({ T: { ...variable({ time: 24, x: STEP }, values, { units: 'K' }), storage } });
const classic = classicFile(steps(), { record: 'time' });
const select = { time: 17 };
const isStep = ({ variables }) =>
  Buffer.from(variables.T.data.buffer).equals(Buffer.from(values.buffer, 17 * 4 * STEP, 4 * STEP));

describe.for([
  ['classic', () => classic],
  ['NetCDF-4', () => netcdf4File(steps())],
  ['compressed NetCDF-4', () => netcdf4File(steps({ chunks: [1, 5000], compression: 1 }))],
])('%s', ([, write]) => {
  let written;
  const file = () => (written ??= write());

  test('a path, a file URL and a Blob give the same values', async () => {
    const path = saved(await file());
    const url = pathToFileURL(path);
    for (const source of [path, url, url.href, new Blob([await file()])]) {
      expect(isStep(await readNetcdf(source, { select }))).toBe(true);
    }
  });

  test('over HTTP, little more is fetched than was asked for', async () => {
    const bytes = await file();
    const served = await serve(bytes);
    expect((await describeNetcdf(served.url)).dimensions).toEqual({ time: 24, x: STEP });
    expect(served.bytes).toBeLessThan(bytes.length / 8);
    served.bytes = 0;
    expect(isStep(await readNetcdf(new URL(served.url), { select }))).toBe(true);
    expect(served.bytes).toBeLessThan(bytes.length / 4);
    served.requests = 0;
    const whole = await readNetcdf(served.url);
    expect(Buffer.from(whole.variables.T.data.buffer).equals(Buffer.from(values.buffer))).toBe(
      true,
    );
    expect(served.requests).toBeLessThan(20);
  });

  test('a server that fails half way is named as the cause', async () => {
    const { url } = await serve(await file(), (reply, count) => count > 1 && (reply.status = 503));
    await expect(readNetcdf(`${url}?key=secret`)).rejects.toThrow(
      new NetcdfError(`readNetcdf: ${url} answered 503 Service Unavailable`),
    );
  });

  test('a signal stops the reading', async () => {
    const controller = new AbortController();
    const { signal } = controller;
    const { url } = await serve(
      await file(),
      (_, count) => count > 1 && controller.abort('enough'),
    );
    await expect(readNetcdf(url, { signal })).rejects.toBe('enough');
    await expect(readNetcdf(await file(), { signal })).rejects.toBe('enough');
  });

  test.runIf(existsSync('/proc/self/fd'))('the file is closed, whatever happens', async () => {
    const [good, bad] = [await file(), (await file()).subarray(0, 900)].map(saved);
    const open = () => readdirSync('/proc/self/fd').length;
    const before = open();
    await readNetcdf(good, { select });
    await expect(readNetcdf(good, { variables: ['U'] })).rejects.toThrow(RangeError);
    await expect(describeNetcdf(bad)).rejects.toThrow('describeNetcdf: the file is cut off');
    expect(open()).toBeLessThanOrEqual(before);
  });
});

test.for([
  ['ignores ranges', (reply) => Object.assign(reply, { status: 200, headers: {}, body: classic })],
  ['hides Content-Range', (reply) => (reply.headers = {})],
  ['sends short ranges', (reply) => (reply.body = reply.body.subarray(0, 30_000))],
  [
    'wants a password',
    (reply, _, { headers }) => headers.authorization === 'me' || (reply.status = 401),
  ],
])('reads from a server that %s', async ([, change]) => {
  const { url } = await serve(classic, change);
  expect(isStep(await readNetcdf(url, { select, headers: { Authorization: 'me' } }))).toBe(true);
});

test.for([
  ['answered 404', (reply) => (reply.status = 404)],
  ['the file is empty', (reply) => (reply.status = 416)],
  ['changed while it was being read', (reply, count) => (reply.headers.etag = `"${count}"`)],
  ['sent other bytes', (reply) => (reply.headers['content-range'] = `bytes 0-9/${classic.length}`)],
])('says that a URL %s', async ([message, change]) => {
  await expect(readNetcdf((await serve(classic, change)).url, { select })).rejects.toThrow(message);
});

test("a missing file and a folder give the system's error", async () => {
  await expect(readNetcdf(join(folder, 'absent.nc'))).rejects.toMatchObject({ code: 'ENOENT' });
  await expect(readNetcdf(folder)).rejects.toMatchObject({ code: 'EISDIR' });
  await expect(readNetcdf(classic.toString('latin1'))).rejects.toThrow('source must be a path');
});

// The hole takes no room on a disk, except under Windows.
test.skipIf(process.platform === 'win32')('values beyond 4 GiB are found', async () => {
  const bytes = classicFile(dataset({ v: variable({ x: 2 }, [1, 2]) }), { version: 2 });
  const header = bytes.length - 16;
  bytes.writeUInt32BE(1, header - 8);
  const path = saved(bytes.subarray(0, header));
  const descriptor = openSync(path, 'r+');
  writeSync(descriptor, bytes, header, 16, 2 ** 32 + header);
  closeSync(descriptor);
  expect(valuesOf(await readNetcdf(path), 'v')).toEqual([1, 2]);
});
