import fc from 'fast-check';
import { naturalCompare } from 'iterloom';
import { expect, test } from 'vitest';

test('orders digits by value, however many', () => {
  const names = [
    '',
    '0',
    '00',
    '9',
    'B',
    'a',
    'a01',
    'a1',
    'a01b',
    'a2',
    'a10',
    'a90071992547409921',
    'a90071992547409922',
    'a-',
  ];
  expect(names.toReversed().sort(naturalCompare)).toEqual(names);
});

test('is a total order', () => {
  const text = fc.string({ unit: fc.constantFrom(...'019a.'), maxLength: 5 });
  fc.assert(
    fc.property(fc.array(text), (texts) => {
      texts.sort(naturalCompare);
      texts.forEach((a, i) => {
        for (const b of texts.slice(i)) expect(naturalCompare(a, b)).toBe(a === b ? 0 : -1);
      });
    }),
  );
});

test('orders numbers by value, and arrays item by item', () => {
  const numbers = [-10, -2, 0.25, 0.5, 9n, 10];
  const rows = [[], ['a2'], ['a2', 9, [false]], ['a2', 9, [true]], ['a2', 10], ['a10', 1]];
  for (const list of [numbers, rows]) expect(list.toReversed().sort(naturalCompare)).toEqual(list);
  expect(() => naturalCompare(1, NaN)).toThrow('naturalCompare: cannot order 1 and NaN');
});

test('refuses a mix of kinds', () => {
  expect(() => naturalCompare('a', 1)).toThrow('naturalCompare: b must be a string, got 1');
});
