import { type Cursor, Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { isSignal, type Pulled } from '../../engine/signals.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkInteger, checkOptions } from '../../errors/checks.ts';

/** Options of `enumerate`. */
export interface EnumerateOptions {
  /** The first item's number, an integer. Default 0. */
  start?: number | undefined;
  /** The integer to add for each further item. Default 1. */
  step?: number | undefined;
}

class EnumerateCursor<T> extends Stage<T, [number, T]> {
  readonly start: number;
  readonly step: number;
  index = 0;

  constructor(source: Cursor<T>, start: number, step: number) {
    super(source);
    this.start = start;
    this.step = step;
  }

  pull(): Pulled<[number, T]> {
    const item = this.source.pull();
    if (isSignal(item)) return item;
    return [this.start + this.index++ * this.step, item];
  }
}

/**
 * Yields `[number, item]` for each item.
 *
 * Memory: O(1).
 *
 * @tasks loop with index, number the items, line numbers
 *
 * @example
 * ```ts
 * import { enumerate } from 'iterloom';
 *
 * [...enumerate('ab', { start: 1 })]; // => [[1, 'a'], [2, 'b']]
 * ```
 */
export function enumerate<S extends Source>(
  source: S,
  options: EnumerateOptions = {},
): Lazy<S, [number, Item<S>]> {
  checkOptions('enumerate', options);
  const { start = 0, step = 1 } = options;
  checkInteger('enumerate', 'start', start, -Infinity);
  checkInteger('enumerate', 'step', step, -Infinity);
  return lazy(new EnumerateCursor(open('enumerate', source), start, step));
}
