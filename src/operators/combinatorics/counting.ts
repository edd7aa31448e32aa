import { binomial } from '../../values/exact-integers.ts';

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
