import { plainCallback } from '../../engine/callbacks.ts';
import type { Cursor } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { GatherCursor, SKIP } from '../../engine/shapes/gather-cursor.ts';
import { reverseCursor } from '../../engine/shapes/reverse-cursor.ts';
import { SlidingWindowCursor } from '../../engine/shapes/sliding-window-cursor.ts';
import type { Immediate, Item, Lazy, Source } from '../../engine/types.ts';
import { checkInteger, checkOptions } from '../../errors/checks.ts';

/** Options of `locate` and `rlocate`. */
export interface LocateOptions {
  /** How many neighbouring items `pred` gets as arguments; all, if the source has fewer. Default 1. */
  windowSize?: number | undefined;
}

export function indicesWhere<T>(
  source: Cursor<T>,
  test: (item: T) => unknown,
  start = 0,
): Cursor<number> {
  let index = start - 1;
  return new GatherCursor(source, (item) => (index++, test(item) ? index : SKIP));
}

function matches<S extends Source>(
  name: string,
  source: S,
  pred: (...window: Item<S>[]) => unknown = Boolean,
  options: LocateOptions = {},
): Cursor<number> {
  checkOptions(name, options);
  const { windowSize = 1 } = options;
  checkInteger(name, 'windowSize', windowSize, 1);
  const input = open(name, source);
  const test = plainCallback(name, 'pred', pred, input);
  if (windowSize === 1) return indicesWhere(input, test);
  return indicesWhere(new SlidingWindowCursor(input, windowSize, true), (window) =>
    test(...window),
  );
}

/**
 * Yields the index of each item that passes `pred`, by default of each truthy one.
 *
 * Memory: O(1), or one window.
 *
 * @example
 * ```ts
 * import { locate } from 'iterloom';
 *
 * [...locate([0, 7, 0, 9])]; // => [1, 3]
 * [...locate([1, 3, 2, 5], (a, b) => a > b, { windowSize: 2 })]; // => [1]
 * ```
 */
export function locate<S extends Source>(
  source: S,
  pred?: (...window: Item<S>[]) => Immediate,
  options?: LocateOptions,
): Lazy<S, number> {
  return lazy(matches('locate', source, pred, options));
}

/**
 * Like `locate`, from the last index to the first.
 *
 * Memory: the indices found, as it reads the whole source first.
 *
 * @example
 * ```ts
 * import { rlocate } from 'iterloom';
 *
 * [...rlocate('abca', (letter) => letter === 'a')]; // => [3, 0]
 * ```
 */
export function rlocate<S extends Source>(
  source: S,
  pred?: (...window: Item<S>[]) => Immediate,
  options?: LocateOptions,
): Lazy<S, number> {
  return lazy(reverseCursor(matches('rlocate', source, pred, options)));
}
