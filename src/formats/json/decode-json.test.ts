import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chunkLengths, cut, RUNS } from '../../../test/support/chunking.ts';
import { decodeJsonArray, decodeNdjson } from '../index.ts';

const path = ['data', 'items'];

const documents = fc
  .tuple(
    fc.array(fc.jsonValue({ stringUnit: 'binary', maxDepth: 3 }), { maxLength: 4 }),
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom('', ' ', '\t'),
  )
  .map(([items, other, indent]) =>
    JSON.stringify(
      { items: other, data: { a: other, items, z: other }, z: other },
      undefined,
      indent,
    ),
  );

const outcomeOf = (read) => {
  try {
    const items = read();
    return Array.isArray(items) ? items : 'refused';
  } catch {
    return 'refused';
  }
};

test('agrees with JSON.parse, also on damaged documents', { timeout: 600_000 }, () => {
  const damage = fc.option(
    fc.tuple(fc.nat(), fc.nat(2), fc.constantFrom('', ...'"\\,:[]{}0e- \n')),
    { freq: 2 },
  );
  const property = fc.property(documents, damage, chunkLengths, (whole, change, lengths) => {
    const characters = [...whole];
    if (change) characters.splice(change[0] % characters.length, change[1], change[2]);
    const text = characters.join('');
    const actual = outcomeOf(() => [
      ...decodeJsonArray(cut(text, lengths), { path, bigint: false, encoding: 'utf-8' }),
    ]);
    const expected = outcomeOf(() => JSON.parse(text).data.items);
    expect(actual).toEqual(expected);
  });
  fc.assert(property, RUNS);
});

test.each([
  ['[1,\n2', {}, /line 2, position 5: the JSON is cut short/],
  ['', {}, /cut short/],
  ['[1,\n{"a":\n1 2}]', {}, /line 3, position 12: element 2 is not valid JSON/],
  ['[1,]', {}, /position 3: .*expected a value, got "]"/],
  ['[1]\n[2]', {}, /NDJSON/],
  ['{"a":[]}', {}, /not an array; pass path/],
  ['{"data":{"rows":[]}}', { path }, /lacks the key "items" of path; it has "rows"/],
  ['{"data":{"items":null}}', { path }, /\["data","items"\] is not an array/],
  ['{"a":[],"a":[]}', { path: ['a'] }, /appears twice/],
  [`{"a":${'['.repeat(2000)}`, { path }, /nested more than 1000 deep/],
  ['["long text"]', { maxElementLength: 5 }, /longer than maxElementLength/],
  ['[NaN]', {}, /nonFinite: true/],
])('refuses %j', (text, options, message) => {
  expect(() => [...decodeJsonArray(text, options)]).toThrow(message);
});

test('a number that the end may have cut is not given', () => {
  const elements = decodeJsonArray('[1,23');
  expect(elements.next().value).toBe(1);
  expect(() => elements.next()).toThrow('cut short');
});

test("reads Python's numbers, and leaves strings alone", () => {
  const line = '{"a":NaN,"b":[-Infinity,Infinity,9007199254740993],"c":"NaN \\" Infinity"}';
  const record = { a: NaN, b: [-Infinity, Infinity, 9007199254740993n], c: 'NaN " Infinity' };
  const options = { nonFinite: true, bigint: true };
  expect([...decodeNdjson(line, options), ...decodeJsonArray(`[${line}]`, options)]).toEqual([
    record,
    record,
  ]);
  expect(() => [...decodeNdjson('[1Infinity]', options)]).toThrow('not valid JSON');
});

test.each(['[\n  1\n]', '[{\n"a":1}]', '[{"a":1},\n{"a":2}]'])(
  'NDJSON that is %j points to the array reader',
  (text) => {
    expect(() => [...decodeNdjson(text)]).toThrow('decodeJsonArray');
  },
);
