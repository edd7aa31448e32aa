import { type Cursor, Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { isSignal, type Pulled } from '../../engine/signals.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkInteger, checkOptions } from '../../errors/checks.ts';

/** Options of `intersperse`. */
export interface IntersperseOptions {
  /** How many items come between two separators. Default 1. */
  every?: number | undefined;
}

class IntersperseCursor<T> extends Stage<T> {
  /** How many items have come since the last separator. */
  private count = 0;
  private isHolding = false;
  private held: T | undefined = undefined;

  constructor(
    source: Cursor<T>,
    private readonly separator: T,
    private readonly every: number,
  ) {
    super(source);
  }

  pull(): Pulled<T> {
    if (this.isHolding) {
      this.isHolding = false;
      return this.held as T;
    }
    const item = this.source.pull();
    if (isSignal(item)) return item;
    if (this.count++ < this.every) return item;
    this.count = 1;
    this.held = item;
    this.isHolding = true;
    return this.separator;
  }
}

/**
 * Yields the items with `separator` between them, but not before the first or after the last.
 *
 * Memory: O(1).
 *
 * @tasks insert a separator between items
 *
 * @example
 * ```ts
 * import { intersperse } from 'iterloom';
 *
 * [...intersperse('abcde', '-', { every: 2 })].join(''); // => 'ab-cd-e'
 * ```
 */
export function intersperse<S extends Source, U>(
  source: S,
  separator: U,
  options: IntersperseOptions = {},
): Lazy<S, Item<S> | U> {
  checkOptions('intersperse', options);
  const { every = 1 } = options;
  checkInteger('intersperse', 'every', every, 1);
  return lazy(new IntersperseCursor<Item<S> | U>(open('intersperse', source), separator, every));
}
