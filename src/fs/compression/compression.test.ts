import { toArray } from 'iterloom';
import * as io from 'iterloom/fs';
import fs from 'node:fs';
import zlib from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { sandbox } from '../../../test/support/sandbox.js';

const at = sandbox();
const { gzipSync, brotliCompressSync, brotliDecompressSync } = zlib;
const hasZstd = 'zstdCompressSync' in zlib;
const MANY = Array.from({ length: 30_000 }, (_, i) => `line ${(i * 2654435761) % 2 ** 32}`);
const split = (text) => text.split('\n').slice(0, -1);
const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const hex = (digits) => Buffer.from(digits, 'hex');

describe.each([
  ['lines', (path) => toArray(io.lines(path))],
  ['linesSync', async (path) => [...io.linesSync(path)]],
  ['readText', async (path) => split(await io.readText(path))],
  ['readTextSync', async (path) => split(io.readTextSync(path))],
])('%s', (_, read) => {
  test('reads gzip members with NULs between them, wherever a block ends', async () => {
    const first = gzipSync('one\n');
    for (const gap of [1, 2 ** 16 - first.length, 2 ** 18 - first.length - 1, 2 ** 18]) {
      const data = join(first, Buffer.alloc(gap), gzipSync('two\n'), [0]);
      expect(await read(at('a', data))).toEqual(['one', 'two']);
    }
  });

  test('refuses other bytes after the end', async () => {
    for (const tail of ['x', 'plain\n', '\0\0plain\n', '\0\x1f']) {
      await expect(read(at('a', join(gzipSync('one\n'), tail)))).rejects.toThrow('gzip data is');
    }
    const brotli = brotliCompressSync(MANY.slice(0, 50).join('\n'));
    await expect(read(at('a.br', join(brotli, 'x')))).rejects.toThrow('brotli data is');
    await expect(read(at('a.br', brotli.subarray(0, -1)))).rejects.toThrow('brotli data is');
  });

  test('reads Brotli by its name, and text that only has such a name', async () => {
    for (const text of ['', 'a\n', 'aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa\n', '; note\n', '3 apples\n']) {
      expect(await read(at('a.br', brotliCompressSync(text)))).toEqual(split(text));
      expect(await read(at('example.com.br', text))).toEqual(split(text));
    }
  });

  test.each([
    ['bzip2', hex('425a6839314159265359c1c080e2')],
    ['xz', hex('fd377a585a000004e6d6b446')],
    ['zip', hex('504b03040a0000000000')],
    ...(hasZstd ? [] : [['zstd', hex('28b52ffd20010900002e')]]),
  ])('refuses %s by name', async (format, data) => {
    await expect(read(at('a', data))).rejects.toThrow(`${format} data cannot be read`);
  });

  test.runIf(hasZstd)('reads every zstd frame, and refuses one that is cut short', async () => {
    const frames = join(zlib.zstdCompressSync('one\n'), zlib.zstdCompressSync('two\n'));
    expect(await read(at('a', frames))).toEqual(['one', 'two']);
    for (const cut of [1, 4, 7, 11]) {
      await expect(read(at('a', frames.subarray(0, -cut)))).rejects.toThrow('zstd data is');
    }
  });
});

test('members are read however a stream is cut', async () => {
  const data = join(gzipSync('one\n'), [0, 0], gzipSync('two\n'), gzipSync('three\n'));
  for (let cut = 0; cut < data.length; cut++) {
    const chunks = [data.subarray(0, cut), data.subarray(cut)];
    expect(await toArray(io.lines(chunks))).toEqual(['one', 'two', 'three']);
  }
});

test('an edit keeps every member, and the way the file was stored', async () => {
  await io.replaceInFile(at('a.gz', join(gzipSync('one\n'), [0], gzipSync('two\n'))), 'one', '1');
  expect(String(zlib.gunzipSync(fs.readFileSync(at('a.gz'))))).toBe('1\ntwo\n');
  await io.replaceInFile(at('a.br', brotliCompressSync('one')), 'one', '1');
  expect(String(brotliDecompressSync(fs.readFileSync(at('a.br'))))).toBe('1');
  await io.replaceInFile(at('plain.br', 'one'), 'one', '1');
  expect(fs.readFileSync(at('plain.br'), 'utf8')).toBe('1');
});

test.each([
  ['a.br', brotliDecompressSync],
  ...(hasZstd ? [['a.zst', zlib.zstdDecompressSync]] : []),
])('writes %s as one stream, and leaves data alone that is one', async (name, unpack) => {
  for (const lines of [[], ['a'], MANY]) {
    const text = lines.map((line) => `${line}\n`);
    await io.writeLines(at(name), lines);
    expect(String(unpack(fs.readFileSync(at(name))))).toBe(text.join(''));
    io.writeAtomicSync(at(name), text);
    const stored = fs.readFileSync(at(name));
    expect(String(unpack(stored))).toBe(text.join(''));
    await io.writeAtomic(at(name), stored);
    expect(fs.readFileSync(at(name)).equals(stored)).toBe(true);
    expect([...io.linesSync(at(name))]).toEqual(lines);
  }
});

test('refuses to put text under the name of a format that it cannot write', async () => {
  for (const name of ['a.bz2', 'a.xz', 'a.zip', ...(hasZstd ? [] : ['a.zst'])]) {
    await expect(io.writeLines(at(name), ['a'])).rejects.toThrow('data cannot be written');
    await expect(io.appendNdjson(at(name), 1)).rejects.toThrow('data cannot be appended to');
  }
  await expect(io.appendNdjson(at('a.br'), 1)).rejects.toThrow('brotli data cannot be appended');
  expect(fs.readdirSync(at())).toEqual([]);
  await io.writeAtomic(at('a.zip'), hex('504b03040a00'));
  await io.writeAtomic(at('a.xz'), 'text', { compression: 'none' });
  expect(fs.readFileSync(at('a.zip'), 'hex')).toBe('504b03040a00');
  expect(await io.readText(at('a.xz'))).toBe('text');
});

describe('appending to gzip', () => {
  test('refuses a file that is torn anywhere, and leaves it as it is', async () => {
    const whole = gzipSync('1\n2\n');
    const torn = [1, 5, 12, whole.length - 1].map((end) => whole.subarray(0, end));
    await Promise.all(
      [...torn, join(torn[2], whole)].map(async (data, index) => {
        const path = at(`${index}.gz`, data);
        await expect(io.appendNdjson(path, 3)).rejects.toThrow('could never be read');
        expect(fs.readFileSync(path)).toEqual(data);
      }),
    );
  });

  test('notices a tear that came after its own appends', async () => {
    for (const record of [1, 2, 3]) await io.appendNdjson(at('a.gz'), record);
    expect(await toArray(io.readNdjson(at('a.gz')))).toEqual([1, 2, 3]);
    fs.truncateSync(at('a.gz'), fs.statSync(at('a.gz')).size - 1);
    await expect(io.appendNdjson(at('a.gz'), 4)).rejects.toThrow('could never be read');
  });

  test('goes on in the encoding inside, on a new line', async () => {
    const path = at('a.gz', join(gzipSync(Buffer.from('\ufeff1\r\n2', 'utf16le')), [0, 0]));
    await io.appendNdjson(path, 3);
    await io.appendNdjson(path, 4);
    expect(await io.readText(path)).toBe('1\r\n2\r\n3\r\n4\r\n');
  });
});
