import fc from 'fast-check';
import { toArray } from 'iterloom';
import { readCsv } from 'iterloom/csv';
import { expect, test } from 'vitest';

async function convertAll(type, texts, options = {}) {
  const { delimiter = ',' } = options;
  const rows = ['x', ...texts].map((text) => `"${text}"${delimiter}y\n`);
  const records = readCsv(Buffer.from(rows.join('')), { ...options, types: { x: type } });
  return (await toArray(records)).map(({ x }) => x);
}
const convert = async (type, text, options?) => (await convertAll(type, [text], options))[0];

test.each([
  ['number', '007', 7],
  ['number', ' -1.5 ', -1.5],
  ['number', '1,5', 1.5],
  ['number', '+.5', 0.5],
  ['number', '1.234', 1.234],
  ['number', '0,125', 0.125],
  ['number', '1234,567', 1234.567],
  ['number', '1.234,5', 1234.5],
  ['number', '1,234.5', 1234.5],
  ['number', '1,234,567', 1234567],
  ['number', '1.234.567', 1234567],
  ['number', '1\u202f234,5', 1234.5],
  ['number', "1'234.5", 1234.5],
  ['number', '12,34,567', 1234567],
  ['number', '1,5E-3', 0.0015],
  ['number', '\u22122', -2],
  ['number', '-Infinity', -Infinity],
  ['number?', ' ', undefined],
  ['number', '1,234', 1234, { decimal: '.' }],
  ['number', '1,234', 1.234, { decimal: ',' }],
  ['number', '1.234', 1234, { decimal: ',' }],
  ['number', '0.125', 0.125, { delimiter: ';' }],
  ['integer', '-12', -12],
  ['integer', '3.0', 3],
  ['integer', '1 000', 1000],
  ['bigint', '9007199254740993', 9007199254740993n],
  ['bigint', '+1,000,000', 1000000n],
  ['boolean', 'TRUE', true],
  ['boolean', 'no', false],
  ['boolean', '0', false],
  ['boolean', 'WAHR', true],
  ['string', ' 007', ' 007'],
  ['string?', '', undefined],
  [(text) => text.split('|'), 'a|b', ['a', 'b']],
])('%s reads %j', async (type, text, value, options?) => {
  expect(await convert(type, text, options)).toEqual(value);
});

test.each([
  ['2025-03-04', '2025-03-04T00:00Z'],
  ['2025/3/4', '2025-03-04T00:00Z'],
  ['0099-01-01', '0099-01-01T00:00Z'],
  ['2025-03-04T10:20:30.456789+05:30', '2025-03-04T04:50:30.456Z'],
  ['2025-03-04 10:20', '2025-03-04T10:20Z'],
  ['25.03.2025', '2025-03-25T00:00Z'],
  ['3/25/2025 12:05 AM', '2025-03-25T00:05Z'],
  ['04/04/2025 1:05:09 pm', '2025-04-04T13:05:09Z'],
  ['4-Mar-25', '2025-03-04T00:00Z'],
  ['March 4, 1999', '1999-03-04T00:00Z'],
  ['03/04/2025', '2025-04-03T00:00Z', { dateOrder: 'dmy' }],
  ['03/04/30', '1930-03-04T00:00Z', { dateOrder: 'mdy' }],
  ['25-03-04', '2025-03-04T00:00Z', { dateOrder: 'ymd' }],
  ['2025-03-04', '2025-03-04T00:00Z', { dateOrder: 'dmy' }],
  ['2025-03-04', '2025-03-04T00:00', { timeZone: 'local' }],
  ['2025-03-04 10:20Z', '2025-03-04T10:20Z', { timeZone: 'local' }],
])('date reads %j', async (text, iso, options?) => {
  expect(await convert('date', text, options)).toEqual(new Date(iso));
});

test.each([
  ['number', '1,234', /ambiguous; pass decimal: '.' to read 1234, or decimal: ',' to read 1.234/],
  ['number', '1.234', /ambiguous.*decimal/, { delimiter: ';' }],
  ['integer', '1.000', /ambiguous.*decimal/],
  ['number', '1.5', /not a number with decimal: ','/, { decimal: ',' }],
  ['number', '', /empty.*'number\?'/],
  ...['0x10', '12abc', '-', '.', '1,2,3', '1 2', 'ABC5', '--5', '(-5)', 'e5'].map((text) => [
    'number',
    text,
    /not a number/,
  ]),
  ['number', '1e999', /too large/],
  ['integer', '1.5', /not an integer/],
  ['bigint', '1.23457E+15', /not an integer/],
  ['integer', '9007199254740993', /bigint/],
  ['boolean', 'maybe', /not true or false/],
  ['date', '03/04/2025', /ambiguous.*dateOrder/],
  ['date', '25/03/04', /ambiguous.*dateOrder/],
  ['date', '25/03/2025', /not a date/, { dateOrder: 'mdy' }],
  ...['2025-02-30', '2025-13-01', '2025-01-01 24:01', '45000', '4 Foo 2025', '1.2.3'].map(
    (text) => ['date', text, /not a date/],
  ),
])('%s refuses %j', async (type, text, message, options?) => {
  const error = await convert(type, text, options).catch((thrown) => thrown);
  expect(error).toMatchObject({ code: 'ERR_CSV_VALUE', line: 2, column: 'x' });
  expect(error.message).toMatch(message);
});

test.each([
  [
    ['1,5', '1.234'],
    [1.5, 1234],
  ],
  [
    ['1.5', '1,234', '1.234'],
    [1.5, 1234, 1.234],
  ],
  [
    ['1.5', '2,5'],
    [1.5, 2.5],
  ],
  [
    ['NaN', '-inf', 'Infinity'],
    [NaN, -Infinity, Infinity],
  ],
  [
    ['(7.25)', '7.25-', '-$1', '$-2', '($3.50)', '$ (4)'],
    [-7.25, -7.25, -1, -2, -3.5, -4],
  ],
  [
    ['1.234,50 €', '€2', '3'],
    [1234.5, 2, 3],
  ],
  [
    ['USD 5', '6 USD', '-USD7'],
    [5, 6, -7],
  ],
])('the numbers %j are %j', async (texts, values) => {
  expect(await convertAll('number', texts)).toEqual(values);
});

test.each([
  [
    'number',
    ['1.234', '12.345', '1.234.567'],
    /line 4.*"1.234" above it may have been misread; pass decimal/,
  ],
  ['number', ['1,5', '1.234', '2.5'], /may have been misread/],
  ['number', ['5 EUR', '5 USD'], /another currency/],
  ['number', ['NA'], /the type 'number\?'/],
  ['percent', ['45%', '45'], /no percent sign/],
  ['date', ['25/03/2025', '03/26/2025', '03/04/2025'], /ambiguous; pass dateOrder/],
])('a %s column of %j throws', async (type, texts, message) => {
  await expect(convertAll(type, texts)).rejects.toThrow(message);
});

test('percentages are exact fractions', async () => {
  expect(await convertAll('percent', ['1.1%', '-3 %', '(2%)', '0'])).toEqual([
    0.011, -0.03, -0.02, 0,
  ]);
});

test('missing values are the usual markers, or those that are given', async () => {
  const usual = ['NA', 'n/a', 'null', 'NONE', '#N/A', '\\N'];
  expect(await convertAll('date?', usual)).toEqual(usual.map(() => undefined));
  expect(await convertAll('string?', usual)).toEqual(usual);
  expect(await convertAll('string?', ['-', 'NA'], { missing: ['-'] })).toEqual([undefined, 'NA']);
  await expect(convertAll('number?', ['NA'], { missing: ['-'] })).rejects.toThrow('not a number');
});

test('rounding a long integer warns once', async () => {
  const warnings = [];
  const listen = (warning) => warnings.push(warning.code);
  process.on('warning', listen);
  await convertAll('number', ['9007199254740992', '9007199254740993', '9007199254740995']);
  await new Promise((resolve) => setImmediate(resolve));
  process.off('warning', listen);
  expect(warnings).toEqual(['ITERLOOM_ROUNDED_INTEGER']);
});

test.each([
  ['2025-03-09 02:30', '2025-03-09T07:30:00.000Z'],
  ['2025-11-02T01:30:00', '2025-11-02T05:30:00.000Z'],
  ['2025-12-31T24:00:00', '2026-01-01T05:00:00.000Z'],
  ['20250325T1015+0100', '2025-03-25T09:15:00.000Z'],
  ['2025-03-25T10:15:00+01:00[Europe/Oslo]', '2025-03-25T09:15:00.000Z'],
  ['-000001-02-03T00:00:00.000Z', '-000001-02-03T00:00:00.000Z'],
])('in New York, %s is %s', async (text, instant) => {
  expect(await convert('date', text, { timeZone: 'America/New_York' })).toEqual(new Date(instant));
});

test('a lone column of numbers has decimal commas', async () => {
  const records = readCsv(Buffer.from('x\n1,5\n2,25\n'), { types: { x: 'number' } });
  expect(await toArray(records)).toEqual([{ x: 1.5 }, { x: 2.25 }]);
});

test('numbers are rounded as Number rounds them', async () => {
  const decimals = fc.stringMatching(/^-?\d{1,10}\.\d{1,10}$/);
  const texts = [
    ...fc.sample(decimals, { seed: 1, numRuns: 2000 }),
    ...fc.sample(fc.double({ noNaN: true }), { seed: 1 }).map(String),
  ];
  expect(await convertAll('number', texts)).toEqual(texts.map(Number));
});

test('a function that throws gives an error with its cause, and a promise is refused', async () => {
  const error = await convert(JSON.parse, '{').catch((thrown) => thrown);
  expect(error).toMatchObject({ code: 'ERR_CSV_VALUE', cause: { name: 'SyntaxError' } });
  await expect(convert(async () => 1, 'a')).rejects.toThrow('must not return a promise');
});

test('a type for a column that the file lacks is an error', async () => {
  const records = readCsv(Buffer.from('a,b\n1,2\n'), { types: { c: 'number' } });
  await expect(toArray(records)).rejects.toThrow('types names "c", but the columns are "a", "b"');
});
