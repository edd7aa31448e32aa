// What can be done without reading every item, where a source is an array or a range.
import { type Closing, type Cursor, Stage } from '../cursor.ts';
import { IntegerCursor } from '../integer-cursor.ts';
import { itemAt } from '../item-at.ts';
import type { Pulled } from '../signals.ts';
import { ArrayCursor } from '../sync-sources.ts';

export type Indexed<T> = ArrayCursor<T> | (IntegerCursor & Cursor<T>);

/** Closing a cursor, or watching its items, may replace its `pull`. An index would bypass that. */
export function isIndexed<T>(cursor: Cursor<T>): cursor is Indexed<T> {
  const hasIndex = cursor instanceof ArrayCursor || cursor instanceof IntegerCursor;
  return hasIndex && !Object.hasOwn(cursor, 'pull');
}

const lengthOf = (cursor: Indexed<unknown>): number =>
  cursor instanceof ArrayCursor ? cursor.items.length : cursor.length;

/** Leaves out `first` items, or all but the last `-first`, and then `gap` items after each. */
export class SkipCursor<T> extends Stage<T> {
  constructor(
    source: Indexed<T>,
    public first: number,
    private readonly gap: number,
  ) {
    super(source);
  }

  pull(): Pulled<T> {
    if (this.first !== 0) this.skip(this.first);
    this.first = this.gap;
    return this.source.pull();
  }

  private skip(count: number): void {
    const source = this.source as Indexed<T>;
    const length = lengthOf(source);
    source.index =
      count < 0 ? Math.max(source.index, length + count) : Math.min(source.index + count, length);
  }
}

/** Reads what is left of its source at the first pull, from the end. */
export class BackwardsCursor<T> extends Stage<T> {
  /** How many items that was. */
  total = -1;
  private left = 0;
  private first = 0;
  private items: ArrayLike<T> = [];
  private readonly range: IntegerCursor | undefined;

  /** With `copies`, it does not see what is done to an array after that. */
  constructor(
    source: Indexed<T>,
    private readonly copies: boolean,
  ) {
    super(source);
    this.range = source instanceof IntegerCursor ? source : undefined;
  }

  pull(): Pulled<T> {
    if (this.total < 0) this.start();
    return this.isReady() ? this.nextItem() : this.stop();
  }

  override isReady(): boolean {
    return this.left > 0;
  }

  override nextItem(): T {
    const { range } = this;
    const index = this.first + --this.left;
    return range ? ((range.start + index * range.step) as T) : itemAt(this.items, index);
  }

  /** @cold */
  private start(): void {
    const source = this.source as Indexed<T>;
    this.first = source.index;
    this.total = this.left = Math.max(lengthOf(source) - this.first, 0);
    if (source instanceof ArrayCursor)
      this.items = this.copies ? Array.from(source.items) : source.items;
    source.index += this.total;
    source.pull();
  }

  /** @cold */
  override remaining(): number {
    return this.total < 0 ? (this.source.remaining?.() ?? 0) : this.left;
  }

  protected override release(): Closing {
    this.left = 0;
    this.items = [];
    return super.release();
  }
}
