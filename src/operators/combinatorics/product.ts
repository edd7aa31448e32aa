import {
  openFactors,
  type ProductOptions,
  type ProductRow,
  repeated,
} from '../../engine/options/factors.ts';
import { collectAllThen } from '../../engine/shapes/produce.ts';
import type { Combined, Items, Lazy, Source } from '../../engine/types.ts';

function* odometer<T>(pools: T[][]): Generator<T[]> {
  if (pools.some((pool) => pool.length === 0)) return;
  const digits = pools.map(() => 0);
  for (let place = 0; place >= 0;) {
    yield rowOf(pools, digits);
    for (place = pools.length - 1; place >= 0 && ++digits[place] === pools[place].length; place--)
      digits[place] = 0;
  }
}

function* grayCode<T>(pools: T[][]): Generator<T[]> {
  const digits = pools.map(() => 0);
  const steps = pools.map(() => 1);
  for (;;) {
    yield rowOf(pools, digits);
    // The first digit that can move does, and those before it turn round.
    const place = digits.findIndex((digit, i) => digit + steps[i] in pools[i]);
    if (place < 0) return;
    digits[place] += steps[place];
    for (let i = 0; i < place; i++) steps[i] *= -1;
  }
}

function rowOf<T>(pools: T[][], digits: number[]): T[] {
  const row = new Array<T>(pools.length);
  for (let place = 0; place < row.length; place++) row[place] = pools[place][digits[place]];
  return row;
}

/**
 * Yields each way to take one item from each source, as nested loops would: the last varies fastest.
 *
 * Memory: the whole input.
 *
 * @tasks cartesian product, cross join, nested loops, grid search
 *
 * @example
 * ```ts
 * import { product } from 'iterloom';
 *
 * [...product([1, 2], 'ab')]; // => [[1, 'a'], [1, 'b'], [2, 'a'], [2, 'b']]
 * [...product([0, 1], { repeat: 2 })]; // => [[0, 0], [0, 1], [1, 0], [1, 1]]
 * ```
 */
export function product<S extends Source[]>(...sources: S): Lazy<Combined<S>, Items<S>>;
export function product<S extends Source[], const O extends ProductOptions>(
  ...args: [...sources: S, options: O | undefined]
): Lazy<Combined<S>, ProductRow<S, O>>;
export function product(...args: unknown[]): Source {
  const [sources, repeat] = openFactors('product', args);
  return collectAllThen(sources, (pools) => odometer(repeated('product', pools, repeat, 0)));
}

/**
 * Yields the rows of `product` in an order in which each differs from the one before in one place.
 *
 * Memory: the whole input.
 *
 * @throws TooShortError if a source has fewer than two items.
 *
 * @example
 * ```ts
 * import { grayProduct } from 'iterloom';
 *
 * [...grayProduct([1, 2], 'ab')]; // => [[1, 'a'], [2, 'a'], [2, 'b'], [1, 'b']]
 * ```
 */
export function grayProduct<S extends Source[]>(...sources: S): Lazy<Combined<S>, Items<S>>;
export function grayProduct<S extends Source[], const O extends ProductOptions>(
  ...args: [...sources: S, options: O | undefined]
): Lazy<Combined<S>, ProductRow<S, O>>;
export function grayProduct(...args: unknown[]): Source {
  const [sources, repeat] = openFactors('grayProduct', args);
  return collectAllThen(sources, (pools) => grayCode(repeated('grayProduct', pools, repeat, 2)));
}
