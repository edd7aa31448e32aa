import { open } from '../../engine/open.ts';
import { visit } from '../../engine/shapes/terminal.ts';
import type { Source, Value } from '../../engine/types.ts';
import { checkSize } from '../../errors/check-size.ts';
import { Total } from '../../values/total.ts';

/** A sum of values this many times smaller stands in for one that has overflowed. */
export const SHRINK = 2 ** 64;

/**
 * The arithmetic mean of numbers or of bigints, as a number, from a sum as accurate as `sum`'s.
 *
 * Memory: O(1).
 *
 * @throws TooShortError if there is no item.
 * @throws TypeError unless the items are all numbers or all bigints.
 *
 * @example
 * ```ts
 * import { mean } from 'iterloom';
 *
 * mean([1, 2, 6]); // => 3
 * ```
 */
export function mean<S extends Source<number | bigint>>(source: S): Value<S, number> {
  const total = new Total('mean');
  const tally = { count: 0, shrunk: 0 };
  return visit(
    open('mean', source),
    (item) => {
      total.add(item);
      tally.count++;
      tally.shrunk += Number(item) / SHRINK;
    },
    () => meanOf(Number(total.value()), tally.shrunk, tally.count),
  );
}

export function meanOf(sum: number, shrunk: number, count: number): number {
  checkSize('mean', count, 1);
  return Number.isFinite(sum) ? sum / count : (shrunk / count) * SHRINK;
}
