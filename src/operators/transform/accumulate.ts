import { immediate } from '../../engine/callbacks.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { ChainCursor } from '../../engine/shapes/chain-cursor.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Stepper } from '../../engine/steps/stepper.ts';
import { ArrayCursor } from '../../engine/sync-sources.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkFunction, checkOptions, describe } from '../../errors/checks.ts';

/** Options of `accumulate`. */
export interface AccumulateOptions<U> {
  /** The total to start from, which is yielded first. It counts if the key is present. */
  initial?: U;
}

type Combine = (total: unknown, item: unknown) => unknown;

class AccumulateStep implements Stepper<unknown> {
  private total: unknown = undefined;
  private hasStarted = false;

  constructor(private readonly fn: Combine) {}

  step(item: unknown): unknown {
    const { fn } = this;
    const total = this.hasStarted ? fn(this.total, item) : item;
    this.hasStarted = true;
    return (this.total = total);
  }
}

/** @fusible */
function add(a: unknown, b: unknown): unknown {
  if (typeof a === 'number' && typeof b === 'number') return a + b;
  if (typeof a === 'bigint' && typeof b === 'bigint') return a + b;
  if (typeof a === 'string' && typeof b === 'string') return a + b;
  throw new TypeError(`accumulate: cannot add ${describe(a)} and ${describe(b)}; pass fn`);
}

/**
 * Yields the running total: each result of `fn(total, item)`, which adds by default.
 *
 * Memory: O(1).
 *
 * @throws TypeError without `fn`, unless the items are all numbers, all bigints or all strings.
 *
 * @tasks cumulative sum, running total, prefix sums, cumsum
 *
 * @example
 * ```ts
 * import { accumulate } from 'iterloom';
 *
 * [...accumulate([1, 2, 3])]; // => [1, 3, 6]
 * [...accumulate([2, 3], (a, b) => a * b, { initial: 10 })]; // => [10, 20, 60]
 * ```
 */
export function accumulate<S extends Source, U>(
  source: S,
  fn: ((total: U, item: Item<S>) => U) | undefined,
  options: Required<AccumulateOptions<U>>,
): Lazy<S, U>;
export function accumulate<S extends Source>(
  source: S,
  fn?: (total: Item<S>, item: Item<S>) => Item<S>,
  options?: AccumulateOptions<Item<S>>,
): Lazy<S, Item<S>>;
export function accumulate(
  source: Source,
  fn: Combine = add,
  options: AccumulateOptions<unknown> = {},
): Source {
  checkFunction('accumulate', 'fn', fn);
  checkOptions('accumulate', options);
  const input = open('accumulate', source);
  const items =
    'initial' in options ? new ChainCursor([new ArrayCursor([options.initial]), input]) : input;
  return lazy(through(items, new AccumulateStep(immediate('accumulate', 'fn', fn, input))));
}
