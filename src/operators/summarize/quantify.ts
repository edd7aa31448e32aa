import { immediate } from '../../engine/callbacks.ts';
import { open } from '../../engine/open.ts';
import { visit } from '../../engine/shapes/terminal.ts';
import type { Item, Predicate, Source, Value } from '../../engine/types.ts';
import { checkFunction } from '../../errors/checks.ts';

/** Counts the items that pass, and stops once there are more than `limit`. */
export function countPassing<S extends Source, R>(
  name: string,
  source: S,
  pred: (item: Item<S>) => unknown,
  limit: number,
  answer: (count: number) => R,
): Value<S, R> {
  checkFunction(name, 'pred', pred);
  const input = open(name, source);
  const test = immediate(name, 'pred', pred, input);
  let count = 0;
  return visit(
    input,
    (item) => Boolean(test(item)) && ++count > limit,
    () => answer(count),
  );
}

/**
 * Counts the items that pass `pred`, or are truthy.
 *
 * Memory: O(1).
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
  pred: Predicate<Item<S>, R> = Boolean,
): Value<S, number> {
  return countPassing('quantify', source, pred, Infinity, (count) => count);
}
