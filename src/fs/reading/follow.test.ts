import { follow, followBytes, linesSync } from 'iterloom/fs';
import {
  appendFileSync,
  closeSync,
  openSync,
  renameSync,
  rmSync,
  truncateSync,
  writeSync,
} from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test } from 'vitest';
import { sandbox } from '../../../test/support/sandbox.js';

const at = sandbox();

/** Follows the file `log`, and gives a function that reads the next `n` lines. */
function following(options = {}) {
  const lines = follow(at('log'), { pollInterval: 2, ...options });
  onTestFinished(() => lines.return());
  return (n = 1) => Promise.all(Array.from({ length: n }, async () => (await lines.next()).value));
}

test('waits for the file, and for the rest of a line or a character', async () => {
  const next = following();
  const pending = next(3);
  for (const part of ['\n', 'caf', Buffer.of(0xc3), Buffer.of(0xa9), '\r', '\nlast\n']) {
    await sleep(10);
    appendFileSync(at('log'), part);
  }
  expect(await pending).toEqual(['', 'café', 'last']);
});

test('starts again after a truncation, even if the file has grown past its old size', async () => {
  at('log', 'one\nunfinished');
  const next = following();
  expect(await next()).toEqual(['one']);
  at('log', 'a first line that is longer than the old file\n');
  expect(await next(2)).toEqual(['unfinished', 'a first line that is longer than the old file']);
  truncateSync(at('log'));
  appendFileSync(at('log'), 'x\n');
  expect(await next()).toEqual(['x']);
});

test('finishes a rotated file, late writes included, and then reads the new one', async () => {
  at('log', 'one\n');
  const next = following();
  expect(await next()).toEqual(['one']);
  const pending = next(2);
  renameSync(at('log'), at('log.1'));
  at('log', '');
  await sleep(20);
  appendFileSync(at('log.1'), 'late\n');
  appendFileSync(at('log'), '\ufeffnew\n', 'utf16le');
  expect(await pending).toEqual(['late', 'new']);
  rmSync(at('log'));
  const again = next();
  await sleep(10);
  at('log', 'back\n');
  expect(await again).toEqual(['back']);
});

test('begins at a byte, or at the end as it was at the call', async () => {
  at('log', Buffer.from('\ufeffold\n', 'utf16le'));
  const readers = [{ start: 'end' }, { start: 4 }, { start: 1000 }].map(following);
  appendFileSync(at('log'), '新\n', 'utf16le');
  expect(await Promise.all(readers.map((next) => next()))).toEqual([['新'], ['ld'], ['old']]);
});

test('skips nothing of a file that came after the call', async () => {
  const ofMissing = following({ start: 'end' });
  at('log', 'old\n');
  const ofReplaced = following({ start: 'end' });
  renameSync(at('new', 'one\ntwo\n'), at('log'));
  expect([await ofMissing(), await ofReplaced()]).toEqual([['one'], ['one']]);
});

test('a stop or a signal ends the wait', async () => {
  const controller = new AbortController();
  const lines = follow(at('log', ''), { pollInterval: 1e9 });
  const pending = lines.next();
  const aborted = following({ signal: controller.signal, pollInterval: 1e9 })();
  await sleep(10);
  await lines.return();
  controller.abort('why');
  await expect(aborted).rejects.toBe('why');
  expect((await pending).done).toBe(true);
});

test('refuses what it cannot follow', async () => {
  await expect(follow(at()).next()).rejects.toThrow('is not a regular file');
  expect(() => follow('a', { start: 'middle' })).toThrow('follow: start must be');
  expect(() => follow('a', { pollInterval: 0 })).toThrow('follow: pollInterval must be');
});

test.each(['utf8', 'utf16le'])('from the end, gives whole lines of %s only', async (encoding) => {
  const long = 'x'.repeat(20_000);
  const bytes = Buffer.from(`\ufeffold\r\né😀\r\n${long}\nend\n`, encoding);
  const offsetOf = (text) => bytes.indexOf(Buffer.from(text, encoding));
  for (const [cut, expected] of [
    [offsetOf('ld'), 'old'],
    [offsetOf('\né'), 'é😀'],
    [offsetOf('é'), 'é😀'],
    [offsetOf('😀') + 3, 'é😀'],
    [offsetOf('\nend'), long],
  ]) {
    at('log', bytes.subarray(0, cut));
    const next = following({ start: 'end' });
    appendFileSync(at('log'), bytes.subarray(cut));
    expect(await next()).toEqual([expected]);
  }
});

test('skips the hole that a truncation leaves under a writer without O_APPEND', async () => {
  const fd = openSync(at('log'), 'w');
  onTestFinished(() => closeSync(fd));
  const next = following({ maxLineLength: 100 });
  for (const line of ['one', 'two']) {
    writeSync(fd, `${line}\n`);
    expect(await next()).toEqual([line]);
    truncateSync(at('log'));
  }
  writeSync(fd, 'three\n', 3e6);
  expect(await next()).toEqual(['three']);
  expect([...linesSync(at('log'), { maxLineLength: 100 })]).toEqual(['three']);
  writeSync(fd, 'fo', 6e6);
  const fromEnd = following({ start: 'end' });
  writeSync(fd, 'ur\n', 6e6 + 2);
  expect([await next(), await fromEnd()]).toEqual([['four'], ['four']]);
});

test('a hole takes nothing from big-endian text', async () => {
  for (const hole of [0, 2, 4096]) {
    at('log', Buffer.concat([Buffer.alloc(hole), Buffer.from('one\n', 'utf16le').swap16()]));
    expect(await following()()).toEqual(['one']);
  }
});

test('followBytes gives bytes as they are stored, through a truncation', async () => {
  await using bytes = followBytes(at('log', 'abc'), { start: 1, pollInterval: 2 });
  const first = (await bytes.next()).value;
  expect(String(first)).toBe('bc');
  first.fill(0);
  appendFileSync(at('log'), Buffer.of(255));
  expect((await bytes.next()).value).toEqual(Buffer.of(255));
  at('log', '\0\0');
  expect((await bytes.next()).value).toEqual(Buffer.of(0, 0));
});
