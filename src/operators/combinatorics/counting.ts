import { checkIterable } from '../../errors/check-iterable.ts';

/** A sync iterable argument as a new array. */
export function listOf<T>(name: string, param: string, items: Iterable<T>): T[] {
  checkIterable(name, param, items);
  return [...items];
}

/** The ways to pick `k` of `n`. Once it passes `limit`, some count above that is given at once. */
export function binomial(n: bigint, k: bigint, limit = Infinity): bigint {
  if (k > n) return k > 0n ? 0n : 1n;
  let ways = 1n;
  for (let i = 0n; i < k && i < n - k && !(ways > limit); i++) ways = (ways * (n - i)) / (i + 1n);
  return ways;
}

/** An exact result as a number. `remedy` says how to get a bigint. */
export function safeNumber(name: string, value: bigint, remedy: string): number {
  if (value <= Number.MAX_SAFE_INTEGER) return Number(value);
  throw new RangeError(`${name}: the result is past 2^53; pass ${remedy}`);
}

/**
 * Follows one combination of `r` of `n` items, asking `takes` whether each item in turn comes next,
 * given the number of combinations left in which it does. Tells whether `r` items were taken.
 */
export function followCombination(
  n: number,
  r: number,
  replaces: boolean,
  takes: (index: number, ways: bigint) => boolean,
): boolean {
  let slots = slotsFor(n, r, replaces);
  let ways = binomial(slots, BigInt(r));
  for (let index = 0; r > 0 && ways > 0n; slots--) {
    const withIt = (ways * BigInt(r)) / slots;
    const isTaken = takes(index, withIt);
    ways = isTaken ? withIt : ways - withIt;
    if (isTaken) r--;
    if (!isTaken || !replaces) index++;
  }
  return r === 0;
}

/** Picking `r` of `n` with replacement is picking `r` of `n + r − 1` without. */
export const slotsFor = (n: number, r: number, replaces: boolean): bigint =>
  BigInt(replaces ? n + r - 1 : n);
