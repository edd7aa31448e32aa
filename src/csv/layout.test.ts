import { PassThrough } from 'node:stream';
import { expect, test } from 'vitest';
import { toArray } from '../index.ts';
import { readCsv } from './index.ts';

const read = (text, options?) => toArray(readCsv(Buffer.from(text), options));

const TABLE = 'Date,Text,Amount\n2025-03-01,tea,5\n2025-03-02,bus,6\n';
const RECORDS = [
  { Date: '2025-03-01', Text: 'tea', Amount: '5' },
  { Date: '2025-03-02', Text: 'bus', Amount: '6' },
];

test.each([
  ['details without a blank row', `Account,12345\nOwner,Ada\n${TABLE}`],
  ['padded details', `Account,A-1,\nOwner,Ada,\n,,\n${TABLE}`],
  ['details as wide as the table', `Account,12345,EUR\nPeriod,2025-03-01,2025-03-31\n\n${TABLE}`],
  ['details wider than the table', `From,2025-03-01,to,2025-03-31\n\n${TABLE}`],
  [
    'many details',
    `${Array.from({ length: 80 }, (_, at) => `Key ${at}:,${at}\n`).join('')}\n${TABLE}`,
  ],
  ['a comment as wide as the table', `# made by a, b, c\n${TABLE}`],
  ['a comment with a quote', `# size,"5\n${TABLE}`],
  ['hundreds of comments', '# a note, and more\n'.repeat(500) + TABLE],
  ['notes', `${TABLE}\nSource: a bank\n\n"All amounts, in euros"\n`],
  ['padded notes', `${TABLE},,\nSource: a bank,,\n`],
])('skips %s', async (_, text) => {
  expect(await read(text)).toEqual(RECORDS);
  expect(await read(text.replaceAll(',', ';').replaceAll('\n', '\r\n'))).toEqual(RECORDS);
});

test.each([
  [
    '#,name\n#1,Ada\n2,Bo\n',
    [
      { '#': '#1', name: 'Ada' },
      { '#': '2', name: 'Bo' },
    ],
  ],
  ['# a logger\n#t,v\n1,2\n', [{ '#t': '1', v: '2' }]],
  [
    'name,city\nAda,\n\nBo,\n',
    [
      { name: 'Ada', city: '' },
      { name: 'Bo', city: '' },
    ],
  ],
  [
    'k,v\na,b\n\nc,d\n5,6\n',
    [
      { k: 'a', v: 'b' },
      { k: 'c', v: 'd' },
      { k: '5', v: '6' },
    ],
  ],
  ['site,10,20,30\nA,4,1,7\n', [{ site: 'A', 10: '4', 20: '1', 30: '7' }]],
  [',a\n0,1\n', [{ '': '0', a: '1' }]],
  ['a,b,\n1,2,3\n', [{ a: '1', b: '2', column_3: '3' }]],
  ['a,a,a_2\n1,2,3\n', [{ a: '1', a_3: '2', a_2: '3' }]],
  ['id,text\n1,"hello\nworld, again"\n', [{ id: '1', text: 'hello\nworld, again' }]],
])('loses nothing of %j', async (text, records) => {
  expect(await read(text)).toEqual(records);
});

test.each([
  ['Ada,1985\nBo,1990\n', /header: false if/],
  ['2025-03-01,Bakery,-4.50\n', /header: false if/],
  ['Export\n\n2025-03-01,5\n2025-03-02,6\n', /header: false if/],
  ['Account,7,,\nwho,what,where,why\na,b,c,d\n', /pass skip: 1/],
  ['x y\n1.5 2\n3 4.25\n', /delimiter: ' '/],
  [`${TABLE}\n2025-03-0`, /expected 3 fields, got 1/],
  [`${TABLE}\nA note\n2025-03-03,tea,5\n`, /line 5: expected 3 fields/],
  [`${TABLE}# a remark\n`, /comment: '#'/],
])('refuses %j', (text, message) => expect(read(text)).rejects.toThrow(message));

test.each([
  [{ skipFooter: 1 }, `${TABLE}Total,11\n\n`],
  [{ skipFooter: 2 }, `${TABLE}"Total" is,11\n\nA note\n`],
  [{ comment: '//' }, `// "a\n${TABLE.replace('5\n', '5\n// b,c\n')}// end`],
  [{ columns: ['Date', 'Text', 'Amount'], header: true }, `A title\n${TABLE.toLowerCase()}`],
])('%j reads %j', async (options, text) => {
  expect(await read(text, options)).toEqual(RECORDS);
});

test('fields that hold what looks like records are fine in a file that has several', async () => {
  const text = `id,text\n1,"a\n2,b"\n${'3,c\n'.repeat(50)}4,"d\n5,e"\n`;
  expect(await toArray(readCsv([...text]))).toHaveLength(52);
});

test('header says whether the first row is one', async () => {
  expect(await read('7,3\n5,9\n', { header: true })).toEqual([{ 7: '5', 3: '9' }]);
  expect(await read('Export\n\n7,3\n', { header: false })).toEqual([
    { column_1: '7', column_2: '3' },
  ]);
});

test('a nameless column whose first value comes late is added from there on', async () => {
  const records = await read(`a,,,b\n${'1,,,2\n'.repeat(300)}1,,x,2\n`);
  expect([records[0], records[300]]).toEqual([
    { a: '1', b: '2' },
    { a: '1', column_3: 'x', b: '2' },
  ]);
});

test('escape takes the meaning from quotes, delimiters and line ends', async () => {
  const text = 'a,b\nx\\,y\\\nz,"C:\\data\\\\"\n1\n';
  const errors = [];
  const records = await read(text, { escape: '\\', onError: (error) => errors.push(error.line) });
  expect([records, errors]).toEqual([[{ a: 'x,y\nz', b: 'C:\\data\\' }], [4]]);
});

test('select gives just those columns, in that order', async () => {
  const [record] = await read(TABLE, { select: ['amount', 'Date'], types: { amount: 'number' } });
  expect(Object.entries(record)).toEqual([
    ['amount', 5],
    ['Date', '2025-03-01'],
  ]);
  await expect(read(TABLE, { select: ['Amuont'] })).rejects.toThrow('the nearest is "Amount"');
});

test('invalid bytes below a title are reported as such', async () => {
  const bytes = Buffer.from('Report\nname;Größe\nAda;5\n', 'latin1');
  await expect(toArray(readCsv(bytes))).rejects.toThrow('line 2 is not valid utf-8');
});

test.each(['id,name\n1,Ada\n', 'Who,Where\nAda,London\n', 'Title\n\nid,name\n1,Ada\n'])(
  'a live stream that starts with %j yields its record while it stays open',
  async (text) => {
    const stream = new PassThrough();
    stream.write(text);
    const records = readCsv(stream);
    expect(Object.values((await records.next()).value)).toContain('Ada');
    await records.return();
  },
);
