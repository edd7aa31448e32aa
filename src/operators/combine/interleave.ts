import { Junction } from '../../engine/closing.ts';
import { type Cursor, Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { openAll } from '../../engine/open-many.ts';
import { FlattenCursor } from '../../engine/shapes/flatten-cursor.ts';
import { zipCursor } from '../../engine/shapes/zip-cursors.ts';
import { DONE, isSignal, type Pulled, WAIT } from '../../engine/signals.ts';
import type { Combined, Item, Lazy, Source } from '../../engine/types.ts';

/** Yields both items of each pair, which the runtime then need not allocate. */
class AlternateCursor<T> extends Stage<T[], T> {
  private second: T | undefined = undefined;
  private hasSecond = false;

  pull(): Pulled<T> {
    if (this.hasSecond) {
      this.hasSecond = false;
      return this.second as T;
    }
    const round = this.source.pull();
    if (isSignal(round)) return round;
    this.second = round[1];
    this.hasSecond = true;
    return round[0];
  }
}

class RoundRobinCursor<T> extends Junction<T> {
  /** For each source, the next one in the circle of those that have not ended. */
  private readonly next = this.sources.map((_, index) => (index + 1) % this.sources.length);
  private previous = this.sources.length - 1;
  private left = this.sources.length;

  pull(): Pulled<T> {
    const { next } = this;
    for (;;) {
      const { previous, left } = this;
      if (left <= 0) return DONE;
      const isWhole = left === this.sources.length;
      const turn = isWhole ? (previous + 1 < left ? previous + 1 : 0) : next[previous];
      const item = this.sources[turn].pull();
      if (isSignal(item)) {
        if (item === WAIT) return item;
        next[previous] = next[turn];
        this.left--;
        continue;
      }
      this.previous = turn;
      return item;
    }
  }
}

/**
 * Yields one item from each source in turn, in whole rounds, until the shortest ends.
 *
 * Memory: one item from each source.
 *
 * @example
 * ```ts
 * import { interleave } from 'iterloom';
 *
 * [...interleave([1, 2, 3], 'ab')]; // => [1, 'a', 2, 'b']
 * ```
 */
export function interleave<S extends Source[]>(...sources: S): Lazy<Combined<S>, Item<S[number]>> {
  const rounds = zipCursor('interleave', openAll('interleave', sources));
  if (sources.length === 2) return lazy(new AlternateCursor(rounds as Cursor<Item<S[number]>[]>));
  return lazy(new FlattenCursor(rounds, 'interleave', 'a round'));
}

/**
 * Yields one item from each source in turn, passing over those that have ended.
 *
 * Memory: O(1).
 *
 * @tasks alternate between sources, take turns
 *
 * @example
 * ```ts
 * import { roundRobin } from 'iterloom';
 *
 * [...roundRobin([1, 2, 3], 'a')]; // => [1, 'a', 2, 3]
 * ```
 */
export function roundRobin<S extends Source[]>(...sources: S): Lazy<Combined<S>, Item<S[number]>> {
  return lazy(new RoundRobinCursor(openAll('roundRobin', sources)));
}

/**
 * Like `interleave`, but goes on until the longest source ends. The same as `roundRobin`.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { interleaveLongest } from 'iterloom';
 *
 * [...interleaveLongest([1], 'ab')]; // => [1, 'a', 'b']
 * ```
 */
export function interleaveLongest<S extends Source[]>(
  ...sources: S
): Lazy<Combined<S>, Item<S[number]>> {
  return lazy(new RoundRobinCursor(openAll('interleaveLongest', sources)));
}
