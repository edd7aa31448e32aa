import fc from 'fast-check';
import { peekable, range, slice } from 'iterloom';
import { expect, test } from 'vitest';

const bound = fc.option(fc.integer({ min: -12, max: 12 }), { nil: undefined });

test('peekSlice gives what slice would, and consumes nothing', () =>
  fc.assert(
    fc.property(fc.nat(10), bound, bound, fc.constantFrom(1, 2, -1, -3), (length, ...args) => {
      const items = peekable(range(length));
      expect(items.peekSlice(...args)).toEqual([...slice(range(length), ...args)]);
      expect([...items]).toEqual([...range(length)]);
    }),
  ));
