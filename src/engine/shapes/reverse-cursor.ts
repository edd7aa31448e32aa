import { checkRoom } from '../check-room.ts';
import { type Closing, type Cursor, Stage } from '../cursor.ts';
import { itemAt } from '../item-at.ts';
import { isSignal, type Pulled, WAIT } from '../signals.ts';
import { BackwardsCursor, isIndexed } from './by-index.ts';

/** Reads all of a source, and yields it from the end. */
class ReverseCursor<T> extends Stage<T> {
  private items: T[] = [];
  private left = 0;
  private isFull = false;

  pull(): Pulled<T> {
    for (;;) {
      if (this.isFull) {
        if (this.left === 0) return this.stop();
        const index = --this.left;
        return itemAt(this.items, index);
      }
      if (this.items.length === 0) checkRoom('reversing', this.source);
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

  protected override release(): Closing {
    this.items = [];
    return super.release();
  }
}

/** The items of `source` from last to first, as they were at the first pull. */
export function reverseOf<T>(source: Cursor<T>): Cursor<T> {
  return isIndexed(source) ? new BackwardsCursor(source, true) : new ReverseCursor(source);
}
