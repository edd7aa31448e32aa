import { Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { withMembers } from '../../engine/members.ts';
import { open } from '../../engine/open.ts';
import { isSignal, type Pulled } from '../../engine/signals.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';

/** What `countable` adds to an iterator. */
export interface Countable {
  /** How many items have been read so far. */
  readonly itemsSeen: number;
}

class CountableCursor<T> extends Stage<T> {
  count = 0;

  pull(): Pulled<T> {
    const item = this.source.pull();
    if (isSignal(item)) return item;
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
  const cursor = new CountableCursor(open('countable', source));
  return withMembers(lazy<S, Item<S>>(cursor), {
    get itemsSeen() {
      return cursor.count;
    },
  });
}
