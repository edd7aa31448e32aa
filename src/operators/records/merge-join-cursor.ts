import type { Cursor } from '../../engine/cursor.ts';
import type { Ordering } from '../../engine/options/ordering.ts';
import { DONE, isSignal, type Pulled, WAIT } from '../../engine/signals.ts';
import { JoinCursor, type JoinName, type KeyOf } from './join-cursor.ts';
import { NO_KEY } from './join-keys.ts';
import { SortedSide } from './sorted-side.ts';

/** Walks two sorted sides in step. Both are read to the end, or disorder could hide a match. */
export class MergeJoinCursor extends JoinCursor {
  readonly compare: (a: unknown, b: unknown) => number;
  readonly onLeft: SortedSide;
  readonly onRight: SortedSide;
  isLeftOver = false;
  rightItem: unknown = undefined;
  /** The right items that have the left item's key. */
  run: unknown[] = [];
  /** The next of them to pair with it. */
  match = Infinity;

  constructor(
    name: JoinName,
    sides: Cursor<unknown>[],
    keys: KeyOf[],
    order: Ordering<unknown, unknown>,
  ) {
    super(name, sides, keys);
    this.compare = order.compare;
    this.onLeft = new SortedSide(name, 'left', order);
    this.onRight = new SortedSide(name, 'right', order);
  }

  pull(): Pulled<unknown> {
    const { leftKey, rightKey, compare, onLeft, onRight } = this;
    for (;;) {
      if (this.match < this.run.length) return [this.item, this.run[this.match++]];
      this.match = Infinity;
      if (!onLeft.isPending) {
        const item = this.source.pull();
        if (item === WAIT) return item;
        if (isSignal(item)) this.isLeftOver = true;
        else {
          const key = leftKey(item);
          if (key === NO_KEY) {
            onLeft.index++;
            if (this.keepsUnmatchedLeft) return this.yieldsPairs ? [item, undefined] : item;
            continue;
          }
          if (onLeft.advance(key) && this.run.length > 0) this.run = [];
        }
        this.item = item;
        onLeft.isPending = true;
      }
      // One match is all that a semi join or an anti join needs.
      while (this.yieldsPairs || this.isLeftOver || this.run.length === 0) {
        if (!onRight.isPending) {
          const item = this.right.pull();
          if (item === WAIT) return item;
          if (isSignal(item)) break;
          const key = rightKey(item);
          if (key === NO_KEY) {
            onRight.index++;
            if (this.keepsUnmatchedRight) return [undefined, item];
            continue;
          }
          onRight.advance(key);
          this.rightItem = item;
        }
        const order = this.isLeftOver ? -1 : compare(onRight.key, onLeft.key);
        onRight.isPending = order > 0;
        if (order > 0) break;
        if (!order) this.run.push(this.rightItem);
        else if (this.keepsUnmatchedRight) return [undefined, this.rightItem];
      }
      if (this.isLeftOver) return DONE;
      onLeft.isPending = false;
      if (this.run.length === 0) {
        if (this.keepsUnmatchedLeft) return this.yieldsPairs ? [this.item, undefined] : this.item;
      } else if (this.yieldsPairs) this.match = 0;
      else if (this.keepsMatched) return this.item;
    }
  }
}
