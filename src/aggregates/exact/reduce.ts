import { deepCopy } from '../../collections/copier.ts';
import { checkFunction, checkOptionalFunction, checkOptions } from '../../errors/checks.ts';
import type { Aggregator } from '../../operators/records/aggregator.ts';
import { identity } from '../../values/ordering.ts';

/** Options of the aggregator `reduce`. */
export interface ReduceOptions<U> {
  /** Joins the totals of two parts of the input. Partial results need it. */
  merge?: ((earlier: U, later: U) => U) | undefined;
}

/**
 * Folds the items into one value with `fn(total, item)`. Each key starts from its own deep copy of
 * `initial`, so `fn` may change the total. Class instances are not copied: for those, pass a
 * function that makes the initial value.
 *
 * Memory: one total.
 *
 * @example
 * ```ts
 * import { aggregate } from 'iterloom';
 * import * as agg from 'iterloom/aggregates';
 *
 * aggregate([2, 3, 4], agg.reduce((product, n) => product * n, 1)); // => 24
 * ```
 */
export function reduce<T, U>(
  fn: (total: U, item: T) => U,
  initial: U | (() => U),
  options?: ReduceOptions<U>,
): Aggregator<T, NoInfer<U>>;
export function reduce(
  fn: (total: unknown, item: unknown) => unknown,
  ...rest: [initial?: unknown, options?: ReduceOptions<unknown> | undefined]
): Aggregator<unknown, unknown> {
  const [initial, options = {}] = rest;
  checkFunction('reduce', 'fn', fn);
  if (rest.length === 0) throw new TypeError('reduce: expected an initial value after fn');
  checkOptions('reduce', options);
  const { merge } = options;
  checkOptionalFunction('reduce', 'merge', merge);
  return {
    name: 'reduce',
    start: typeof initial === 'function' ? (initial as () => unknown) : () => deepCopy(initial),
    add: (total, item) => fn(total, item),
    finish: identity,
    ...(merge && { merge: (earlier, later) => merge(earlier, later) }),
  };
}
