import { checkRoom } from '../check-room.ts';
import { type Closing, Cursor, Stage } from '../cursor.ts';
import { itemAt } from '../item-at.ts';
import { DONE, isSignal, type Pulled, WAIT } from '../signals.ts';
import { copyOf } from './copy-of.ts';

/** Reads an array from the end that it has at the first pull, without a copy. */
export class BackwardsCursor<T> extends Cursor<T> {
  readonly isAsync: boolean = false;
  private left = -1;

  constructor(private readonly items: readonly T[]) {
    super();
  }

  pull(): Pulled<T> {
    if (this.left < 0) this.left = this.items.length;
    if (this.left === 0) return DONE;
    const index = --this.left;
    return itemAt(this.items, index);
  }
}

/** Reads all of a source, and yields it from the end. */
export class ReverseCursor<T> extends Stage<T> {
  private items: T[] = [];
  private left = 0;
  /** The source before the first pull, when nothing has come to stand between the two. */
  private unread: Cursor<T> | undefined = this.source;
  private isFull = false;

  pull(): Pulled<T> {
    for (;;) {
      if (this.isFull) {
        if (this.left === 0) return this.stop();
        const index = --this.left;
        return itemAt(this.items, index);
      }
      if (this.unread !== undefined) this.start(this.unread);
      const item = this.source.pull();
      if (isSignal(item)) {
        if (item === WAIT) return item;
        this.left = this.items.length;
        this.isFull = true;
        continue;
      }
      this.items.push(item);
    }
  }

  /** @cold */
  private start(source: Cursor<T>): void {
    this.unread = undefined;
    this.items = copyOf(checkRoom('reversing', source)) ?? this.items;
  }

  protected override release(): Closing {
    this.items = [];
    return super.release();
  }
}
