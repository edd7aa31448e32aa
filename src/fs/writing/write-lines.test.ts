import { appendNdjson, lines, writeLines, writeNdjson } from 'iterloom/fs';
import * as fs from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { asyncOf, expectReleased, spy, tick } from '../../../test/support/spy.ts';
import { start } from '../../../test/support/children.js';
import { sandbox } from '../../../test/support/sandbox.js';

const at = sandbox();
const read = (name) => fs.readFileSync(at(name), 'utf8');

test('writeLines ends every line, and may read the file that it replaces', async () => {
  await writeLines(at('a', 'a\n\nb'), lines(at('a')), { eol: '\r\n' });
  expect(read('a')).toBe('a\r\n\r\nb\r\n');
});

test('writeLines refuses what is not lines', async () => {
  await expect(writeLines(at('a'), 'text')).rejects.toThrow(/a source of items/);
  await expect(writeLines(at('a'), 3)).rejects.toThrow(/an iterable/);
  await expect(writeLines(at('a'), ['a', null])).rejects.toThrow(/line 2 must be a string/);
  await expect(writeLines(at('a'), [], { eol: ';' })).rejects.toThrow(RangeError);
  expect(fs.readdirSync(at())).toEqual([]);
});

test('writeNdjson writes any JSON value, and names the record that is none', async () => {
  const replacer = (_, value) => (typeof value === 'bigint' ? String(value) : value);
  await writeNdjson(at('a'), asyncOf([{ a: 'x\ny' }, [1n], null]), { replacer });
  await expect(writeNdjson(at('a'), [1, undefined])).rejects.toThrow(
    /record 2 must be a JSON value/,
  );
  const { signal } = new AbortController();
  await expect(writeNdjson(at('a'), [Symbol()], { signal })).rejects.toThrow(/record 1/);
  const circle = [1n];
  circle.push(circle);
  await expect(writeNdjson(at('a'), [circle])).rejects.toThrow(/record 1 is not JSON/);
  const toJSON = () => decodeURI('%');
  await expect(writeNdjson(at('a'), [{ toJSON }])).rejects.toThrow(URIError);
  expect(read('a')).toBe('{"a":"x\\ny"}\n["1"]\nnull\n');
});

test.for([
  ['', '1\n2\n'],
  ['0\n', '0\n1\n2\n'],
  ['0', '0\n1\n2\n'],
  ['\ufeff', '\ufeff1\n2\n'],
  ['\ufeff0\r\n0', '\ufeff0\r\n0\r\n1\r\n2\r\n'],
])('appendNdjson goes on from %j', async ([before, after]) => {
  for (const encoding of before.startsWith('\ufeff') ? ['utf8', 'utf16le'] : ['utf8']) {
    await appendNdjson(at('a', Buffer.from(before, encoding)), [1, 2]);
    expect(fs.readFileSync(at('a'), encoding)).toBe(after);
  }
});

test('appendNdjson takes single records, in call order, into gzip too', async () => {
  await Promise.all([{ a: 1 }, 'text', [], [[2]], null].map((r) => appendNdjson(at('a.gz'), r)));
  expect(String(gunzipSync(fs.readFileSync(at('a.gz'))))).toBe('{"a":1}\n"text"\n[2]\nnull\n');
  await expect(appendNdjson(at('a'), Promise.resolve(1))).rejects.toThrow(/awaited/);
});

test('appendNdjson writes while its source pauses, and keeps what came before a failure', async () => {
  async function* live() {
    yield 1;
    while (read('a') !== '1\n') await tick();
    yield 2;
    throw new Error('broken');
  }
  await expect(appendNdjson(at('a'), live())).rejects.toThrow('broken');
  const source = spy([3, undefined, 4]);
  await expect(appendNdjson(at('a'), source)).rejects.toThrow(/record 2/);
  expectReleased(source);
  expect(read('a')).toBe('1\n2\n3\n');
});

test('processes that append to one file never mix their lines', async () => {
  const main = async ({ appendNdjson }, _, [path, id]) => {
    for (let n = 0; n < 50; n++) await appendNdjson(path, id.repeat(9000), { fsync: false });
  };
  await Promise.all([...'abc'].map((id) => start(main, [at('log'), id]).output()));
  const written = read('log').split('\n').filter(Boolean);
  expect([written.length, new Set(written).size]).toEqual([150, 3]);
});
