import { type Cursor, Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { isSignal, type Pulled } from '../../engine/signals.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkLimit } from '../../errors/checks.ts';

export class DropCursor<T> extends Stage<T> {
  left: number;

  constructor(source: Cursor<T>, n: number) {
    super(source);
    this.left = n;
  }

  pull(): Pulled<T> {
    for (;;) {
      const item = this.source.pull();
      if (this.left === 0 || isSignal(item)) return item;
      this.left--;
    }
  }
}

/**
 * Skips the first `n` items and yields the rest.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { drop } from 'iterloom';
 *
 * [...drop('abcd', 3)]; // => ['d']
 * ```
 */
export function drop<S extends Source>(source: S, n: number): Lazy<S, Item<S>> {
  checkLimit('drop', 'n', n);
  return lazy(new DropCursor(open('drop', source), n));
}
