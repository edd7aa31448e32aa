import { heapPop, heapPush, heapReplace } from '../../engine/buffers/binary-heap.ts';
import { Junction } from '../../engine/closing.ts';
import type { Cursor } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { openAll, splitOptions } from '../../engine/open-many.ts';
import {
  type Ranked,
  ranking,
  type Ranking,
  type SortOptions,
} from '../../engine/options/ranking.ts';
import { DONE, isSignal, type Pulled, WAIT } from '../../engine/signals.ts';
import type { Combined, Item, Lazy, Source } from '../../engine/types.ts';

class MergeCursor<T, K> extends Junction<T> {
  /** The next item of each source, ranked by its key and then by its source's index. */
  private readonly heads: Ranked<T, K>[] = [];
  private readonly ranking: Ranking<T, K>;
  private primed = 0;
  private hasYielded = false;

  constructor(sources: readonly Cursor<T>[], options: SortOptions<T, K>) {
    super(sources);
    this.ranking = ranking('mergeSorted', options, this);
  }

  pull(): Pulled<T> {
    const { heads, sources } = this;
    const { rank, compare } = this.ranking;
    for (; this.primed < sources.length; this.primed++) {
      const item = sources[this.primed].pull();
      if (item === WAIT) return item;
      if (item !== DONE) heapPush(heads, rank(item, this.primed), compare);
    }
    if (this.hasYielded && heads.length > 0) {
      const { index } = heads[0];
      const item = sources[index].pull();
      if (!isSignal(item)) heapReplace(heads, rank(item, index), compare);
      else if (item === DONE) heapPop(heads, compare);
      else return item;
    }
    this.hasYielded = true;
    return heads.length > 0 ? heads[0].item : DONE;
  }
}

/**
 * Merges sources that are each sorted into one sorted stream, in O(log k) an item for k sources.
 * Of equal items, the earlier source's come first. With `reverse`, the sources must descend.
 *
 * Memory: one item from each source.
 *
 * @throws TypeError if two keys have no order.
 *
 * @example
 * ```ts
 * import { mergeSorted } from 'iterloom';
 *
 * [...mergeSorted([1, 4], [2, 3, 9])]; // => [1, 2, 3, 4, 9]
 * ```
 */
export function mergeSorted<S extends Source[]>(...sources: S): Lazy<Combined<S>, Item<S[number]>>;
export function mergeSorted<S extends Source[], K = Item<S[number]>>(
  ...args: [...sources: S, options: SortOptions<Item<S[number]>, K>]
): Lazy<Combined<S>, Item<S[number]>>;
export function mergeSorted(...args: unknown[]): Source {
  const [sources, options] = splitOptions<SortOptions<unknown, unknown>>(args);
  return lazy(new MergeCursor(openAll('mergeSorted', sources), options));
}
