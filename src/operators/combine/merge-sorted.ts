import { heapPop, heapPush } from '../../engine/buffers/binary-heap.ts';
import { Junction } from '../../engine/closing.ts';
import type { Cursor } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { openAll, splitOptions } from '../../engine/open-many.ts';
import { keyed, type KeyOr } from '../../engine/options/bare-key.ts';
import type { Ordering } from '../../engine/options/ordering.ts';
import { byRank, type Ranked, ranking, type SortOptions } from '../../engine/options/ranking.ts';
import { DONE, isSignal, type Pulled, WAIT } from '../../engine/signals.ts';
import type { Combined, Item, Lazy, Source } from '../../engine/types.ts';

class MergeCursor<T, K> extends Junction<T> {
  readonly key: (item: T) => K;
  readonly compare: (a: K, b: K) => number;
  readonly order: Ordering<T, K>;
  /** A heap with one entry for each source: its next item, and its index. Entries are reused. */
  readonly heads: Ranked<T, K>[] = [];
  primed = 0;
  hasYielded = false;

  constructor(sources: readonly Cursor<T>[], options: SortOptions<T, K>) {
    super(sources);
    this.order = ranking('mergeSorted', options, this);
    this.key = this.order.key;
    this.compare = this.order.compare;
  }

  pull(): Pulled<T> {
    const { heads, sources, key } = this;
    for (; this.primed < sources.length; this.primed++) {
      const item = sources[this.primed].pull();
      if (item === WAIT) return item;
      if (item === DONE) continue;
      const head = { item, key: key(item), index: this.primed };
      if (this.primed === 0) this.order.check(head.key);
      heapPush(heads, head, byRank(this));
    }
    if (this.hasYielded && heads.length > 0) {
      const head = heads[0];
      const item = sources[head.index].pull();
      if (!isSignal(item)) {
        head.item = item;
        head.key = key(item);
        if (heads.length > 1) this.sink(head);
        else if (head.index === 0) this.order.check(head.key);
      } else if (item === DONE) heapPop(heads, byRank(this));
      else return item;
    }
    this.hasYielded = true;
    return heads.length > 0 ? heads[0].item : DONE;
  }

  /** Moves the top entry down to its place. */
  sink(head: Ranked<T, K>): void {
    const { heads } = this;
    let place = 0;
    for (let child = 1; child < heads.length; child = 2 * place + 1) {
      if (child + 1 < heads.length && this.precedes(heads[child + 1], heads[child])) child++;
      if (!this.precedes(heads[child], head)) break;
      heads[place] = heads[child];
      heads[(place = child)] = head;
    }
  }

  precedes(a: Ranked<T, K>, b: Ranked<T, K>): boolean {
    const { compare } = this;
    return (compare(a.key, b.key) || a.index - b.index) < 0;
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
 * @tasks k-way merge, merge sorted files, merge two sorted lists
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
  ...args: [
    ...sources: S,
    options: KeyOr<SortOptions<Item<S[number]>, K>, Item<S[number]>, K> | undefined,
  ]
): Lazy<Combined<S>, Item<S[number]>>;
export function mergeSorted(...args: unknown[]): Source {
  const [sources, options] = splitOptions<SortOptions<unknown, unknown>>(
    'mergeSorted',
    args.map((arg, at) => (at === args.length - 1 ? keyed('mergeSorted', arg) : arg)),
    ['key', 'compare', 'reverse', 'nullish'],
  );
  return lazy(new MergeCursor(openAll('mergeSorted', sources), options));
}
