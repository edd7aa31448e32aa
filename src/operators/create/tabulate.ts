import type { Cursor } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Stepper } from '../../engine/steps/stepper.ts';
import type { LazyIterator } from '../../engine/types.ts';
import { checkFunction } from '../../errors/checks.ts';
import { countCursor } from './count.ts';

class TabulateStep<N, T> implements Stepper<N, T> {
  constructor(private readonly fn: (n: N) => T) {}

  step(n: N): T {
    const { fn } = this;
    return fn(n);
  }
}

/**
 * Yields `fn(start)`, `fn(start + 1)` and so on without end. `start` is 0 by default.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { tabulate, take } from 'iterloom';
 *
 * [...take(tabulate((n) => n * n, 2), 3)]; // => [4, 9, 16]
 * ```
 */
export function tabulate<T>(fn: (n: number) => T, start?: number): LazyIterator<T>;
export function tabulate<T>(fn: (n: bigint) => T, start: bigint): LazyIterator<T>;
export function tabulate<T>(fn: (n: never) => T, start: unknown = 0): LazyIterator<T> {
  checkFunction('tabulate', 'fn', fn);
  const counter = countCursor('tabulate', start, undefined);
  return lazy<Iterable<T>, T>(through(counter as Cursor<never>, new TabulateStep(fn)));
}
