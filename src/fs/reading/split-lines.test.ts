import fc from 'fast-check';
import { linesSync, splitLines } from 'iterloom/fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { encodeText } from '../../text/encode-text.ts';
import { sandbox } from '../../../test/support/sandbox.js';

const at = sandbox();

test('the ranges tile the file, and every line is whole in one of them', async () => {
  // U+0A0D and U+0D0A hold the bytes of line ends in UTF-16.
  const piece = fc.constantFrom(
    '\n',
    '\r',
    '\r\n',
    'a',
    '\u0a0d',
    '\u0d0a',
    '\ufeff',
    '😀',
    'x'.repeat(8191),
  );
  const encodings = fc.constantFrom('utf-8', 'utf-16le', 'utf-16be', 'utf-32be');
  const counts = fc.integer({ min: 1, max: 12 });
  await fc.assert(
    fc.asyncProperty(
      fc.array(piece, { maxLength: 25, size: 'max' }),
      encodings,
      counts,
      async (pieces, encoding, n) => {
        const data = encodeText(pieces.join(''), { encoding, bom: true });
        const path = at('a', data);
        const ranges = await splitLines(path, n);
        expect(ranges.length).toBeLessThanOrEqual(n);
        expect([...ranges.map((r) => r.start), data.length]).toEqual([
          0,
          ...ranges.map((r) => r.end),
        ]);
        const read = (range) => [...linesSync(path, { ...range, keepEnds: true })];
        expect(ranges.flatMap(read)).toEqual(read({}));
      },
    ),
  );
});

test('shares evenly, also after a long line, and gives no empty range', async () => {
  const sizes = async (text, n) => (await splitLines(at('a', text), n)).map((r) => r.end - r.start);
  expect(await sizes('abc\n'.repeat(300), 3)).toEqual([400, 400, 400]);
  expect(await sizes(`${'x'.repeat(999)}\n${'abc\n'.repeat(20)}`, 3)).toEqual([1000, 40, 40]);
  expect(await sizes('a\nb', 1e9)).toEqual([2, 1]);
  expect(await sizes('', 4)).toEqual([]);
});

test('refuses what it cannot divide', async () => {
  await expect(splitLines(at('a', gzipSync('a')), 2)).rejects.toThrow(`${at('a')} is gzip`);
  await expect(splitLines(at(), 2)).rejects.toThrow('is not a regular file');
  await expect(splitLines(at('a'), 0)).rejects.toThrow('splitLines: n must be');
});

test.runIf(process.platform === 'linux')('refuses a file that hides its size', async () => {
  await expect(splitLines('/proc/self/status', 2)).rejects.toThrow('does not report its size');
});
