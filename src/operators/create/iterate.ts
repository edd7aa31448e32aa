import { Cursor } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import type { LazyIterator } from '../../engine/types.ts';
import { checkFunction } from '../../errors/checks.ts';

class IterateCursor<T> extends Cursor<T> {
  readonly isAsync: boolean = false;
  private hasStarted = false;

  constructor(
    private readonly fn: (previous: T) => T,
    private value: T,
  ) {
    super();
  }

  pull(): T {
    const { fn } = this;
    if (this.hasStarted) return (this.value = fn(this.value));
    this.hasStarted = true;
    return this.value;
  }
}

/**
 * Yields `start`, `fn(start)`, `fn(fn(start))` and so on without end.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { iterate, take } from 'iterloom';
 *
 * [...take(iterate((n) => n * 2, 1), 4)]; // => [1, 2, 4, 8]
 * ```
 */
export function iterate<T>(fn: (previous: T) => T, start: T): LazyIterator<T> {
  checkFunction('iterate', 'fn', fn);
  return lazy<Iterable<T>, T>(new IterateCursor(fn, start));
}
