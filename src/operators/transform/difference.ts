import { plainCallback } from '../../engine/callbacks.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { SKIP } from '../../engine/signals.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Stepper } from '../../engine/steps/stepper.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkOptions, describe } from '../../errors/checks.ts';

/** Options of `difference`. */
export interface DifferenceOptions {
  /** If the key is present, the first item is left out, which undoes `accumulate`'s `initial`. */
  initial?: unknown;
}

/** @fusible */
function subtract(a: unknown, b: unknown): unknown {
  if (typeof a === 'number' && typeof b === 'number') return a - b;
  if (typeof a === 'bigint' && typeof b === 'bigint') return a - b;
  throw new TypeError(`difference: cannot subtract ${describe(b)} from ${describe(a)}; pass fn`);
}

class DifferenceStep implements Stepper<unknown> {
  private previous: unknown = undefined;
  private hasPrevious = false;

  constructor(
    private readonly change: typeof subtract,
    private readonly skipsFirst: boolean,
  ) {}

  step(item: unknown): unknown {
    const { previous, change } = this;
    this.previous = item;
    if (this.hasPrevious) return change(item, previous);
    this.hasPrevious = true;
    return this.skipsFirst ? SKIP : item;
  }
}

/**
 * The inverse of `accumulate`: yields the first item, then `fn(item, previous)` for each later
 * one, which subtracts by default.
 *
 * Memory: O(1).
 *
 * @throws TypeError without `fn`, unless the items are all numbers or all bigints.
 *
 * @tasks deltas, change between neighbours
 *
 * @example
 * ```ts
 * import { difference } from 'iterloom';
 *
 * [...difference([1, 3, 6])]; // => [1, 2, 3]
 * [...difference([10, 20, 60], (a, b) => a / b, { initial: 10 })]; // => [2, 3]
 * ```
 */
export function difference<S extends Source, U = Item<S>>(
  source: S,
  fn: ((item: Item<S>, previous: Item<S>) => U) | undefined,
  options: Required<DifferenceOptions>,
): Lazy<S, U>;
export function difference<S extends Source, U = Item<S>>(
  source: S,
  fn?: (item: Item<S>, previous: Item<S>) => U,
  options?: DifferenceOptions,
): Lazy<S, Item<S> | U>;
export function difference(
  source: Source,
  fn: (item: unknown, previous: unknown) => unknown = subtract,
  options: DifferenceOptions = {},
): Source {
  checkOptions('difference', options);
  const input = open('difference', source);
  const change = plainCallback('difference', 'fn', fn, input);
  return lazy(through(input, new DifferenceStep(change, 'initial' in options)));
}
