import { type Cursor, Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { isSignal, type Pulled } from '../../engine/signals.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkLimit } from '../../errors/checks.ts';

export class TakeCursor<T> extends Stage<T> {
  left: number;

  constructor(source: Cursor<T>, n: number) {
    super(source);
    this.left = n;
  }

  pull(): Pulled<T> {
    if (this.left <= 0) return this.stop();
    const item = this.source.pull();
    if (!isSignal(item)) this.left--;
    return item;
  }
}

/**
 * Yields the first `n` items, then closes the source.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { take } from 'iterloom';
 *
 * [...take('abcd', 2)]; // => ['a', 'b']
 * ```
 */
export function take<S extends Source>(source: S, n: number): Lazy<S, Item<S>> {
  checkLimit('take', 'n', n);
  return lazy(new TakeCursor(open('take', source), n));
}
