import { editFile, replaceInFile } from 'iterloom/fs';
import * as fs from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { sandbox } from '../../../test/support/sandbox.js';

const at = sandbox();
const read = (name) => fs.readFileSync(at(name), 'utf8');
const savers = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-8 with a mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE without a mark': (text) => Buffer.from(text, 'utf16le').swap16(),
};

test.for(Object.keys(savers))('keeps %s, with any line end', async (kind) => {
  for (const eol of ['\n', '\r\n', '\r']) {
    const save = (text) => savers[kind](text.replaceAll('\n', eol));
    let seen;
    expect(await editFile(at('a', save('café\nb\n')), async (text) => `${(seen = text)}ü\n`)).toBe(
      true,
    );
    expect([seen, fs.readFileSync(at('a'))]).toEqual(['café\nb\n', save('café\nb\nü\n')]);
  }
});

test('leaves mixed line ends as they are, and doubles no CR', async () => {
  await replaceInFile(at('a', 'a\r\nb\nc\rd'), 'b', 'B');
  await editFile(at('b', 'a\r\n'), (text) => `${text}b\r\n`);
  expect([read('a'), read('b')]).toEqual(['a\r\nB\nc\rd', 'a\r\nb\r\n']);
});

test('asks for a code page, and then keeps it', async () => {
  const path = at('a', Buffer.from('café', 'latin1'));
  await expect(replaceInFile(path, 'c', 'C')).rejects.toThrow(/line 1.*encoding option[^:]*$/);
  const options = { encoding: 'windows-1252' };
  await expect(replaceInFile(path, 'c', '日', options)).rejects.toThrow(RangeError);
  await replaceInFile(path, 'c', '€', options);
  expect([...fs.readFileSync(path)]).toEqual([0x80, 97, 102, 0xe9]);
});

test('keeps a file zipped or plain, whatever its name', async () => {
  await replaceInFile(at('zipped', gzipSync('a')), 'a', 'b');
  await replaceInFile(at('plain.gz', 'a'), 'a', 'b');
  expect([String(gunzipSync(fs.readFileSync(at('zipped')))), read('plain.gz')]).toEqual(['b', 'b']);
});

test('does not touch a file that stays the same, or whose edit fails', async () => {
  const { ino } = fs.statSync(at('a', 'a\r\n'));
  expect(await editFile(at('a'), (text) => text)).toBe(false);
  await expect(editFile(at('a'), () => {})).rejects.toThrow(/fn's result must be a string/);
  await expect(replaceInFile(at('a'), 'a', () => {})).rejects.toThrow(/result must be a string/);
  await expect(replaceInFile(at('a'), '', 'x')).rejects.toThrow(/pattern must be/);
  await expect(replaceInFile(at('a'), 'a')).rejects.toThrow(/replacement must be/);
  await expect(editFile(at('none'), String)).rejects.toMatchObject({ code: 'ENOENT' });
  expect(fs.statSync(at('a')).ino).toBe(ino);
});

test('concurrent edits lose nothing', async () => {
  const add = () =>
    editFile(at('n'), async (n) => String(Number(n) + 1), { default: '0', fsync: false });
  await Promise.all(Array.from({ length: 25 }, add));
  expect(read('n')).toBe('25');
});

test.for([
  ['a.', '$&', '$&1 $&2'],
  [/a/, 'b', 'b.1 a.2'],
  [/(a)\.(\d)/g, '$2$1', '1a 2a'],
  [/\.(\d)/g, (_, digit) => String(digit * 2), 'a2 a4'],
  [Object.assign(/a/y, { lastIndex: 2 }), 'b', 'b.1 a.2'],
])('replaces %s', async ([pattern, replacement, expected]) => {
  await replaceInFile(at('a', 'a.1 a.2'), pattern, replacement);
  expect(read('a')).toBe(expected);
});

test("a string pattern may spell line ends as the file's own", async () => {
  await replaceInFile(at('a', 'a\r\nb\r\nc\r\n'), 'a\r\nb', 'x\r\ny');
  await replaceInFile(at('a'), 'y\nc', 'z');
  expect(read('a')).toBe('x\r\nz\r\n');
});

test('an abort ends an edit that is stalled, and lets the next write in', async () => {
  const controller = new AbortController();
  const stall = () => (controller.abort('why'), new Promise(() => {}));
  await expect(editFile(at('a', 'a'), stall, { signal: controller.signal })).rejects.toBe('why');
  expect(await replaceInFile(at('a'), 'a', 'b')).toBe(true);
});
