import fc from 'fast-check';
import { first, seq, toArray } from 'iterloom';
import { CsvError, readCsv } from 'iterloom/csv';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { PassThrough } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { sandbox } from '../../test/support/sandbox.js';

const at = sandbox();
const read = (text, options?) => toArray(readCsv(Buffer.from(text), options));
const inPieces = (text, size) => {
  const bytes = Buffer.from(text);
  const count = Math.ceil(bytes.length / size);
  return Array.from({ length: count }, (_, i) => bytes.subarray(i * size, (i + 1) * size));
};

async function readLeniently(input, options = {}) {
  const errors = [];
  const onError = (error, text) => errors.push([error.code, error.line, text]);
  const source = typeof input === 'string' ? Buffer.from(input) : input;
  return { records: await toArray(readCsv(source, { ...options, onError })), errors };
}

const CLEAN = 'id,name,city\n007,Zoë,Oslo\n2,Grace,New York\n';
const RECORDS = [
  { id: '007', name: 'Zoë', city: 'Oslo' },
  { id: '2', name: 'Grace', city: 'New York' },
];

describe('csv-spectrum', () => {
  const root = dirname(createRequire(import.meta.url).resolve('csv-spectrum'));
  test.each(readdirSync(join(root, 'csvs')))('%s', async (file) => {
    let expected = JSON.parse(
      readFileSync(join(root, 'json', file.replace('csv', 'json')), 'utf8'),
    );
    // This one answer is no array, and has another phone number than its CSV file.
    if (file.startsWith('location'))
      expected = [{ ...expected, 'Contact Phone Number': '2095257564' }];
    expect(await toArray(readCsv(join(root, 'csvs', file)))).toEqual(expected);
  });
});

describe('a file as people save it', () => {
  const semicolons = CLEAN.replaceAll(',', ';');
  test.each(
    Object.entries({
      BOM: `\ufeff${CLEAN}`,
      'UTF-16 with tabs': Buffer.from(`\ufeff${CLEAN.replaceAll(',', '\t')}`, 'utf16le'),
      'UTF-16 without a BOM': Buffer.from(CLEAN, 'utf16le').swap16(),
      gzip: gzipSync(CLEAN),
      CRLF: CLEAN.replaceAll('\n', '\r\n'),
      CR: CLEAN.replaceAll('\n', '\r'),
      'mixed line ends': CLEAN.replace('\n', '\r\n'),
      'no last line end': CLEAN.trimEnd(),
      semicolons,
      pipes: CLEAN.replaceAll(',', '|'),
      'sep=': `sep=^\n${CLEAN.replaceAll(',', '^')}`,
      'sep= saved again': `sep=;;;\r\n${semicolons}`,
      'every field quoted': semicolons.replace(/[^;\n]+/g, '"$&"'),
      'spaces around quotes': CLEAN.replace(/[^,\n]+/g, ' "$&" '),
      'a space after every delimiter': CLEAN.replaceAll(',', ', '),
      'blank rows': `\n \n${CLEAN.replaceAll('\n', '\n\n \n')}`,
      'bare separators': `;;\n${semicolons.replaceAll('\n', '\n;;\n; \n')}`,
      'spaces around headers': CLEAN.replace('id,name,city', ' id , name\u00a0,city '),
      'a delimiter after every line': CLEAN.replaceAll('\n', ',\n'),
      'a delimiter after every record': CLEAN.replace(/(o|k)\n/g, '$1,\n'),
      'an empty first column': CLEAN.replace(/^(?=.)/gm, ','),
      'a title': `Staff\n${CLEAN}`,
      'a padded title': `Staff;;\n;;\n${semicolons}`,
      'a title with a comma': `Staff, March\n\n${CLEAN}`,
      'a title with another delimiter': `Staff, March\nBy Ada\n${semicolons}`,
      'a quoted title of two lines': `"Staff,\nMarch",,\n${CLEAN}`,
    }),
  )('%s', async (_, content) => {
    expect(await read(content)).toEqual(RECORDS);
    expect(await toArray(readCsv(inPieces(content, 1)))).toEqual(RECORDS);
  });

  test.each([
    ['name;price\nfig;1,5\nyam;2,5\n', { name: 'fig', price: '1,5' }],
    ['name;price, EUR\nfig;1,5\n', { name: 'fig', 'price, EUR': '1,5' }],
    ['id,tags\n1,a;b;c\n2,d;e;f\n', { id: '1', tags: 'a;b;c' }],
    ['"a;b",c\n"1;2",3\n', { 'a;b': '1;2', c: '3' }],
    [',x\n0,a\n', { '': '0', x: 'a' }],
    ['name\nAda\nGrace\n', { name: 'Ada' }],
    ['note\na;b\nc\nd\n', { note: 'a;b' }],
    ['note\n""\n', { note: '' }],
    ['Rain\nland,2020,2021\nPeru,3,4\n', { land: 'Peru', 2020: '3', 2021: '4' }],
  ])('finds the layout of %j', async (text, record) => {
    expect((await read(text))[0]).toEqual(record);
  });

  test.each([
    ['name\nLovelace, Ada\nHopper, Grace\n', /pass skip: 1 .* skip: 0/],
    ['name\nAda,36\nGrace,85\n', /header: false and skip: 1/],
    ['Made by,Ada\nx,y,z\na,b,c\n', /line 2: expected 2 fields, got 3; if line 1 .* pass skip/],
    ['"Staff" list\nx\ny\n', /line 1: text follows .* pass skip/],
    ['a,b;c\n1,2;3\n', /"," or ";"; pass delimiter/],
  ])('does not guess at %j', (text, message) => expect(read(text)).rejects.toThrow(message));

  test('takes the layout from options', async () => {
    expect(await read(`"Made" by,Ada\n\n${CLEAN}`, { skip: 1 })).toEqual(RECORDS);
    expect(await read('a::b\n"1"::2:3\n', { delimiter: '::' })).toEqual([{ a: '1', b: '2:3' }]);
    expect(await read('a b c\n"1"  "3"\n', { delimiter: ' ' })).toEqual([
      { a: '1', b: '', c: '3' },
    ]);
    expect(await read('a\tb\n"x\t5"\n', { quote: false })).toEqual([{ a: '"x', b: '5"' }]);
    expect(await read("a,b\n'1,''',2\n", { quote: "'" })).toEqual([{ a: "1,'", b: '2' }]);
    expect(await read('1;2\n', { columns: ['a', 'b'] })).toEqual([{ a: '1', b: '2' }]);
    expect(await read('x,x\n1,2\n', { columns: ['a', 'b'], skip: 1 })).toEqual([
      { a: '1', b: '2' },
    ]);
    expect(await read('a,b\n 1 , 2\n')).toEqual([{ a: ' 1 ', b: ' 2' }]);
    expect(await read('a, b\n1, 2\n', { trim: false })).toEqual([{ a: '1', b: ' 2' }]);
    expect(await read('a,b\n 1 , 2\n', { trim: true })).toEqual([{ a: '1', b: '2' }]);
  });

  test.each(['', '\n\n', 'a,b', 'a,b\n,\n', 'sep=;\n'])('%j has no records', async (text) => {
    expect(await read(text)).toEqual([]);
  });
});

test('reads any table back, however its bytes are cut', async () => {
  const field = fc.string({ unit: fc.constantFrom(...'a1é😀 ,;"\r\n'), maxLength: 20 });
  const quote = (text) => (/^[a1é]+$/.test(text) ? text : `"${text.replaceAll('"', '""')}"`);
  const property = fc.asyncProperty(
    fc.array(fc.record({ a: field, b: field, c: field }, { noNullPrototype: true })),
    fc.constantFrom(',', ';', '\t', '|'),
    fc.constantFrom('\n', '\r\n', '\r'),
    fc.integer({ min: 1, max: 60 }),
    async (records, delimiter, eol, size) => {
      const rows = [['a', 'b', 'c'], ...records.map(({ a, b, c }) => [a, b, c])];
      const text = rows.map((row) => row.map(quote).join(delimiter) + eol).join('');
      const errors = [['ERR_CSV_FIELD_COUNT', text.split(/\r\n?|\n/).length, 'short']];
      expect(await readLeniently(inPieces(`${text}short`, size))).toEqual({ records, errors });
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 150 });
});

test('gives the same records and errors for any text, however its bytes are cut', async () => {
  const junk = fc.string({ unit: fc.constantFrom(...'ab ,,""\r\n\n'), maxLength: 60, size: 'max' });
  const property = fc.asyncProperty(junk, fc.integer({ min: 1, max: 9 }), async (body, size) => {
    const text = `x,y\n1,2\n${body}`;
    expect(await readLeniently(inPieces(text, size))).toEqual(await readLeniently(text));
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

describe('bad records', () => {
  test('throw with the file and the line, after the records before them', async () => {
    const path = at('a.csv', 'a,b\n"1\n1",2\n\n3\n4,5\n');
    const records = readCsv(path);
    expect((await records.next()).value).toEqual({ a: '1\n1', b: '2' });
    const error = await records.next().catch((thrown) => thrown);
    expect(error).toBeInstanceOf(CsvError);
    expect(error).toMatchObject({ code: 'ERR_CSV_FIELD_COUNT', file: path, line: 5 });
    expect(error.message).toContain(`${path}: line 5: expected 2 fields, got 1`);
    await expect(read('a,b\n1,2\n3,"x\n4,5\n')).rejects.toThrow('line 3: a quote is never closed');
  });

  test('go to onError, and cost only their own line', async () => {
    expect(await readLeniently('a,b\n1,2,\n"x"y,2\n3,"open\n4,"5"\n6,"last\n7,8\n9,0,\n')).toEqual({
      records: [
        { a: '1', b: '2' },
        { a: '4', b: '5' },
        { a: '7', b: '8' },
        { a: '9', b: '0' },
      ],
      errors: [
        ['ERR_CSV_QUOTE', 3, '"x"y,2'],
        ['ERR_CSV_QUOTE', 4, '3,"open'],
        ['ERR_CSV_QUOTE', 6, '6,"last'],
      ],
    });
    await expect(read('a,b\n1,2\nx,y,\n')).rejects.toThrow('expected 2 fields, got 3');
  });

  test('keep a duplicate column under a number, with onError', async () => {
    expect(await readLeniently('a,a,a_2\n1,2,3\n')).toEqual({
      records: [{ a: '1', a_3: '2', a_2: '3' }],
      errors: [['ERR_CSV_HEADER', 1, 'a,a,a_2']],
    });
  });

  test('wait for an async onError, and end with its failure', async () => {
    const log = [];
    const onError = (_, text) => sleep(1).then(() => log.push(text));
    for await (const { a } of readCsv(Buffer.from('a,b\n1,2\nx\n3,4\n'), { onError })) log.push(a);
    expect(log).toEqual(['1', 'x', '3']);
    const failing = () => Promise.reject(new Error('full'));
    await expect(read('a,b\n1,2\nx\n', { onError: failing })).rejects.toThrow('full');
  });

  test.each([
    ['a,b\n1,2\n3,', 'x', /line 3: .* maxRecordLength \(1000\)$/],
    ['a,b\n1,2\n3,"', 'x\n', /line 3: .* never closed/],
    ['', 'x', /line 1: .* maxRecordLength/],
  ])('stop endless input after %j', async (start, unit, message) => {
    function* endless() {
      for (yield start; ;) yield unit.repeat(100);
    }
    const reading = readLeniently(endless(), { maxRecordLength: 1000 });
    await expect(reading).rejects.toThrow(message);
    await expect(reading).rejects.toBeInstanceOf(RangeError);
  });

  test('name the line of invalid bytes', async () => {
    const bytes = Buffer.from('a,b\n1,2\n"x\né",3\n', 'latin1');
    await expect(read(bytes)).rejects.toThrow(/line 4 is not valid utf-8.*encoding/);
    expect((await read(bytes, { encoding: 'windows-1252' }))[1].a).toBe('x\né');
  });
});

test('keeps any header as data, in a table of any width', async () => {
  for (const width of [0, 20, 1200]) {
    const names = [
      '__proto__',
      'constructor',
      '${x}`);//',
      ...Array.from({ length: width }, (_, i) => `c${i}`),
    ];
    const types = { ['__proto__']: (text) => ({ polluted: text }) };
    const [record] = await read(`${names.join()}\n${[...names.keys()].join()}\n`, {
      types,
      delimiter: ',',
    });
    expect(Object.getPrototypeOf(record)).toBe(Object.prototype);
    expect(Object.entries(record)).toEqual(
      names.map((name, i) => [name, i ? `${i}` : { polluted: '0' }]),
    );
  }
});

test('gives plain objects, whether or not code may be generated', async () => {
  const code = `import { readCsv } from 'iterloom/csv';
    for await (const record of readCsv(0)) console.log(record, record.constructor === Object);`;
  for (const flags of [[], ['--disallow-code-generation-from-strings']]) {
    const args = [...flags, '--input-type=module', '-e', code];
    const output = execFileSync(process.execPath, args, {
      input: 'a,}]);//\n1,2\n',
      encoding: 'utf8',
    });
    expect(output).toBe("{ a: '1', '}]);//': '2' } true\n");
  }
});

test('answers calls that overlap in their order, and none after it is closed', async () => {
  const records = readCsv(Buffer.from('a,b\n1,2\nx\n3,4\n5,6\n7,8\n'), { onError: () => sleep(1) });
  await records.next();
  const results = await Promise.all([records.next(), records.next()]);
  expect(results.map(({ value }) => value.a)).toEqual(['3', '5']);
  await records.return();
  expect((await records.next()).done).toBe(true);
});

describe('schema', () => {
  const TEXT = 'name,age\nAda,36\n,3\n';
  const types = { age: 'integer' };
  test.each([
    ['Zod', z.object({ name: z.string().min(1), age: z.number().min(18) })],
    [
      'Valibot',
      v.object({ name: v.pipe(v.string(), v.nonEmpty()), age: v.pipe(v.number(), v.minValue(18)) }),
    ],
    [
      'async',
      z.object({
        name: z.string().refine(async (name) => name),
        age: z.number().refine(async (age) => age > 17),
      }),
    ],
  ])('%s', async (_, schema) => {
    expect(await readLeniently(TEXT, { types, schema })).toEqual({
      records: [{ name: 'Ada', age: 36 }],
      errors: [['ERR_CSV_SCHEMA', 3, ',3']],
    });
    await expect(read(TEXT, { types, schema })).rejects.toThrow(
      /line 3, column "name": .*; column "age": /,
    );
  });
});

describe('input', () => {
  test('is a URL, a handle, a web stream or a byte range', async () => {
    const path = at('a.csv', CLEAN);
    expect(await toArray(readCsv(pathToFileURL(path)))).toEqual(RECORDS);
    expect(await toArray(readCsv(new Response(CLEAN).body))).toEqual(RECORDS);
    const handle = await open(path);
    expect(await toArray(readCsv(handle)).finally(() => handle.close())).toEqual(RECORDS);
    const part = { start: Buffer.from(CLEAN).indexOf('2,'), columns: ['id', 'name', 'city'] };
    expect(await toArray(readCsv(path, part))).toEqual(RECORDS.slice(1));
  });

  test('spans many blocks', async () => {
    const body = Array.from({ length: 20_000 }, (_, i) => `${i},"a long note\r\nof line ${i}"\r\n`);
    const records = seq(readCsv(at('a.csv', `id,note\r\n${body.join('')}`)));
    const isRight = ({ id, note }, i) => id === `${i}` && note === `a long note\r\nof line ${i}`;
    expect(await records.filter(isRight).toArray()).toHaveLength(20_000);
  });

  test('yields from a live stream, and closes it', async () => {
    const stream = new PassThrough();
    stream.write('a,b\n1,2\n');
    expect(await first(readCsv(stream))).toEqual({ a: '1', b: '2' });
    expect(stream.destroyed).toBe(true);
  });

  test('is closed by an error or a signal', async () => {
    const [broken, silent] = [new PassThrough(), new PassThrough()];
    broken.write('a,b\n1,2\n3\n');
    await expect(toArray(readCsv(broken))).rejects.toThrow(CsvError);
    const reading = toArray(readCsv(silent, { signal: AbortSignal.timeout(5) }));
    await expect(reading).rejects.toMatchObject({ name: 'TimeoutError' });
    expect([broken.destroyed, silent.destroyed]).toEqual([true, true]);
  });
});

test.each([
  { delimiter: '' },
  { delimiter: '"' },
  { quote: '' },
  { skip: -1 },
  { columns: ['a', 'a'] },
  { types: ['number'] },
  { types: { a: 'float' } },
  { schema: {} },
  { decimal: ';' },
  { dateOrder: 'DMY' },
  { timeZone: 'Mars/Olympus' },
  { trim: 1 },
  { maxRecordLength: 0 },
  { onError: true },
  { start: 9 },
  { signal: {} },
])('refuses %j at the call', (options) => {
  expect(() => readCsv('missing.csv', options)).toThrow(
    new RegExp(`^readCsv: .*${Object.keys(options)[0]}`),
  );
});
