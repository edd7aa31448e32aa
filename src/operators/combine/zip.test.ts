import fc from 'fast-check';
import { take, toArray, zip, zipBroadcast, zipEqual, zipLongest, zipOffset } from 'iterloom';
import { expect, test } from 'vitest';
import { expectReleased, spy } from '../../../test/support/spy.ts';

test('rows reach the shortest or the longest source', () => {
  fc.assert(
    fc.property(fc.array(fc.array(fc.nat()), { minLength: 1 }), (columns) => {
      const lengths = columns.map((column) => column.length);
      const rows = (length) =>
        Array.from({ length }, (_, i) => columns.map((column) => column[i] ?? '-'));
      expect([...zip(...columns)]).toEqual(rows(Math.min(...lengths)));
      expect([...zipLongest(...columns, { fill: '-' })]).toEqual(rows(Math.max(...lengths)));
    }),
  );
});

test('no sources make no rows', () => {
  expect([...zip(), ...zipEqual(), ...zipLongest(), ...zipBroadcast([])]).toEqual([]);
});

test('zipEqual names the source that ended, and closes the other', () => {
  const longer = spy([1, 2, 3]);
  expect(() => [...zipEqual(longer, [1])]).toThrow('source 2 ended before source 1');
  expectReleased(longer);
});

test('zipOffset needs an integer for each source', () => {
  expect(() => zipOffset([1], [2])).toThrow('offsets must be an array');
  expect(() => zipOffset([1], [2], { offsets: [0] })).toThrow(RangeError);
  expect(() => zipOffset([1], { offsets: [0.5] })).toThrow(RangeError);
});

test('zipBroadcast repeats strings, bytes and plain values, and closes its sources', async () => {
  const bytes = new Uint8Array(2);
  const source = spy([1, 2], { isAsync: true });
  const rows = zipBroadcast(['ab', source, bytes, null]);
  expect(await toArray(take(rows, 1))).toEqual([['ab', 1, bytes, null]]);
  expectReleased(source);
});
