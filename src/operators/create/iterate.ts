import { lazy } from '../../engine/iterators.ts';
import type { LazyIterator } from '../../engine/types.ts';
import { checkFunction } from '../../errors/checks.ts';
import { LineCursor } from './line.ts';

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
  let value = start;
  const next = (index: number): T => (index === 0 ? value : (value = fn(value)));
  return lazy<Iterable<T>, T>(new LineCursor(next, Infinity));
}
