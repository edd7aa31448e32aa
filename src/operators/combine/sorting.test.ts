import fc from 'fast-check';
import { mergeSorted, sorted, sortTogether, UnequalIterablesError } from 'iterloom';
import { expect, test } from 'vitest';

test('merging equals a stable sort of everything', () => {
  fc.assert(
    fc.property(fc.array(fc.array(fc.nat(50))), fc.boolean(), (sources, reverse) => {
      const options = { key: (n) => n % 7, reverse };
      const merged = mergeSorted(...sources.map((items) => sorted(items, options)), options);
      expect([...merged]).toEqual(sorted(sources.flat(), options));
    }),
  );
});

test('sortTogether passes the chosen columns to key, and cuts to the shortest', () => {
  const columns = ['abcd', [1, 2, 3], [5, 2, 1]];
  expect(sortTogether(columns, { by: [1, -1], key: (a, b) => a * b })[0]).toEqual(['c', 'b', 'a']);
  expect(() => sortTogether(columns, { strict: true })).toThrow(UnequalIterablesError);
  expect(() => sortTogether(columns, { by: [3] })).toThrow(RangeError);
  expect([sortTogether([]), sortTogether([[], []])]).toEqual([[], [[], []]]);
});
