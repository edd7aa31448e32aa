import fc from 'fast-check';
import { toArray } from 'iterloom';
import { expect } from 'vitest';
import { expectReleased, spy } from './spy.ts';

/** Short arrays of small numbers, so that repeats and runs are common. */
export const smallArrays = fc.array(fc.nat(5), { maxLength: 14 });

/**
 * Checks that `operator(source, ...args)` yields what `model(items, ...args)` returns, from a sync
 * and an async source, and releases it.
 */
export function expectModel(operator, model, ...args: fc.Arbitrary<unknown>[]) {
  const agrees = async (items, ...values) => {
    for (const isAsync of [false, true]) {
      const source = spy(items, { isAsync });
      expect(await toArray(operator(source, ...values))).toEqual(model(items, ...values));
      expectReleased(source);
    }
  };
  return fc.assert(fc.asyncProperty(smallArrays, ...args, agrees));
}

export const upTo = (length) => Array.from({ length }, (_, index) => index);
