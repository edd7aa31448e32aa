import { Junction } from '../../engine/closing.ts';
import { lazy } from '../../engine/iterators.ts';
import { openAll } from '../../engine/open-many.ts';
import { FlattenCursor } from '../../engine/shapes/flatten-cursor.ts';
import { zipCursor } from '../../engine/shapes/zip-cursors.ts';
import { DONE, isSignal, type Pulled, WAIT } from '../../engine/signals.ts';
import type { Combined, Item, Lazy, Source } from '../../engine/types.ts';

class RoundRobinCursor<T> extends Junction<T> {
  /** For each source, the next one in the circle of those that have not ended. */
  private readonly next = this.sources.map((_, index) => (index + 1) % this.sources.length);
  private previous = this.sources.length - 1;
  private left = this.sources.length;

  pull(): Pulled<T> {
    const { next } = this;
    for (;;) {
      if (this.left === 0) return DONE;
      const turn = next[this.previous];
      const item = this.sources[turn].pull();
      if (isSignal(item)) {
        if (item === WAIT) return item;
        next[this.previous] = next[turn];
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
  return lazy(new FlattenCursor(rounds, 'interleave', 'a round'));
}

/**
 * Yields one item from each source in turn, passing over those that have ended.
 *
 * Memory: O(1).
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
