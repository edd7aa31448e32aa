import { readBytes, readText, readTextSync } from 'iterloom/fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { sandbox } from '../../../test/support/sandbox.js';

const at = sandbox();

describe.each(
  [readText, readTextSync].map((read) => [read.name, async (...args) => read(...args)]),
)('%s', (name, read) => {
  test('unzips and decodes, and keeps line ends', async () => {
    const wide = Buffer.from('\ufeffé\r\n', 'utf16le');
    expect(await read(at('a', wide))).toBe('é\r\n');
    expect(await read(at('b', gzipSync(wide)))).toBe('é\r\n');
    expect(await read(at('c', Buffer.of(0x80)), { encoding: 'windows-1252' })).toBe('€');
  });

  test('has a default only for a missing file', async () => {
    expect(await read(at('none'), { default: undefined })).toBeUndefined();
    expect(await read(`${at('file', '')}/below`, { default: 1 })).toBe(1);
    await expect(read(at('none'))).rejects.toMatchObject({ code: 'ENOENT' });
    await expect(read(at(), { default: 1 })).rejects.toMatchObject({ code: 'EISDIR', path: at() });
    await expect(read(at('none'), { default: 1, encoding: 'x' })).rejects.toThrow(
      `${name}: encoding`,
    );
  });

  test('names the file and the line', async () => {
    const path = at('a', Buffer.from('a\r\nb\rc\né', 'latin1'));
    const message = expect.stringMatching(/line 4 is not valid utf-8.*'replace'$/);
    await expect(read(path)).rejects.toMatchObject({ line: 4, path, message });
    await expect(read(at('b', gzipSync('text').subarray(0, 15)))).rejects.toThrow('truncated');
  });

  test('throws the reason of its signal', async () => {
    await expect(read(at('a', ''), { signal: AbortSignal.abort('why') })).rejects.toBe('why');
  });
});

test('readBytes gives what is stored', async () => {
  expect(await readBytes(at('a.gz', gzipSync('a')))).toEqual(gzipSync('a'));
  expect(await readBytes(at('none'), { default: null })).toBeNull();
});
