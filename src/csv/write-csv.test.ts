import { Decimal } from 'decimal.js';
import fc from 'fast-check';
import { seq, toArray } from 'iterloom';
import { readCsv, writeCsv } from 'iterloom/csv';
import { readdirSync, readFileSync } from 'node:fs';
import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { sandbox } from '../../test/support/sandbox.js';

const at = sandbox();

async function written(rows, options = {}) {
  await writeCsv(at('out.csv'), rows, { fsync: false, ...options });
  return readFileSync(at('out.csv'), 'utf8');
}

test('spells each kind of value', async () => {
  const row = [-1.5, 2n, true, null, undefined, new Date(0), new Decimal('-0.1'), 'a"b', 'c\nd'];
  expect(await written([row])).toBe('-1.5,2,true,,,1970-01-01T00:00:00.000Z,-0.1,"a""b","c\nd"\n');
});

test('takes the columns from the first row, or from the option', async () => {
  const rows = [{ a: 1, b: 2 }, { b: 3, c: undefined }, new Map([['a', 4]])];
  expect(await written(Readable.from(rows))).toBe('a,b\n1,2\n,3\n4,\n');
  expect(await written(rows, { columns: ['b', 'constructor'] })).toBe(
    'b,constructor\n2,\n3,\n,""\n',
  );
  expect(await written(rows, { header: false })).toBe('1,2\n,3\n4,\n');
  expect(await written([[1, 2]], { columns: ['a', 'b'] })).toBe('a,b\n1,2\n');
  expect(await written([], { columns: ['a', 'b'] })).toBe('a,b\n');
  expect(await written([])).toBe('');
});

test('writes for a European Excel', async () => {
  const options = { delimiter: ';', decimal: ',', eol: '\r\n', bom: true };
  expect(await written([{ a: 1.5, b: 'x;y' }], options)).toBe('\ufeffa;b\r\n1,5;"x;y"\r\n');
});

test('escapes formulas, in headers too, and leaves numbers', async () => {
  const formulas = ['=1+1', '+A1', '-1+2', '@SUM(A1)', '\tx', ' =1', '＝1', '-2e3x'];
  const harmless = ['-5', '+1.5', '-1e-3', '-1.234,5', '-', 'a=b', "'a"];
  const rows = [...formulas, ...harmless].map((text) => ({ '=x': text, y: -1 }));
  const readBack = async (options) => {
    await written(rows, options);
    return toArray(readCsv(at('out.csv')));
  };
  const escaped = [...formulas.map((text) => `'${text}`), ...harmless];
  expect(await readBack({})).toEqual(escaped.map((text) => ({ "'=x": text, y: '-1' })));
  expect(await readBack({ escapeFormulas: false })).toEqual(
    rows.map((row) => ({ ...row, y: '-1' })),
  );
});

test('what is written reads back the same, without options', async () => {
  const unit = fc.constantFrom(...'a1é ,;|\t"\r\n=');
  const name = fc.oneof(
    fc.constant('__proto__'),
    fc.string({ unit }).map((text) => `a${text}z`),
  );
  const table = fc
    .uniqueArray(name, { minLength: 1, maxLength: 4 })
    .chain((names) =>
      fc.array(fc.tuple(...names.map((key) => fc.tuple(fc.constant(key), fc.string({ unit }))))),
    );
  const property = fc.asyncProperty(table, fc.constantFrom(...',;\t|'), async (rows, delimiter) => {
    await written(rows.map(Object.fromEntries), { delimiter, escapeFormulas: false });
    expect((await toArray(readCsv(at('out.csv')))).map(Object.entries)).toEqual(rows);
  });
  await fc.assert(property, { seed: 1, numRuns: 150 });
});

test('rewrites a compressed file from itself', async () => {
  const path = at('a.csv.gz');
  await writeCsv(path, [{ n: 1 }, { n: 2 }]);
  await writeCsv(
    path,
    seq(readCsv(path)).filter(({ n }) => n === '2'),
  );
  expect([...readFileSync(path).subarray(0, 2)]).toEqual([0x1f, 0x8b]);
  expect(await toArray(readCsv(path))).toEqual([{ n: '2' }]);
});

test.each([
  [[{ a: 1 }, { a: 1, b: 2 }], /row 2 has the key "b".*pass columns/],
  [[{ a: 1 }, { a: { b: 1 } }], /row 2, column "a", must be/],
  [[{ a: [1] }], /row 1, column "a"/],
  [[{ a: new Date(NaN) }], /valid Date/],
  [[[1, 2], [3]], /row 2 has 1 fields, not 2/],
  [[[1], { a: 1 }], /row 2 must be an array/],
  [['a,b'], /row 1 must be an object or an array/],
  [[{}], /no keys/],
])('leaves the file as it was, and closes the source, at %j', async (rows, message) => {
  const path = at('a.csv', 'old');
  const source = (function* () {
    yield* rows;
  })();
  await expect(writeCsv(path, source)).rejects.toThrow(message);
  expect([readFileSync(path, 'utf8'), readdirSync(at())]).toEqual(['old', ['a.csv']]);
  expect(source.next().done).toBe(true);
});
