import { toArray } from 'iterloom';
import { readNdjson } from 'iterloom/fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { sandbox } from '../../../test/support/sandbox.js';

const at = sandbox();

test('reads any value, past blank lines and the marks of joined files', async () => {
  const path = at('a.gz', gzipSync('\ufeff{"a":"\u2028"}\r\n \r\nnull\n\ufeff[1]'));
  expect(await toArray(readNdjson(path))).toEqual([{ a: '\u2028' }, null, [1]]);
});

test('names the line that is not JSON, or hands it to onError', async () => {
  const path = at('a', '1\n\n{oops\n2\n');
  await expect(toArray(readNdjson(path))).rejects.toMatchObject({
    name: 'SyntaxError',
    line: 3,
    message: expect.stringContaining(`${path}: line 3 is not valid JSON`),
  });
  const skipped = [];
  const onError = (error, text) => skipped.push([error.line, text]);
  expect(await toArray(readNdjson(path, { onError }))).toEqual([1, 2]);
  expect(skipped).toEqual([[3, '{oops']]);
});

test('an indented JSON document is named as such', async () => {
  const bytes = Buffer.from(JSON.stringify([{ id: 1 }], null, 2));
  await expect(toArray(readNdjson(bytes))).rejects.toThrow(/line 1 .* plain JSON and not NDJSON/);
});
