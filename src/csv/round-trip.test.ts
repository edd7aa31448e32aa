import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { ROWS, TYPES } from '../../test/fixtures/csv/postgres-rows.ts';
import { toArray } from '../index.ts';
import { readCsv, writeCsv } from './index.ts';

const directory = mkdtempSync(join(tmpdir(), 'iterloom-'));
const path = join(directory, 'table.csv');
afterAll(() => rmSync(directory, { recursive: true }));

const PIECES = [
  ...',;\t|"\'\\\n\r #=-+@.1aé\0\ufeff',
  'NA',
  'NULL',
  '\\N',
  '\\.',
  'sep=ab',
  '2025-03-01',
  'Total: x y z',
];
const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 5 }).map((parts) => parts.join(''));
const number = fc.oneof(
  fc.double(),
  fc.integer({ min: -99999, max: 99999 }).map((n) => n / 1000),
);

const VALUES = {
  string: text,
  number: number.map((value) => value + 0),
  percent: number.map((value) => value + 0),
  integer: fc.maxSafeInteger(),
  bigint: fc.bigInt(),
  boolean: fc.boolean(),
  date: fc.date({ noInvalidDate: true }),
};

const columns = fc.uniqueArray(
  fc.record({
    name: text.map((name) => name.trim()).filter(Boolean),
    type: fc.constantFrom(...Object.keys(VALUES)),
    isOptional: fc.boolean(),
  }),
  { minLength: 1, maxLength: 4, selector: ({ name }) => name },
);

const shared = fc.record(
  {
    dialect: fc.constantFrom('postgres', 'mysql', 'excel'),
    delimiter: fc.constantFrom(',', ';', '\t', '|', '::', ' '),
    decimal: fc.constantFrom('.', ','),
    encoding: fc.constantFrom('utf-8', 'utf-16le'),
    eol: fc.constantFrom('\n', '\r\n'),
    header: fc.boolean(),
  },
  // Text with NULs could be UTF-16, which a reader that must detect the encoding refuses.
  { requiredKeys: ['encoding'] },
);

const tables = fc.tuple(columns, shared, fc.boolean()).chain(([table, options, isGuarded]) => {
  const keepsEmpty = options.dialect === 'postgres' || options.dialect === 'mysql';
  const valueOf = ({ type, isOptional }) =>
    isOptional
      ? fc.option(
          VALUES[type].filter((value) => keepsEmpty || value !== ''),
          { nil: undefined },
        )
      : VALUES[type];
  const row = fc.tuple(...table.map(valueOf));
  const names = table.map(({ name }) => name);
  return fc.record({
    rows: fc.array(
      row.map((values) => Object.fromEntries(names.map((name, at) => [name, values[at]]))),
      { minLength: 1, maxLength: 5 },
    ),
    options: fc.constant({
      ...options,
      ...(options.header === false && { columns: names }),
      escapeFormulas: isGuarded,
      unescapeFormulas: isGuarded,
      types: Object.fromEntries(
        table.map(({ name, type, isOptional }) => [name, type + (isOptional ? '?' : '')]),
      ),
    }),
  });
});

test('whatever is written is read back with the same options', { timeout: 600_000 }, async () => {
  const property = fc.asyncProperty(tables, async ({ rows, options }) => {
    await writeCsv(path, rows, { ...options, fsync: false });
    expect(await toArray(readCsv(path, options))).toEqual(rows);
  });
  await fc.assert(property, { seed: 26, numRuns: Number(process.env.FUZZ_RUNS ?? 1000) });
});

const written = async (rows, options?, file = path) => {
  await writeCsv(file, rows, options);
  return readFileSync(file, 'utf8');
};

test('a Decimal has the decimal mark of the file', async () => {
  class Decimal {
    toString() {
      return '1.234';
    }
  }
  expect(await written([[new Decimal(), 1]], { decimal: ',', delimiter: ';' })).toBe('"1,234";1\n');
});

test('the name or the dialect of a file sets its layout', async () => {
  const rows = [{ a: 1.5, b: 'x' }];
  expect(await written(rows, {}, join(directory, 'a.TSV'))).toBe('a\tb\n1.5\tx\n');
  expect(await written(rows, { dialect: 'excel', decimal: ',' })).toBe('\ufeffa;b\r\n1,5;x\r\n');
  const values = [[null, '', 'a"\\', true, new Date(0)]];
  expect(await written(values, { dialect: 'mysql' })).toBe(
    '\\N,"","a\\"\\\\",1,1970-01-01 00:00:00.000\n',
  );
});

test('the formula guard covers what spreadsheets run, and spares amounts', async () => {
  const rows = ['\0=1', 'x;=40+2', 'x\t=40+2', '-$21.63', '-1 234'].map((v) => ({ k: 1, v }));
  expect(await written(rows)).toBe(
    'k,v\n1,\'\0=1\n1,"x;=40+2"\n1,"x\t=40+2"\n1,-$21.63\n1,-1 234\n',
  );
});

test('the postgres dialect agrees with what a server took in and gave back', async () => {
  const fixture = (name) => new URL(`../../test/fixtures/csv/${name}`, import.meta.url);
  const options = { dialect: 'postgres', types: TYPES } as const;
  expect(await written(ROWS, options)).toBe(readFileSync(fixture('postgres-in.csv'), 'utf8'));
  expect(await toArray(readCsv(fixture('postgres-out.csv'), options))).toEqual(ROWS);
});
