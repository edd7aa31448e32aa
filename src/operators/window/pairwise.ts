import { Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { isSignal, type Pulled } from '../../engine/signals.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';

export class PairwiseCursor<T> extends Stage<T, [T, T]> {
  previous: T | undefined = undefined;
  hasPrevious = false;

  pull(): Pulled<[T, T]> {
    for (;;) {
      const item = this.source.pull();
      if (isSignal(item)) return item;
      const { previous } = this;
      this.previous = item;
      if (this.hasPrevious) return [previous as T, item];
      this.hasPrevious = true;
    }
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
  return lazy(new PairwiseCursor(open('pairwise', source)));
}
