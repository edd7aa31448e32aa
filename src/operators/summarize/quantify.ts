import { open } from '../../engine/open.ts';
import { DONE, type Signal } from '../../engine/signals.ts';
import type { Terminal } from '../../engine/steps/stepper.ts';
import { finish } from '../../engine/steps/terminal.ts';
import { judged } from '../../engine/steps/verdicts.ts';
import type { Item, Source, Value, Verdict } from '../../engine/types.ts';

class QuantifyTerminal<T, R> implements Terminal<T, R> {
  private count = 0;

  constructor(
    private readonly test: (item: T) => unknown,
    private readonly limit: number,
    private readonly answer: (count: number) => R,
  ) {}

  step(item: T): Signal | void {
    const { test } = this;
    if (test(item) && ++this.count > this.limit) return DONE;
  }

  result(): R {
    return this.answer(this.count);
  }
}

/** Counts the items that pass, and stops once there are more than `limit`. */
export function countPassing<S extends Source, R>(
  name: string,
  source: S,
  pred: (item: Item<S>) => unknown,
  limit: number,
  answer: (count: number) => R,
): Value<S, R> {
  const [input, test] = judged(name, 'pred', pred, open(name, source));
  return finish(input, new QuantifyTerminal(test, limit, answer));
}

/**
 * Counts the items that pass `pred`, or are truthy.
 *
 * Memory: O(1).
 *
 * @tasks count matching items, count if
 *
 * @example
 * ```ts
 * import { quantify } from 'iterloom';
 *
 * quantify([1, 4, 6], (n) => n % 2 === 0); // => 2
 * ```
 */
export function quantify<S extends Source, R = never>(
  source: S,
  pred: (item: Item<S>) => Verdict<S, R> = Boolean,
): Value<S, number> {
  return countPassing('quantify', source, pred, Infinity, (count) => count);
}
