import { execFileSync, spawnSync } from 'node:child_process';
import { lstatSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { open, readFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough, Writable } from 'node:stream';
import { gunzipSync } from 'node:zlib';
import { afterAll, describe, expect, test } from 'vitest';
import { writeCsv } from '../../csv/index.ts';
import { writeAtomic, writeLines, writeNdjson } from '../index.ts';

const directory = mkdtempSync(join(tmpdir(), 'iterloom-'));
const at = (name) => join(directory, name);
afterAll(() => rmSync(directory, { recursive: true }));

function endless() {
  const state = { count: 0, isClosed: false };
  function* lines() {
    try {
      for (;;) yield `line ${state.count++}`;
    } finally {
      state.isClosed = true;
    }
  }
  return [lines(), state];
}

test('streams, descriptors and handles are written to and left open', async () => {
  const node = new PassThrough();
  await writeCsv(node, [{ a: 1 }]);
  await writeLines(node, ['more']);
  expect([node.read().toString(), node.writable, node.listenerCount('error')]).toEqual([
    'a\n1\nmore\n',
    true,
    0,
  ]);

  const chunks = [];
  const web = new WritableStream({ write: (chunk) => void chunks.push(chunk) });
  await writeNdjson(web, [1], { gzip: true });
  expect([gunzipSync(Buffer.concat(chunks)).toString(), web.locked]).toEqual(['1\n', false]);

  const handle = await open(at('handle.txt'), 'w');
  await writeLines(handle, ['a']);
  await writeLines(handle.fd, ['b']);
  await handle.close();
  expect(readFileSync(at('handle.txt'), 'utf8')).toBe('a\nb\n');
});

test('a slow stream holds the source back, and one that fails closes it', async () => {
  const [lines, state] = endless();
  const stuck = new Writable({
    write: () => setTimeout(() => stuck.destroy(new Error('gone')), 20),
  });
  await expect(writeLines(stuck, lines)).rejects.toThrow('gone');
  expect(state.isClosed).toBe(true);
  expect(state.count).toBeLessThan(100_000);
});

test('a stream that closes ends the wait for a quiet source', async () => {
  let isCancelled = false;
  const quiet = new ReadableStream({
    start: (controller) => controller.enqueue('first'),
    cancel: () => void (isCancelled = true),
  });
  const output = new PassThrough().once('data', () => output.destroy());
  await expect(writeLines(output, quiet)).rejects.toMatchObject({
    code: 'ERR_STREAM_PREMATURE_CLOSE',
  });
  expect(isCancelled).toBe(true);
});

test("Node's flag is refused before a file is lost", async () => {
  writeFileSync(at('kept.txt'), 'kept');
  await expect(writeLines(at('kept.txt'), ['a'], { flag: 'a' })).rejects.toThrow('append');
  await expect(writeAtomic(at('kept.txt'), 'a', { flag: 'a' })).rejects.toThrow('append');
  await expect(writeAtomic(at('kept.txt'), 'a', { append: true })).rejects.toThrow('cannot append');
  expect(readFileSync(at('kept.txt'), 'utf8')).toBe('kept');
});

describe.skipIf(process.platform === 'win32')('in a shell', () => {
  const shell = (code, redirection) => {
    const program = `import * as fs from 'iterloom/fs'; import { writeCsv } from 'iterloom/csv'; ${code}`;
    const command = `set -o pipefail; "$0" --input-type=module -e "$1" ${redirection}`;
    const { status, stdout, stderr } = spawnSync(
      'bash',
      ['-c', command, process.execPath, program],
      { encoding: 'utf8' },
    );
    return { status, stdout, stderr };
  };

  test('every writer adds to a redirected stdout, by any of its names', () => {
    writeFileSync(at('all.txt'), 'old\n');
    symlinkSync('/dev/stdout', at('link'));
    const code = `
      await writeCsv('/dev/stdout', [{ a: 1 }]);
      await fs.writeAtomic('/dev/fd/1', 'b\\n');
      fs.writeAtomicSync(${JSON.stringify(at('link'))}, 'c\\n');
      await fs.appendNdjson('/dev/fd/3', 4);
      const file = await fs.openAtomic('/dev/stdout');
      await file.write('e\\n');
      await file.commit();`;
    expect(shell(code, `>> '${at('all.txt')}' 3>&1`)).toMatchObject({ status: 0, stderr: '' });
    expect(readFileSync(at('all.txt'), 'utf8')).toBe('old\na\n1\nb\nc\n4\ne\n');
  });

  test.each(['process.stdout', '1', "'/dev/stdout'"])(
    'writing to %s ends quietly when head leaves',
    (output) => {
      const code = `function* all() { try { for (;;) yield 'y'; } finally { console.error('closed'); } }
      console.error(await fs.writeLines(${output}, all()));`;
      expect(shell(code, '| head -1')).toEqual({
        status: 0,
        stdout: 'y\n',
        stderr: 'closed\nfalse\n',
      });
    },
  );

  test('a named pipe and a device stay what they are', async () => {
    execFileSync('mkfifo', [at('pipe')]);
    const lines = Array(50_000).fill('a line');
    const [, text] = await Promise.all([
      writeLines(at('pipe'), lines),
      readFile(at('pipe'), 'utf8'),
    ]);
    expect([text.length, lstatSync(at('pipe')).isFIFO()]).toEqual([350_000, true]);
    await expect(
      writeLines(at('pipe'), lines, { signal: AbortSignal.timeout(20) }),
    ).rejects.toThrow('timeout');
    expect(await writeLines('/dev/null', lines)).toBe(true);
  });
});
