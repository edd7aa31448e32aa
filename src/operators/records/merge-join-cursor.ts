import type { Cursor } from '../../engine/cursor.ts';
import type { Ordering } from '../../engine/options/ordering.ts';
import { DONE, isSignal, type Pulled, WAIT } from '../../engine/signals.ts';
import { JoinCursor, type JoinName, type KeyOf } from './join-cursor.ts';
import { showKey } from './show-key.ts';

/** How far one side has been read. */
interface Position {
  side: 'left' | 'right';
  count: number;
  key: unknown;
  /** Whether the last item read is still to be dealt with. */
  isPending: boolean;
}

const start = (side: Position['side']): Position => ({
  side,
  count: 0,
  key: undefined,
  isPending: false,
});

/** Walks two sorted sides in step. Both are read to the end, or disorder could hide a match. */
export class MergeJoinCursor extends JoinCursor {
  readonly compare: (a: unknown, b: unknown) => number;
  readonly check: (key: unknown) => void;
  readonly onLeft = start('left');
  readonly onRight = start('right');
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
    this.check = order.check;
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
        else if (this.advance(onLeft, leftKey(item)) && this.run.length > 0) this.run = [];
        this.item = item;
        onLeft.isPending = true;
      }
      // One match is all that a semi join or an anti join needs.
      while (this.yieldsPairs || this.isLeftOver || this.run.length === 0) {
        if (!onRight.isPending) {
          const item = this.right.pull();
          if (item === WAIT) return item;
          if (isSignal(item)) break;
          this.advance(onRight, rightKey(item));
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

  /** Moves a side on to its next key, and says whether that differs from the one before. */
  advance(position: Position, key: unknown): boolean {
    const { compare } = this;
    if (position.count === 0) this.check(key);
    const order = position.count === 0 ? -1 : compare(position.key, key);
    if (order > 0) {
      throw new RangeError(
        `${this.name}: ${position.side} is not sorted: the key ${showKey(key)}, at index ${position.count}, comes after ${showKey(position.key)}`,
      );
    }
    position.count++;
    position.key = key;
    return order < 0;
  }
}
