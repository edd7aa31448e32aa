import { Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { DONE, isSignal, type Pulled } from '../../engine/signals.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';

class CycleCursor<T> extends Stage<T> {
  private readonly seen: T[] = [];
  /** Negative until the source has ended. */
  private index = -1;

  pull(): Pulled<T> {
    const { seen } = this;
    if (this.index < 0) {
      const item = this.source.pull();
      if (!isSignal(item)) seen.push(item);
      if (item !== DONE || seen.length === 0) return item;
      this.index = 0;
    }
    if (this.index === seen.length) this.index = 0;
    return seen[this.index++];
  }
}

/**
 * Yields the items over and over, reading the source once. An empty source yields nothing.
 *
 * Memory: the whole input.
 *
 * @example
 * ```ts
 * import { cycle, take } from 'iterloom';
 *
 * [...take(cycle('ab'), 5)]; // => ['a', 'b', 'a', 'b', 'a']
 * ```
 */
export function cycle<S extends Source>(source: S): Lazy<S, Item<S>> {
  return lazy(new CycleCursor(open('cycle', source)));
}
