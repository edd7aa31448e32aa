import { closeAll } from '../../engine/closing.ts';
import { type Closing, type Cursor, Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { openInner } from '../../engine/open-many.ts';
import { open } from '../../engine/open.ts';
import { DONE, isSignal, type Pulled } from '../../engine/signals.ts';
import type { ByMode, Item, Lazy, Settled, Source, SyncSource } from '../../engine/types.ts';
import { checkFunction } from '../../errors/checks.ts';
import { MapCursor } from './map.ts';

const NO_ITEMS: readonly never[] = [];

/** Yields the items of each item. Arrays, the usual case, are read without a cursor each. */
export class FlattenCursor<T> extends Stage<unknown, T> {
  items: readonly T[] = NO_ITEMS;
  index = 0;
  inner: Cursor<T> | undefined = undefined;
  private readonly name: string;
  private readonly param: string;

  constructor(source: Cursor<unknown>, name: string, param: string) {
    super(source);
    this.name = name;
    this.param = param;
  }

  pull(): Pulled<T> {
    for (;;) {
      if (this.index < this.items.length) return this.items[this.index++];
      if (this.inner) {
        const item = this.inner.pull();
        if (item !== DONE) return item;
        this.inner = undefined;
      }
      const next = this.source.pull();
      if (isSignal(next)) return next;
      this.enter(next);
    }
  }

  enter(next: unknown): void {
    const isPlainArray = Array.isArray(next) && next[Symbol.iterator] === Array.prototype.values;
    this.items = isPlainArray ? (next as T[]) : NO_ITEMS;
    this.index = 0;
    if (!isPlainArray) this.inner = openInner(this.name, this.param, next, this);
  }

  protected override release(): Closing {
    this.items = NO_ITEMS;
    return closeAll(this.inner ? [this.inner, this.source] : [this.source]);
  }
}

/**
 * Yields every item of the source that `fn` makes of each item. On an async source, `fn` may
 * return an async source or a promise.
 *
 * Memory: O(1).
 *
 * @throws TypeError if `fn` returns no source, or an async one when `source` is sync.
 *
 * @example
 * ```ts
 * import { flatMap } from 'iterloom';
 *
 * [...flatMap(['a b', 'c'], (line) => line.split(' '))]; // => ['a', 'b', 'c']
 * ```
 */
export function flatMap<
  S extends Source,
  U extends ByMode<S, SyncSource, Source | PromiseLike<Source>>,
>(source: S, fn: (item: Item<S>, index: number) => U): Lazy<S, Item<Settled<S, U>>> {
  checkFunction('flatMap', 'fn', fn);
  const mapped = new MapCursor(open('flatMap', source), fn);
  return lazy(new FlattenCursor(mapped, 'flatMap', 'the result of fn'));
}
