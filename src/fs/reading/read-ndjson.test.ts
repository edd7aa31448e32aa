import { toArray } from 'iterloom';
import { appendNdjson, readNdjson, readText, writeNdjson } from 'iterloom/fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { sandbox, warningsOf } from '../../../test/support/sandbox.js';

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

test('large integers go through exactly, and nothing else becomes one', async () => {
  const text =
    '{"id":9007199254740993,"__proto__":[-9007199254740992,9007199254740991]}\n' +
    '["\\"",12345678901234567890123,"x 9007199254740993","9007199254740993",0.12345678901234568]\n' +
    '9007199254740993\n';
  const records = await toArray(readNdjson(at('a', text), { bigint: true }));
  expect(Object.values(records[0])).toEqual([9007199254740993n, [-(2n ** 53n), 2 ** 53 - 1]]);
  await writeNdjson(at('b'), records);
  await appendNdjson(at('c'), records, { replacer: (_, value) => value });
  expect([await readText(at('b')), await readText(at('c'))]).toEqual([text, text]);
});

test('a large integer is found at any depth', async () => {
  const text = `${'['.repeat(50_000)}9007199254740993${']'.repeat(50_000)}`;
  let [value] = await toArray(readNdjson(Buffer.from(text), { bigint: true }));
  while (Array.isArray(value)) [value] = value;
  expect(value).toBe(9007199254740993n);
});

test('warns of the first integer that it rounds', async () => {
  const path = at(
    'a',
    '9007199254740992\n" 9007199254740993"\n9007199254740993\n9007199254740995\n',
  );
  expect(await warningsOf(() => toArray(readNdjson(path)))).toEqual([
    expect.stringMatching(/line 3 has the integer 9007199254740993.*bigint: true/),
  ]);
  expect(await warningsOf(() => toArray(readNdjson(path, { bigint: false })))).toEqual([]);
});

test.each([
  ['a schema', z.object({ id: z.number() }).transform(({ id }) => id)],
  ['an async schema', z.object({ id: z.number() }).transform(async ({ id }) => id)],
  ['a function', (text) => z.number().parse(JSON.parse(text).id)],
  ['an async function', async (text) => z.number().parse(JSON.parse(text).id)],
])('parse may be %s', async (_, parse) => {
  const path = at('a', '{"id":1}\n{"id":"x"}\n{"id":3}\n');
  await expect(toArray(readNdjson(path, { parse }))).rejects.toThrow(
    /line 2 is refused by parse: .*number/s,
  );
  const bad = [];
  const onError = ({ line }) => bad.push(line);
  expect([await toArray(readNdjson(path, { parse, onError })), bad]).toEqual([[1, 3], [2]]);
});

test('refuses options that cannot work', () => {
  expect(() => readNdjson('a', { parse: {} })).toThrow('parse must be a function or a Standard');
  expect(() => readNdjson('a', { parse: Number, bigint: true })).toThrow('bigint cannot apply');
  expect(() => readNdjson('a', { bigint: 'yes' })).toThrow('bigint must be');
});

test.each([
  ['utf8', [0xf0, 0x9f]],
  ['utf16le', [0x3d, 0xd8]],
])('onError skips lines of %s that are cut inside a character', async (encoding, half) => {
  const parts = ['\ufeff"\ufffd"\n"a', half, '\n"b', half, '"\n"\ufffd\u{1f7ff}"\n"c', half];
  const bytes = Buffer.concat(parts.map((part) => Buffer.from(part, encoding)));
  for (const input of [bytes, Array.from(bytes, (byte) => Buffer.of(byte))]) {
    const bad = [];
    const onError = ({ line }, text) => bad.push([line, text]);
    expect(await toArray(readNdjson(input, { onError }))).toEqual(['\ufffd', '\ufffd\u{1f7ff}']);
    expect(bad).toEqual([
      [2, '"a\ufffd'],
      [3, '"b\ufffd"'],
      [5, '"c\ufffd'],
    ]);
  }
  await expect(toArray(readNdjson(bytes))).rejects.toMatchObject({ name: 'TypeError', line: 2 });
});

test('records that follow half a UTF-16 unit can be read', async () => {
  const path = at('a', Buffer.from('\ufeff1\n{"a"', 'utf16le').subarray(0, -1));
  await appendNdjson(path, 2);
  expect(await toArray(readNdjson(path, { onError() {} }))).toEqual([1, 2]);
});

test('a large integer is found at any place in its line', async () => {
  const texts = Array.from({ length: 40 }, (_, n) => `["${'7'.repeat(n)}",9007199254740993]\n`);
  const records = await toArray(readNdjson(texts, { bigint: true }));
  expect(records.map(([, id]) => id)).toEqual(texts.map(() => 9007199254740993n));
});
