import { lazy } from '../../engine/iterators.ts';
import type { LazyIterator } from '../../engine/types.ts';
import { checkFunction, checkLimit } from '../../errors/checks.ts';
import { LineCursor } from './line.ts';

export function calls<T>(name: string, param: string, fn: () => T, times: number): LazyIterator<T> {
  checkLimit(name, param, times);
  return lazy<Iterable<T>, T>(new LineCursor(fn, times));
}

/**
 * Yields the same value `times` times, or without end.
 *
 * Memory: O(1).
 *
 * @throws RangeError if `times` is negative or not whole, and TypeError if it is not a number.
 *
 * @example
 * ```ts
 * import { repeat } from 'iterloom';
 *
 * [...repeat('x', 3)]; // => ['x', 'x', 'x']
 * ```
 */
export function repeat<T>(value: T, times = Infinity): LazyIterator<T> {
  return calls('repeat', 'times', () => value, times);
}

/**
 * Yields the results of calling `fn` with no arguments `times` times, or without end.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { repeatFunc } from 'iterloom';
 *
 * const [a, b] = repeatFunc((): number[] => [], 2);
 * a === b; // => false
 * ```
 */
export function repeatFunc<T>(fn: () => T, times = Infinity): LazyIterator<T> {
  checkFunction('repeatFunc', 'fn', fn);
  return calls('repeatFunc', 'times', () => fn(), times);
}
