import { Junction } from '../../engine/closing.ts';
import type { Cursor } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { checkedValues } from '../../engine/shapes/checked-values.ts';
import { DONE, isSignal, type Pulled, WAIT } from '../../engine/signals.ts';
import { absorb } from '../../engine/steps/gather.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkInteger, checkOptions } from '../../errors/checks.ts';
import { TooShortError } from '../../errors/error-classes.ts';

/** Options of `extract`. */
export interface ExtractOptions {
  /** The indices never fall, so they can be read one by one and may be endless. Default false. */
  monotonic?: boolean | undefined;
}

class ExtractCursor<T> extends Junction<unknown, T> {
  /** For indices read ahead: how often each is still wanted, and its item once that has passed. */
  private readonly wanted = new Map<number, { uses: number; item?: T }>();
  private readonly source: Cursor<T>;
  private readonly indices: Cursor<number>;
  private index: number | undefined = undefined;
  private latest: T | undefined = undefined;
  private count = 0;

  constructor(source: Cursor<T>, indices: Cursor<number>, monotonic: boolean | undefined) {
    super([source, indices]);
    this.source = source;
    const order: number[] = [];
    const note = (index: number): void => {
      order.push(index);
      this.wanted.set(index, { uses: (this.wanted.get(index)?.uses ?? 0) + 1 });
    };
    this.indices = monotonic ? indices : absorb(indices, note, () => order);
  }

  pull(): Pulled<T> {
    const index = this.index ?? this.indices.pull();
    if (isSignal(index)) return index === DONE ? this.stop() : index;
    for (this.index = index; this.count <= index; this.count++) {
      const item = this.source.pull();
      if (item === WAIT) return WAIT;
      if (item === DONE)
        throw new TooShortError(`extract: no index ${index} in ${this.count} items`);
      this.latest = item;
      const slot = this.wanted.get(this.count);
      if (slot) slot.item = item;
    }
    this.index = undefined;
    const slot = this.wanted.get(index);
    if (slot && --slot.uses === 0) this.wanted.delete(index);
    return (slot ? slot.item : this.latest) as T;
  }
}

/**
 * Yields the item at each of `indices`, which may come in any order and repeat. The source is read
 * no further than the greatest.
 *
 * Memory: O(1) for each index; O(1) in all with `monotonic`.
 *
 * @throws TooShortError on reaching an index past the end.
 *
 * @throws RangeError for a negative index or, with `monotonic`, a falling one.
 *
 * @example
 * ```ts
 * import { extract } from 'iterloom';
 *
 * [...extract('abcdef', [4, 0, 0])]; // => ['e', 'a', 'a']
 * ```
 */
export function extract<S extends Source>(
  source: S,
  indices: Iterable<number>,
  options: ExtractOptions = {},
): Lazy<S, Item<S>> {
  checkOptions('extract', options);
  const { monotonic } = options;
  const input = open('extract', source);
  const checked = checkedValues('extract', 'indices', indices, input, (index, previous) => {
    checkInteger('extract', 'each index', index, monotonic ? previous : 0);
  });
  return lazy(new ExtractCursor(input, checked, monotonic));
}
