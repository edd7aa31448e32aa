import { closeInOrder } from '../closing.ts';
import { type Closing, type Cursor, Stage } from '../cursor.ts';
import { itemAt } from '../item-at.ts';
import { openInner } from '../open-many.ts';
import { tryOpen } from '../open.ts';
import { isSignal, type Pulled, WAIT } from '../signals.ts';
import type { StepCursor } from '../steps/step-cursor.ts';
import type { AsyncSource, Source, SyncSource } from '../types.ts';

const NO_ITEMS: readonly never[] = [];

/** Yields the items of each item. Arrays, the usual case, are read without a cursor each. */
export class FlattenCursor<T> extends Stage<unknown, T> {
  items: readonly T[] = NO_ITEMS;
  index = 0;
  inner: Cursor<T> | undefined = undefined;
  /** How many items it gave from the arrays before this one. */
  earlier = 0;
  private readonly name: string;
  private readonly param: string;

  constructor(source: Cursor<unknown>, name: string, param: string) {
    super(source);
    this.name = name;
    this.param = param;
  }

  override isReady(): boolean {
    // The callback that closed it may have gone on to give an array.
    return this.index < this.items.length && this.isClosed !== true;
  }

  override nextItem(): T {
    return itemAt(this.items, this.index++);
  }

  pull(): Pulled<T> {
    for (;;) {
      if (this.index < this.items.length) return this.nextItem();
      if (this.inner !== undefined) {
        const item = this.inner.pull();
        if (isSignal(item)) {
          if (item === WAIT) return item;
          this.inner = undefined;
          continue;
        }
        return item;
      }
      const next = this.source.pull();
      if (isSignal(next)) return next;
      this.enter(next);
    }
  }

  enter(next: unknown): void {
    const isPlainArray = Array.isArray(next) && next[Symbol.iterator] === Array.prototype.values;
    this.items = isPlainArray ? (next as T[]) : NO_ITEMS;
    this.earlier += this.index;
    this.index = 0;
    if (!isPlainArray) this.inner = openInner(this.name, this.param, next, this);
  }

  protected override release(): Closing {
    this.items = NO_ITEMS;
    // A callback that is still running may yet give a source, which nobody else would close.
    const { call } = this.source as Partial<StepCursor<unknown>>;
    if (call) call.discard = (late) => tryOpen(late)?.close();
    return closeInOrder(this.inner ? [this.inner, this.source] : [this.source]);
  }
}

/** A source whose items are sources. They may be async only if it is. */
export type SourceOfSources = SyncSource<SyncSource> | AsyncSource<Source>;
