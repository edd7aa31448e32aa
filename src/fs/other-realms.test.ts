import { toArray } from 'iterloom';
import * as io from 'iterloom/fs';
import { Writable } from 'node:stream';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { sandbox, warningsOf } from '../../test/support/sandbox.js';

const at = sandbox();

test('takes bytes and patterns from another realm', async () => {
  const [bytes, separator, pattern] = runInNewContext(
    '[Uint8Array.of(97, 59, 98), Uint8Array.of(59), /a/]',
  );
  await io.writeAtomic(at('a'), bytes.buffer);
  await io.replaceInFile(at('a'), pattern, 'x');
  expect((await toArray(io.splitBytes(at('a'), separator))).join()).toBe('x,b');
  expect([...io.walkFilesSync(at(), { match: pattern })]).toEqual([at('a')]);
});

test('copyBytes waits for a write whose promise is from another realm', async () => {
  const OtherPromise = runInNewContext('Promise');
  const written = [];
  const write = (bytes) =>
    new OtherPromise((resolve) => setImmediate(() => resolve(written.push(...bytes))));
  await io.copyBytes(Buffer.of(1, 2), { getWriter: () => ({ write, releaseLock() {} }) });
  expect(written).toEqual([1, 2]);
});

test('an error from another realm is handed on, or becomes a warning', async () => {
  const error = runInNewContext('new Error("foreign")');
  const target = new Writable({ write: (_, __, done) => done(error) });
  await expect(io.copyBytes(Buffer.of(1), io.teeSink([target]))).rejects.toBe(error);
  const load = async (path) => (await io.readText(path)) || Promise.reject(error);
  using value = await io.fileValue(at('a', 'text'), load);
  at('a', '');
  expect(await warningsOf(value.refresh)).toEqual([expect.stringContaining('foreign')]);
});
