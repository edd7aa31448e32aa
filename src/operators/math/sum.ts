import { open } from '../../engine/open.ts';
import type { Terminal } from '../../engine/steps/stepper.ts';
import { finish } from '../../engine/steps/terminal.ts';
import type { Item, Source, Value } from '../../engine/types.ts';
import { Total } from '../../values/total.ts';
import { valuesOf } from './values-of.ts';

export class SumTerminal implements Terminal<unknown, number | bigint> {
  private readonly total: Total;

  constructor(name: string) {
    this.total = new Total(name);
  }

  step(item: unknown): void {
    this.total.add(item);
  }

  result(): number | bigint {
    return this.total.value();
  }
}

/**
 * Adds up numbers, without letting rounding errors build up, or bigints. With no item there is no
 * type to go by, and the result is the number 0: prepend `0n` to bigints that may be none.
 *
 * Memory: O(1).
 *
 * @throws TypeError unless the items are all numbers or all bigints.
 *
 * @tasks total, add up numbers
 *
 * @example
 * ```ts
 * import { sum } from 'iterloom';
 *
 * sum([0.1, 0.2, 0.3]); // => 0.6
 * sum([1n, 2n]); // => 3n
 * ```
 */
export function sum<S extends Source<number>>(source: S): Value<S, number>;
/** With `value`, adds up what it gives for each item. */
export function sum<S extends Source, N extends number | bigint = number>(
  source: S,
  value: (item: Item<S>) => N,
): Value<S, N extends bigint ? bigint : number>;
export function sum<S extends Source<bigint>>(source: S): Value<S, bigint>;
export function sum(source: Source, value?: unknown): unknown {
  return finish(valuesOf(open('sum', source), value), new SumTerminal('sum'));
}
