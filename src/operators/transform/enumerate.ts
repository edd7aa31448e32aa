import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Stepper } from '../../engine/steps/stepper.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkInteger, checkOptions } from '../../errors/checks.ts';

/** Options of `enumerate`. */
export interface EnumerateOptions {
  /** The first item's number, an integer. Default 0. */
  start?: number | undefined;
  /** The integer to add for each further item. Default 1. */
  step?: number | undefined;
}

class EnumerateStep<T> implements Stepper<T, [number, T]> {
  private index = 0;

  constructor(
    private readonly start: number,
    private readonly stride: number,
  ) {}

  step(item: T): [number, T] {
    return [this.start + this.index++ * this.stride, item];
  }
}

/**
 * Yields `[number, item]` for each item.
 *
 * Memory: O(1).
 *
 * @tasks loop with index, number the items, line numbers
 *
 * @example
 * ```ts
 * import { enumerate } from 'iterloom';
 *
 * [...enumerate('ab', { start: 1 })]; // => [[1, 'a'], [2, 'b']]
 * ```
 */
export function enumerate<S extends Source>(
  source: S,
  options: EnumerateOptions = {},
): Lazy<S, [number, Item<S>]> {
  checkOptions('enumerate', options);
  const { start = 0, step = 1 } = options;
  checkInteger('enumerate', 'start', start, -Infinity);
  checkInteger('enumerate', 'step', step, -Infinity);
  return lazy(through(open('enumerate', source), new EnumerateStep(start, step)));
}
