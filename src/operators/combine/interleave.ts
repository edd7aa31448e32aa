import { Ring } from '../../engine/buffers/ring.ts';
import { Junction } from '../../engine/closing.ts';
import type { Cursor } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { openAll } from '../../engine/open-many.ts';
import { FlattenCursor } from '../../engine/shapes/flatten-cursor.ts';
import { ZipCursor } from '../../engine/shapes/zip-cursors.ts';
import { DONE, type Pulled, WAIT } from '../../engine/signals.ts';
import type { Combined, Item, Lazy, Source } from '../../engine/types.ts';

class RoundRobinCursor<T> extends Junction<T> {
  private readonly turns = new Ring<Cursor<T>>();

  constructor(sources: readonly Cursor<T>[]) {
    super(sources);
    for (const source of sources) this.turns.push(source);
  }

  pull(): Pulled<T> {
    for (const { turns } = this; turns.length > 0; turns.shift()) {
      const item = turns.get(0).pull();
      if (item === DONE) continue;
      if (item !== WAIT) turns.push(turns.shift());
      return item;
    }
    return DONE;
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
  const rounds = new ZipCursor(openAll('interleave', sources));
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
