import { lazy } from '../../engine/iterators.ts';
import { withMembers } from '../../engine/members.ts';
import { open } from '../../engine/open.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Stepper } from '../../engine/steps/stepper.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';

/** What `countable` adds to an iterator. */
export interface Countable {
  /** How many items have been read so far. */
  readonly itemsSeen: number;
}

class CountableStep<T> implements Stepper<T> {
  count = 0;

  step(item: T): T {
    this.count++;
    return item;
  }
}

/**
 * Yields the items unchanged, and counts them in `itemsSeen`.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { countable } from 'iterloom';
 *
 * const letters = countable('abc');
 * letters.next();
 * letters.itemsSeen; // => 1
 * ```
 */
export function countable<S extends Source>(source: S): Countable & Lazy<S, Item<S>> {
  const counter = new CountableStep<Item<S>>();
  const cursor = through(open('countable', source), counter);
  return withMembers(lazy<S, Item<S>>(cursor), {
    get itemsSeen() {
      return counter.count;
    },
  });
}
