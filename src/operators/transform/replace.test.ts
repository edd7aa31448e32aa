import fc from 'fast-check';
import { replace } from 'iterloom';
import { expect, test } from 'vitest';
import { expectModel, smallArrays } from '../../../test/support/models.ts';
import { expectReleased, spy } from '../../../test/support/spy.ts';

const hasEvenSum = (...window) => window.reduce((a, b) => a + b) % 2 === 0;

test('replaces matches from the left, without overlap, up to count', () =>
  expectModel(
    (source, substitutes, options) => replace(source, hasEvenSum, substitutes.values(), options),
    (items, substitutes, { count = Infinity, windowSize = 1 }) => {
      const result = [];
      for (let i = 0; i < items.length;) {
        const isMatch = hasEvenSum(...items.slice(i, i + windowSize)) && count-- > 0;
        result.push(...(isMatch ? substitutes : [items[i]]));
        i += isMatch ? windowSize : 1;
      }
      return result;
    },
    smallArrays,
    fc.record(
      { count: fc.nat(3), windowSize: fc.integer({ min: 1, max: 4 }) },
      { requiredKeys: [] },
    ),
  ));

test('owns its substitutes, and reads none at the call', () => {
  const substitutes = spy([1]);
  replace([0], () => true, substitutes).return();
  expect(substitutes.state.asks).toBe(0);
  expectReleased(substitutes);
});
