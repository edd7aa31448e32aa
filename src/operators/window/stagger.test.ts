import fc from 'fast-check';
import { stagger } from 'iterloom';
import { expect, test } from 'vitest';

test('neighbouring offsets give the rows that the same offsets give in reverse', () => {
  const inputs = [
    fc.array(fc.nat()),
    fc.integer({ min: -5, max: 2 }),
    fc.integer({ min: 2, max: 6 }),
  ];
  fc.assert(
    fc.property(...inputs, (items, least, length) => {
      const offsets = Array.from({ length }, (_, i) => least + i);
      const mirrored = [...stagger(items, { offsets: offsets.toReversed(), fill: 'x' })];
      expect([...stagger(items, { offsets, fill: 'x' })]).toEqual(
        mirrored.map((row) => row.reverse()),
      );
    }),
  );
});
