import { copyBytes } from 'iterloom/fs';
import { linkSync, readFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { Writable } from 'node:stream';
import { expect, test } from 'vitest';
import { sandbox } from '../../../test/support/sandbox.js';

const at = sandbox();
const TEXT = '0123456789'.repeat(60_000);

test('copies a range to a path, and reports its progress', async () => {
  const reports = [];
  const options = { start: 5, end: 1e9, onProgress: (progress) => reports.push(progress) };
  expect(await copyBytes(at('a', TEXT), at('b', `${TEXT}longer`), options)).toBe(599_995);
  expect(readFileSync(at('b'), 'utf8')).toBe(TEXT.slice(5));
  expect(reports.length).toBeGreaterThan(1);
  expect(reports.at(-1)).toEqual({ bytes: 599_995, total: 599_995 });
  expect(await copyBytes([], at('b'))).toBe(0);
  expect(readFileSync(at('b'), 'utf8')).toBe('');
});

test('leaves an open output open, for more', async () => {
  const handle = await open(at('out'), 'w');
  const written = [];
  const node = new Writable({
    write: (chunk, _, done) => setImmediate(done, void written.push(chunk)),
  });
  const web = new WritableStream({ write: (chunk) => void written.push(chunk) });
  for (const output of [handle, handle.fd, node, node, web, web])
    await copyBytes(['a', 'b'], output);
  await handle.close();
  expect(readFileSync(at('out'), 'utf8')).toBe('abab');
  expect(Buffer.concat(written).toString()).toBe('abababab');
  expect(node.listenerCount('error')).toBe(0);
});

test('does not touch the output if the input is missing, or is the output', async () => {
  const path = at('a', 'precious');
  linkSync(path, at('link'));
  await expect(copyBytes(at('none'), path)).rejects.toMatchObject({ code: 'ENOENT' });
  await expect(copyBytes(at(), path)).rejects.toMatchObject({ code: 'EISDIR' });
  await expect(copyBytes(at('link'), path)).rejects.toThrow('both the input and the output');
  expect(readFileSync(path, 'utf8')).toBe('precious');
});

test('reports an output that fails, closes or is none', async () => {
  const failing = new Writable({ write: (_, __, done) => done(new Error('full')) });
  await expect(copyBytes(['a'], failing)).rejects.toThrow('full');
  const closing = new Writable({ write: () => void closing.destroy() });
  await expect(copyBytes(['a'], closing)).rejects.toThrow('closed before the end');
  const readOnly = await open(at('a', ''));
  await expect(copyBytes(['a'], readOnly)).rejects.toThrow(/EBADF.*descriptor/);
  await readOnly.close();
  await expect(copyBytes(['a'], at('no/folder'))).rejects.toMatchObject({ code: 'ENOENT' });
  await expect(copyBytes(['a'], null)).rejects.toThrow('copyBytes: output must be');
});

test('a signal stops it while the output is stalled', async () => {
  const controller = new AbortController();
  const stalled = new Writable({ write: () => controller.abort('why') });
  await expect(copyBytes(['a'], stalled, { signal: controller.signal })).rejects.toBe('why');
});
