import type { ProductOptions } from '../../engine/options/factors.ts';
import { keying } from '../../engine/options/keying.ts';
import type { EqualityOptions } from '../../engine/types.ts';
import { listOf } from '../../errors/check-iterable.ts';
import { describe } from '../../errors/checks.ts';
import { sameness } from '../../values/equal-to.ts';
import { safeNumber } from '../../values/exact-integers.ts';
import { followCombination } from './counting.ts';
import { poolsOf } from './pools.ts';

/** Options of the functions that find the index of a combinatorial result. */
export interface RankOptions<B extends boolean = boolean> extends EqualityOptions {
  /** Gives the index as a bigint, which has no limit. Default false. */
  bigint?: B | undefined;
}

/** The index of a combinatorial result: a bigint if the option `bigint` is `B` and true. */
export type Rank<B extends boolean> = B extends true ? bigint : number;

/** Gives the index of `row`, and throws `misfit(item)` for an item that cannot come next. */
type Ranker = (
  row: unknown[],
  same: (a: unknown, b: unknown) => boolean,
  misfit: (item: unknown) => Error,
) => bigint;

function rank<B extends boolean>(
  name: string,
  element: Iterable<unknown>,
  options: RankOptions<B>,
  ranker: Ranker,
): Rank<B> {
  const { byValue } = keying(name, options, { isAsync: false });
  const misfit = (item: unknown): Error =>
    new RangeError(`${name}: element is not among the results, as ${describe(item)} does not fit`);
  const index = ranker(listOf(name, 'element', element), sameness(byValue), misfit);
  return (options.bigint ? index : safeNumber(name, index, '{ bigint: true }')) as Rank<B>;
}

function combinationRanker(items: unknown[], replaces: boolean): Ranker {
  return (row, same, misfit) => {
    let [index, place] = [0n, 0];
    const isFound = followCombination(items.length, row.length, replaces, (at, ways) => {
      const isTaken = same(items[at], row[place]);
      if (isTaken) place++;
      else index += ways;
      return isTaken;
    });
    if (isFound) return index;
    throw misfit(row[place]);
  };
}

/**
 * The first index of `element` in `product(...pools)`, without generating the results.
 *
 * Memory: the whole input.
 *
 * @throws RangeError if it is not among them, or the index is past 2^53 without `bigint`.
 *
 * @example
 * ```ts
 * import { productIndex } from 'iterloom';
 *
 * productIndex([2, 'b'], [[1, 2], 'abc']); // => 4
 * productIndex([1, 0, 1], [[0, 1]], { repeat: 3 }); // => 5
 * ```
 */
export function productIndex<B extends boolean = false>(
  element: Iterable<unknown>,
  pools: Iterable<Iterable<unknown>>,
  options: RankOptions<B> & ProductOptions = {},
): Rank<B> {
  const name = 'productIndex';
  const lists = poolsOf(name, pools, options);
  return rank(name, element, options, (row, same, misfit) => {
    if (row.length !== lists.length) {
      throw new RangeError(`${name}: element has ${row.length} items for ${lists.length} pools`);
    }
    return lists.reduce((index, list, place) => {
      const digit = list.findIndex((item) => same(item, row[place]));
      if (digit < 0) throw misfit(row[place]);
      return index * BigInt(list.length) + BigInt(digit);
    }, 0n);
  });
}

/**
 * The first index of `element` in `permutations(pool, element.length)`, without generating the results.
 *
 * Memory: the whole input.
 *
 * @throws RangeError if it is not among them, or the index is past 2^53 without `bigint`.
 *
 * @example
 * ```ts
 * import { permutationIndex } from 'iterloom';
 *
 * permutationIndex('bd', 'abcd'); // => 5
 * permutationIndex('cba', 'abc', { bigint: true }); // => 5n
 * ```
 */
export function permutationIndex<B extends boolean = false>(
  element: Iterable<unknown>,
  pool: Iterable<unknown>,
  options: RankOptions<B> = {},
): Rank<B> {
  const name = 'permutationIndex';
  const left = listOf(name, 'pool', pool);
  return rank(name, element, options, (row, same, misfit) =>
    row.reduce((index: bigint, wanted) => {
      const base = BigInt(left.length);
      const digit = left.findIndex((item) => same(item, wanted));
      if (digit < 0) throw misfit(wanted);
      left.splice(digit, 1);
      return index * base + BigInt(digit);
    }, 0n),
  );
}

/**
 * The first index of `element` in `combinations(pool, element.length)`, without generating the results.
 *
 * Memory: the whole input.
 *
 * @throws RangeError if it is not among them, or the index is past 2^53 without `bigint`.
 *
 * @example
 * ```ts
 * import { combinationIndex } from 'iterloom';
 *
 * combinationIndex('bc', 'abcd'); // => 3
 * ```
 */
export function combinationIndex<B extends boolean = false>(
  element: Iterable<unknown>,
  pool: Iterable<unknown>,
  options: RankOptions<B> = {},
): Rank<B> {
  const name = 'combinationIndex';
  return rank(name, element, options, combinationRanker(listOf(name, 'pool', pool), false));
}

/**
 * The first index of `element` in `combinationsWithReplacement(pool, element.length)`,
 * without generating the results.
 *
 * Memory: the whole input.
 *
 * @throws RangeError if it is not among them, or the index is past 2^53 without `bigint`.
 *
 * @example
 * ```ts
 * import { combinationWithReplacementIndex } from 'iterloom';
 *
 * combinationWithReplacementIndex('bb', 'abc'); // => 3
 * ```
 */
export function combinationWithReplacementIndex<B extends boolean = false>(
  element: Iterable<unknown>,
  pool: Iterable<unknown>,
  options: RankOptions<B> = {},
): Rank<B> {
  const name = 'combinationWithReplacementIndex';
  return rank(name, element, options, combinationRanker(listOf(name, 'pool', pool), true));
}
