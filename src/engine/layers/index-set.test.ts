import fc from 'fast-check';
import { expect, test } from 'vitest';
import { IndexSet } from './index-set.ts';

test('finds the nearest member on either side', () => {
  const index = fc.oneof(fc.nat(70), fc.nat(3000), fc.nat(200_000));
  fc.assert(
    fc.property(fc.array(index), fc.array(index), (added, probes) => {
      const set = new IndexSet();
      const deleted = added.filter((_, i) => i % 3 === 0);
      for (const n of added) set.add(n);
      for (const n of deleted) set.delete(n);
      const members = added.filter((n) => !deleted.includes(n));
      for (const n of [...probes, ...added]) {
        expect(set.atOrBefore(n)).toBe(Math.max(-1, ...members.filter((m) => m <= n)));
        expect(set.atOrAfter(n)).toBe(Math.min(...members.filter((m) => m >= n)));
      }
    }),
    { seed: 1 },
  );
});
