import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { SKIP } from '../../engine/signals.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Stepper } from '../../engine/steps/stepper.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';

export class PairwiseStep<T> implements Stepper<T, [T, T]> {
  previous: T | undefined = undefined;
  hasPrevious = false;

  step(item: T): [T, T] | typeof SKIP {
    const { previous } = this;
    this.previous = item;
    if (this.hasPrevious) return [previous as T, item];
    this.hasPrevious = true;
    return SKIP;
  }
}

/**
 * Yields each item with the one after it.
 *
 * Memory: O(1).
 *
 * @tasks previous and current item, adjacent pairs, compare neighbours
 *
 * @example
 * ```ts
 * import { pairwise } from 'iterloom';
 *
 * [...pairwise('abc')]; // => [['a', 'b'], ['b', 'c']]
 * ```
 */
export function pairwise<S extends Source>(source: S): Lazy<S, [Item<S>, Item<S>]> {
  return lazy(through(open('pairwise', source), new PairwiseStep()));
}
