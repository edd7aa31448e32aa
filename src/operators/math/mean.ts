import { open } from '../../engine/open.ts';
import type { Terminal } from '../../engine/steps/stepper.ts';
import { finish } from '../../engine/steps/terminal.ts';
import type { Item, Source, Value } from '../../engine/types.ts';
import { checkSize } from '../../errors/check-size.ts';
import { Total } from '../../values/total.ts';
import { valuesOf } from './values-of.ts';

/** A sum of the values times this stands in for one that has overflowed. */
export const SHRINK = 2 ** -64;

class MeanTerminal implements Terminal<unknown, number> {
  private readonly total = new Total('mean');
  private count = 0;
  private shrunk = 0;

  step(item: unknown): void {
    this.total.add(item);
    this.count++;
    this.shrunk += (typeof item === 'number' ? item : Number(item)) * SHRINK;
  }

  result(): number {
    checkSize('mean', this.count, 1);
    return meanOf(Number(this.total.value()), this.shrunk, this.count);
  }
}

/**
 * The arithmetic mean of numbers or of bigints, as a number, from a sum as accurate as `sum`'s.
 *
 * Memory: O(1).
 *
 * @throws TooShortError if there is no item.
 * @throws TypeError unless the items are all numbers or all bigints.
 *
 * @tasks average
 *
 * @example
 * ```ts
 * import { mean } from 'iterloom';
 *
 * mean([1, 2, 6]); // => 3
 * ```
 */
export function mean<S extends Source>(
  source: S,
  value: (item: Item<S>) => number | bigint,
): Value<S, number>;
/** Without `value`, the items are the numbers. */
export function mean<S extends Source<number | bigint>>(source: S): Value<S, number>;
export function mean(source: Source, value?: unknown): unknown {
  return finish(valuesOf(open('mean', source), value), new MeanTerminal());
}

export function meanOf(sum: number, shrunk: number, count: number): number {
  return Number.isFinite(sum) ? sum / count : shrunk / count / SHRINK;
}
