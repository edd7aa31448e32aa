import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, expect, test } from 'vitest';
import { readText, writeLines, writeNdjson } from '../fs/index.ts';
import { toArray, toAsync } from '../index.ts';
import { readCsv, writeCsv } from './index.ts';

const directory = mkdtempSync(join(tmpdir(), 'iterloom-'));
afterAll(() => rmSync(directory, { recursive: true }));

let count = 0;
function file(content?, extension = 'csv') {
  const path = join(directory, `${count++}.${extension}`);
  if (content !== undefined) writeFileSync(path, content);
  return path;
}

const append = true;

test.each([
  ['b;a\r\n1;2\r\n', 'utf8', 'é;x\r\n'],
  ['\ufeffa\tc\tb\n1\t2\t3', 'utf16le', '\nx\t\té\n'],
  ['A title\n\nb,a\r1,2\r'.replaceAll('\n', '\r'), 'utf8', 'é,x\r'],
  ['a,b,\n1,2,\n', 'utf8', 'x,é,\n'],
  ['\ufeff', 'utf8', 'a,b\nx,é\n'],
])('rows follow the layout of %j', async (text, encoding, added) => {
  const path = file(Buffer.from(text, encoding));
  await writeCsv(path, [{ a: 'x', b: 'é' }], { append });
  expect(readFileSync(path, encoding)).toBe(text + added);
});

test.each(['csv', 'tsv', 'csv.gz'])('a new .%s file gets one header', async (extension) => {
  const path = file(undefined, extension);
  await writeCsv(path, [], { append });
  await writeCsv(path, toAsync([{ a: 1, b: 2 }]), { append, bom: true });
  await writeCsv(path, [{ b: 4, a: 3 }, [5, 6]], { append, bom: true });
  expect(await readText(path)).toBe(
    'a,b\n1,2\n3,4\n5,6\n'.replaceAll(',', extension === 'tsv' ? '\t' : ','),
  );
});

test('an unknown column adds nothing', async () => {
  const path = file('a,b\n1,2');
  const rows = [{ a: 3 }, { a: 4, c: 5 }];
  for (const source of [rows, rows.values()]) {
    await expect(writeCsv(path, source, { append })).rejects.toThrow(
      /row 2 has the key "c".*"a", "b"/,
    );
  }
  await expect(writeCsv(path, rows, { append, columns: ['c'] })).rejects.toThrow('header lacks');
  expect(readFileSync(path, 'utf8')).toBe('a,b\n1,2');
});

test('a code page must be named, and is then kept', async () => {
  const path = file(Buffer.from('Größe\n', 'latin1'));
  await expect(writeLines(path, ['é'], { append })).rejects.toThrow('encoding');
  await writeCsv(path, [{ Größe: 'é' }], { append, encoding: 'windows-1252' });
  expect(readFileSync(path, 'latin1')).toBe('Größe\né\n');
});

test('what came before a failure of the source stays', async () => {
  const path = file('1');
  function* failing() {
    yield 2;
    throw new Error('lost');
  }
  await expect(writeNdjson(path, failing(), { append })).rejects.toThrow('lost');
  expect(readFileSync(path, 'utf8')).toBe('1\n2\n');
});

test('processes that start one file together leave one header and every row', async () => {
  const path = file();
  const program = `import { writeCsv } from 'iterloom/csv';
    for (let n = 0; n < 20; n++) await writeCsv(process.argv[1], [{ n, by: process.pid }], { append: true, fsync: false });`;
  const run = () =>
    promisify(execFile)(process.execPath, ['--input-type=module', '-e', program, path]);
  await Promise.all([run(), run(), run()]);
  expect(await toArray(readCsv(path, { types: { n: 'integer' } }))).toHaveLength(60);
});
