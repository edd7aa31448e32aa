// Runs the whole programs that take an address, each as a process, against loopback servers.
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { type RecordServer, startRecordServer } from '../../examples/record-server.ts';
import { type Example, findProgram, toModule } from '../../scripts/doc-examples.ts';
import { projectFolder } from '../support/project-folder.js';

const folder = projectFolder('programs-');
const PAGED_API = findProgram('A paged API', 'typescript');
const DOWNLOAD = findProgram('A streamed download', 'ts');

async function run(program: Example, ...urls: URL[]): Promise<string> {
  const file = join(folder, 'main.mjs');
  writeFileSync(file, toModule(program));
  const { stdout } = await promisify(execFile)(process.execPath, [file, ...urls.map(String)]);
  return stdout;
}

function serve(answer: (response: ServerResponse) => unknown): Promise<RecordServer> {
  const intercept = (_: unknown, response: ServerResponse): boolean => {
    answer(response);
    return true;
  };
  return startRecordServer({ total: 0, pageSize: 1, intercept });
}

function download({ url }: RecordServer): Promise<string> {
  const code = DOWNLOAD.code.replace(/^const url =[^;]+;/m, `const url = '${url.href}';`);
  return run({ ...DOWNLOAD, code: `${code}console.log(strong);` });
}

const quakes = (...magnitudes: number[]): string =>
  magnitudes.map((magnitude, id) => `${JSON.stringify({ id, magnitude })}\n`).join('');

test('the paged API is stored whole, though a request fails', async () => {
  let requests = 0;
  await using api = await startRecordServer({
    total: 250,
    pageSize: 60,
    intercept: (_, response) => ++requests === 2 && Boolean(response.writeHead(503).end()),
  });
  await using table = await startRecordServer({ total: 0, pageSize: 1 });
  expect(await run(PAGED_API, api.url, table.url)).toBe('250 records stored\n');
  const ids = (table.batches.flat() as { id: number }[]).map(({ id }) => id);
  expect(ids.sort((a, b) => a - b)).toEqual([...Array(250).keys()]);
  expect(requests).toBe(6);
});

test('a refused insert ends the import, and is not sent again', async () => {
  let inserts = 0;
  await using api = await startRecordServer({ total: 5, pageSize: 5 });
  await using table = await serve((response) => response.writeHead(409).end(`insert ${++inserts}`));
  await expect(run(PAGED_API, api.url, table.url)).rejects.toThrow('answered 409: insert 1');
  expect(inserts).toBe(1);
});

test('the streamed download leaves a response that never ends', async () => {
  let closed: Promise<unknown> | undefined;
  await using server = await serve((response) => {
    closed = once(response, 'close');
    response.write(quakes(2, 7, 3, 9, 8));
  });
  expect(await download(server)).toBe('[ 1, 3 ]\n');
  await expect(closed).resolves.toEqual([]);
});

test('the streamed download reads gzip, and throws on a 404', async () => {
  await using zipped = await serve((response) => response.end(gzipSync(quakes(2, 7, 3, 9))));
  expect(await download(zipped)).toBe('[ 1, 3 ]\n');
  await using missing = await serve((response) => response.writeHead(404).end());
  await expect(download(missing)).rejects.toThrow('404');
});
