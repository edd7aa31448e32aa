import { type Cursor, Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { DONE, isSignal, type Pulled } from '../../engine/signals.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkInteger, checkOptions } from '../../errors/checks.ts';

/** Options of `slidingWindow`. */
export interface SlidingWindowOptions {
  /** Yield a source that has some items, but fewer than `n`, as one window. Default false. */
  allowShorter?: boolean;
}

export class SlidingWindowCursor<T> extends Stage<T, T[]> {
  readonly size: number;
  /** The latest items, oldest first. Users get copies, which they are free to change. */
  readonly latest: T[] = [];
  private allowShorter: boolean;

  constructor(source: Cursor<T>, size: number, allowShorter: boolean) {
    super(source);
    this.size = size;
    this.allowShorter = allowShorter;
  }

  pull(): Pulled<T[]> {
    const { latest, size } = this;
    for (;;) {
      const item = this.source.pull();
      if (isSignal(item)) return item === DONE ? this.rest() : item;
      if (latest.length === size) return this.slide(item);
      if (latest.push(item) === size) return latest.slice();
    }
  }

  private slide(item: T): T[] {
    const { latest, size } = this;
    const window = new Array<T>(size);
    for (let i = 1; i < size; i++) window[i - 1] = latest[i - 1] = latest[i];
    window[size - 1] = latest[size - 1] = item;
    return window;
  }

  private rest(): Pulled<T[]> {
    const { latest } = this;
    if (!this.allowShorter || latest.length === 0 || latest.length === this.size) return DONE;
    this.allowShorter = false;
    return latest.slice();
  }
}

/**
 * Yields every run of `n` neighbouring items, each as a new array.
 *
 * Memory: O(n).
 *
 * @example
 * ```ts
 * import { slidingWindow } from 'iterloom';
 *
 * [...slidingWindow([1, 2, 3, 4], 3)]; // => [[1, 2, 3], [2, 3, 4]]
 * [...slidingWindow([1, 2], 3, { allowShorter: true })]; // => [[1, 2]]
 * ```
 */
export function slidingWindow<S extends Source>(
  source: S,
  n: number,
  options: SlidingWindowOptions = {},
): Lazy<S, Item<S>[]> {
  checkInteger('slidingWindow', 'n', n, 1);
  checkOptions('slidingWindow', options);
  const input = open('slidingWindow', source);
  return lazy(new SlidingWindowCursor(input, n, options.allowShorter ?? false));
}
