import { toArray } from 'iterloom';
import { mapFileParts } from 'iterloom/parallel';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { sandbox } from '../../test/support/sandbox.js';

const at = sandbox();
const FS = new URL('../../dist/fs/index.js', import.meta.url);
const LINES = Array.from({ length: 300 }, (_, i) => `café ${i}`);
const reader = () =>
  at(
    'read.mjs',
    `import { linesSync } from ${JSON.stringify(FS)};
    export default (part) => [...linesSync(part.path, part)];`,
  );

test.each([
  ['utf8', { workers: 2 }, 2],
  ['utf16le', { workers: 1, parts: 7 }, 7],
  ['latin1', { workers: 1, parts: 3, encoding: 'windows-1252' }, 3],
])('every line of a %s file is in one part', async (encoding, options, count) => {
  const path = at('a.txt', Buffer.from(LINES.join('\r\n'), encoding));
  const parts = await toArray(mapFileParts(path, reader(), options));
  expect(parts).toHaveLength(count);
  expect(parts.flat()).toEqual(LINES);
});

test('an empty file has no parts', async () => {
  expect(await toArray(mapFileParts(at('a', ''), reader()))).toEqual([]);
});

test('refuses gzip, a missing file and bad arguments', async () => {
  await expect(mapFileParts(at('a', gzipSync('a')), reader()).next()).rejects.toThrow('is gzip');
  await expect(mapFileParts(at('b'), reader()).next()).rejects.toMatchObject({ code: 'ENOENT' });
  expect(() => mapFileParts(1, 'a.js')).toThrow('mapFileParts: path must be');
  expect(() => mapFileParts('a', 'a.js', { parts: 0 })).toThrow('mapFileParts: parts must be');
  expect(() => mapFileParts('a', 'a.js', { encoding: 'x' })).toThrow('mapFileParts: encoding must');
});
