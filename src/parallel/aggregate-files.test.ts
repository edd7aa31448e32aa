import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { afterAll, expect, test } from 'vitest';
import { delaysOf, flightsCsv } from '../../test/support/flights.ts';

const directory = mkdtempSync(join(tmpdir(), 'iterloom-'));
afterAll(() => rmSync(directory, { recursive: true }));

function file(name, content) {
  writeFileSync(join(directory, name), content);
  return join(directory, name);
}

async function report(paths) {
  const program = `import { aggregateFiles } from 'iterloom/parallel';
    let last;
    const options = { workers: 2, partSize: 1000, onProgress: (progress) => (last = progress) };
    const result = await aggregateFiles(process.argv.slice(1), 'test/fixtures/jobs/delays.js', options);
    console.log(JSON.stringify([[...result], last]));`;
  const { stdout } = await promisify(execFile)(process.execPath, [
    '--input-type=module',
    '-e',
    program,
    ...paths,
  ]);
  return JSON.parse(stdout);
}

test('parts of files, and compressed ones, give what one pass would, in its order', async () => {
  const [result, progress] = await report([
    file('a.csv', flightsCsv(500)),
    file('b.csv.gz', gzipSync(flightsCsv(500))),
  ]);
  expect(result).toEqual(delaysOf(500, 2));
  expect(progress).toMatchObject({
    partsDone: progress.totalParts,
    bytesRead: progress.totalBytes,
  });
  expect(progress.totalParts).toBeGreaterThan(5);
});

test('an error names the file and the line', async () => {
  const path = file('bad.csv', `${flightsCsv(500)}500,A1,late,\n`);
  await expect(report([path])).rejects.toThrow(`${path}: line 602, column "delay"`);
});
