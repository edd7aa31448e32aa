import fc from 'fast-check';
import {
  count,
  grayProduct,
  outerProduct,
  partialProduct,
  product,
  range,
  take,
  TooShortError,
} from 'iterloom';
import { expect, test } from 'vitest';

const poolsOf = (min) =>
  fc.array(
    fc.integer({ min, max: 3 }).map((n) => [...range(n)]),
    { maxLength: 3 },
  );
const nested = (pools) =>
  pools.reduce((rows, pool) => rows.flatMap((row) => pool.map((item) => [...row, item])), [[]]);

test('product equals nested loops', () => {
  fc.assert(
    fc.property(poolsOf(0), (pools) => void expect([...product(...pools)]).toEqual(nested(pools))),
  );
});

test('grayProduct has the same rows, each one change from the last', () => {
  fc.assert(
    fc.property(poolsOf(2), (pools) => {
      const rows = [...grayProduct(...pools)];
      expect(rows.toSorted()).toEqual(nested(pools));
      rows
        .slice(1)
        .forEach((row, i) =>
          expect(row.filter((item, at) => item !== rows[i][at])).toHaveLength(1),
        );
    }),
  );
  expect(() => [...grayProduct('ab', 'c')]).toThrow(TooShortError);
});

test.each([product, grayProduct, partialProduct].map((fn) => ({ fn })))(
  '$fn.name repeats one-shot sources',
  ({ fn }) => {
    fc.assert(
      fc.property(poolsOf(2), fc.nat(2), (pools, repeat) => {
        const listed = Array(repeat).fill(pools).flat();
        expect([...fn(...pools.map((pool) => pool.values()), { repeat })].join('|')).toBe(
          [...fn(...listed)].join('|'),
        );
      }),
      { numRuns: 30 },
    );
    expect([...fn()]).toEqual([[]]);
    expect(() => fn('ab', { repeat: -1 })).toThrow(RangeError);
  },
);

test('partialProduct and outerProduct stream an endless source', () => {
  expect([...take(partialProduct('ab', count()), 4)].join(' ')).toBe('a,0 b,0 b,1 b,2');
  expect(
    [
      ...take(
        outerProduct(count(), [1, 10], (x, y) => x * y),
        3,
      ),
    ].join(' '),
  ).toBe('0,0 1,10 2,20');
  expect([...outerProduct([1, 2], [], Math.max)]).toEqual([[], []]);
});
