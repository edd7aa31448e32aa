import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { SKIP } from '../../engine/signals.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Stepper } from '../../engine/steps/stepper.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';

export class TriplewiseStep<T> implements Stepper<T, [T, T, T]> {
  private first: T | undefined = undefined;
  private second: T | undefined = undefined;
  private missing = 2;

  step(item: T): [T, T, T] | typeof SKIP {
    const { first, second } = this;
    this.first = second;
    this.second = item;
    if (this.missing === 0) return [first as T, second as T, item];
    this.missing--;
    return SKIP;
  }
}

/**
 * Yields each item with the two after it.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { triplewise } from 'iterloom';
 *
 * [...triplewise('abcd')]; // => [['a', 'b', 'c'], ['b', 'c', 'd']]
 * ```
 */
export function triplewise<S extends Source>(source: S): Lazy<S, [Item<S>, Item<S>, Item<S>]>;
export function triplewise(source: Source): Source {
  return lazy(through(open('triplewise', source), new TriplewiseStep()));
}
