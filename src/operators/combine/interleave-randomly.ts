import { Junction } from '../../engine/closing.ts';
import type { Cursor } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { openAll, splitOptions } from '../../engine/open-many.ts';
import { indexBelow, randomOf, type RandomOptions } from '../../engine/options/randomness.ts';
import { DONE, type Pulled, WAIT } from '../../engine/signals.ts';
import type { Combined, Item, Lazy, Source } from '../../engine/types.ts';

class RandomTurnCursor<T> extends Junction<T> {
  private readonly live: Cursor<T>[];
  private readonly pick: (count: number) => number;
  private turn: number | undefined;

  constructor(sources: readonly Cursor<T>[], pick: (count: number) => number) {
    super(sources);
    this.live = [...sources];
    this.pick = pick;
  }

  pull(): Pulled<T> {
    const { live } = this;
    while (live.length > 0) {
      const turn = (this.turn ??= this.pick(live.length));
      const item = live[turn].pull();
      if (item !== WAIT) this.turn = undefined;
      if (item !== DONE) return item;
      live[turn] = live[live.length - 1];
      live.pop();
    }
    return DONE;
  }
}

/**
 * Yields the next item of a source picked at random, until all have ended.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { interleaveRandomly } from 'iterloom';
 *
 * const mixed = [...interleaveRandomly([1, 2, 3], 'ab')];
 * mixed.filter((item) => typeof item === 'number'); // => [1, 2, 3]
 * ```
 */
export function interleaveRandomly<S extends Source[]>(
  ...sources: S
): Lazy<Combined<S>, Item<S[number]>>;
export function interleaveRandomly<S extends Source[]>(
  ...args: [...sources: S, options: RandomOptions | undefined]
): Lazy<Combined<S>, Item<S[number]>>;
export function interleaveRandomly(...args: unknown[]): Source {
  const [sources, options] = splitOptions<RandomOptions>('interleaveRandomly', args, ['random']);
  const random = randomOf('interleaveRandomly', options);
  const pick = (count: number): number => indexBelow(count, random);
  return lazy(new RandomTurnCursor(openAll('interleaveRandomly', sources), pick));
}
