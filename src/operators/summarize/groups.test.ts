import fc from 'fast-check';
import { countBy, groupBy, sumBy } from 'iterloom';
import { deepEqual, equals, hash } from 'iterloom/collections';
import { expect, test } from 'vitest';

const part = fc.constantFrom(0, -0, 1, '1', NaN, undefined, null, 2n ** 70n, [1], { a: 1 });

test('tuples as keys are grouped by value, however often they come', () => {
  const keys = fc.array(fc.array(part, { minLength: 1, maxLength: 3 }), { minLength: 300 });
  fc.assert(
    fc.property(keys, (items) => {
      const counts = [];
      for (const key of items) {
        const found = counts.find(([other]) => deepEqual(other, key));
        if (found) found[1]++;
        else counts.push([key, 1]);
      }
      expect([...countBy(items, (key) => [...key])]).toEqual(counts);
    }),
    { numRuns: 20 },
  );
});

test('more pairs than are remembered are all found again', () => {
  const items = Array.from({ length: 15_000 }, (_, i) => i % 5000);
  const totals = sumBy(items, (n) => [n % 100, Math.floor(n / 100)], Number);
  expect([...totals.values()]).toEqual(items.slice(0, 5000).map((n) => 3 * n));
});

test('an array with an equality of its own is no plain pair', () => {
  const special = Object.assign([1, 2], { [equals]: () => false, [hash]: () => 0 });
  const groups = groupBy([[1, 2], [1, 2], [1, 2], special], (key) => key);
  expect([...groups.values()].map((group) => group.length)).toEqual([3, 1]);
});
