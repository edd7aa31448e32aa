import type { ProductOptions, ProductRow } from '../../engine/options/factors.ts';
import type { Items } from '../../engine/types.ts';
import { listOf } from '../../errors/check-iterable.ts';
import { badArgument, checkFits, checkInteger } from '../../errors/checks.ts';
import { binomial } from '../../values/exact-integers.ts';
import { followCombination, slotsFor } from './counting.ts';
import { poolsOf } from './pools.ts';

function resolve(name: string, index: number | bigint, count: bigint): bigint {
  if (typeof index !== 'bigint' && !Number.isSafeInteger(index)) {
    const Kind = typeof index === 'number' ? RangeError : TypeError;
    throw badArgument(name, 'index', 'a safe integer or a bigint', index, Kind);
  }
  const place = BigInt(index) + (index < 0 ? count : 0n);
  if (place >= 0n && place < count) return place;
  throw badArgument(name, 'index', `within the ${count} results`, index, RangeError);
}

/** The digits of an index in mixed bases, the most significant first. */
function digitsOf(name: string, index: number | bigint, bases: number[]): number[] {
  const radices = bases.map(BigInt).reverse();
  let rest = resolve(
    name,
    index,
    radices.reduce((count, radix) => count * radix, 1n),
  );
  const digits = radices.map((radix) => {
    const digit = Number(rest % radix);
    rest /= radix;
    return digit;
  });
  return digits.reverse();
}

/**
 * The row of `product(...pools)` at `index`, without the rows before it. A negative index counts
 * from the end.
 *
 * Memory: the whole input.
 *
 * @throws RangeError if there is no such row.
 *
 * @example
 * ```ts
 * import { nthProduct } from 'iterloom';
 *
 * nthProduct([[1, 2], 'abc'], 4); // => [2, 'b']
 * nthProduct([[0, 1]], 5, { repeat: 3 }); // => [1, 0, 1]
 * ```
 */
export function nthProduct<P extends readonly Iterable<unknown>[]>(
  pools: readonly [...P],
  index: number | bigint,
): Items<P>;
export function nthProduct<P extends readonly Iterable<unknown>[], const O extends ProductOptions>(
  pools: readonly [...P],
  index: number | bigint,
  options: O | undefined,
): ProductRow<P, O>;
export function nthProduct(
  pools: readonly Iterable<unknown>[],
  index: number | bigint,
  options: ProductOptions = {},
): unknown[] {
  const name = 'nthProduct';
  const lists = poolsOf(name, pools, options);
  const digits = digitsOf(
    name,
    index,
    lists.map((list) => list.length),
  );
  return lists.map((list, place) => list[digits[place]]);
}

/**
 * The result of `permutations(pool, r)` at `index`, without those before it. A negative index
 * counts from the end.
 *
 * Memory: the whole input.
 *
 * @throws RangeError if there is no such result.
 *
 * @example
 * ```ts
 * import { nthPermutation } from 'iterloom';
 *
 * nthPermutation('abcd', 2, 5); // => ['b', 'd']
 * nthPermutation('abc', undefined, -1n); // => ['c', 'b', 'a']
 * ```
 */
export function nthPermutation<T>(
  pool: Iterable<T>,
  r: number | undefined,
  index: number | bigint,
): T[] {
  const name = 'nthPermutation';
  if (r !== undefined) checkInteger(name, 'r', r);
  const left = listOf(name, 'pool', pool);
  const n = left.length;
  // With too large an `r`, the last base is 0 and there are no results.
  const bases = Array.from({ length: Math.min(r ?? n, n + 1) }, (_, place) => n - place);
  return digitsOf(name, index, bases).map((digit) => left.splice(digit, 1)[0]);
}

function combinationAt<T>(
  name: string,
  pool: Iterable<T>,
  r: number,
  index: number | bigint,
  replaces: boolean,
): T[] {
  checkInteger(name, 'r', r);
  if (replaces) checkFits(name, 'r', r);
  const items = listOf(name, 'pool', pool);
  let rest = resolve(name, index, binomial(slotsFor(items.length, r, replaces), BigInt(r)));
  const row: T[] = [];
  followCombination(items.length, r, replaces, (at, ways) => {
    const isTaken = rest < ways;
    if (isTaken) row.push(items[at]);
    else rest -= ways;
    return isTaken;
  });
  return row;
}

/**
 * The result of `combinations(pool, r)` at `index`, without those before it. A negative index
 * counts from the end.
 *
 * Memory: the whole input.
 *
 * @throws RangeError if there is no such result.
 *
 * @example
 * ```ts
 * import { nthCombination } from 'iterloom';
 *
 * nthCombination('abcd', 2, 3); // => ['b', 'c']
 * ```
 */
export function nthCombination<T>(pool: Iterable<T>, r: number, index: number | bigint): T[] {
  return combinationAt('nthCombination', pool, r, index, false);
}

/**
 * The result of `combinationsWithReplacement(pool, r)` at `index`, without those before it. A
 * negative index counts from the end.
 *
 * Memory: the whole input.
 *
 * @throws RangeError if there is no such result.
 *
 * @example
 * ```ts
 * import { nthCombinationWithReplacement } from 'iterloom';
 *
 * nthCombinationWithReplacement('abc', 2, 3); // => ['b', 'b']
 * ```
 */
export function nthCombinationWithReplacement<T>(
  pool: Iterable<T>,
  r: number,
  index: number | bigint,
): T[] {
  return combinationAt('nthCombinationWithReplacement', pool, r, index, true);
}
