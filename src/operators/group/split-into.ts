import { Junction } from '../../engine/closing.ts';
import type { Cursor } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { checkedValues } from '../../engine/shapes/checked-values.ts';
import { DONE, isSignal, type Pulled, WAIT } from '../../engine/signals.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkLimit } from '../../errors/checks.ts';

class SplitIntoCursor<T> extends Junction<unknown, T[]> {
  private part: T[] = [];
  private isOver = false;
  private size: number | undefined = undefined;

  pull(): Pulled<T[]> {
    if (this.isOver) return this.stop();
    const [source, sizes] = this.sources as [Cursor<T>, Cursor<number | undefined>];
    const size = this.size ?? sizes.pull() ?? Infinity;
    if (isSignal(size)) return size === DONE ? this.stop() : size;
    const { part } = this;
    for (this.size = size; part.length < size;) {
      const item = source.pull();
      if (item === WAIT) return WAIT;
      if (item === DONE) break;
      part.push(item);
    }
    this.part = [];
    this.size = undefined;
    this.isOver = size === Infinity;
    return part;
  }
}

/**
 * Yields an array for each of `sizes`, with that many items while they last. An `undefined` size
 * takes all the rest, and is the last. Items beyond the sizes are not read.
 *
 * Memory: one part.
 *
 * @throws RangeError for a negative size.
 *
 * @example
 * ```ts
 * import { splitInto } from 'iterloom';
 *
 * [...splitInto('abcde', [1, 2, undefined])]; // => [['a'], ['b', 'c'], ['d', 'e']]
 * ```
 */
export function splitInto<S extends Source>(
  source: S,
  sizes: Iterable<number | undefined>,
): Lazy<S, Item<S>[]> {
  const input = open('splitInto', source);
  const checked = checkedValues('splitInto', 'sizes', sizes, input, (size) => {
    checkLimit('splitInto', 'each size', size ?? 0);
  });
  return lazy(new SplitIntoCursor([input, checked]));
}
