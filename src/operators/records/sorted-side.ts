import type { Ordering } from '../../engine/options/ordering.ts';
import { showKey } from './show-key.ts';

/** Follows the keys on one side of a join, and checks that they are in order. */
export class SortedSide {
  /** The index of the next item. */
  index = 0;
  /** The last key. */
  key: unknown = undefined;
  /** Whether the item with that key has not been dealt with yet. */
  isPending = false;
  private hasKey = false;
  private readonly name: string;
  private readonly side: string;
  private readonly order: Ordering<unknown, unknown>;

  constructor(name: string, side: 'left' | 'right', order: Ordering<unknown, unknown>) {
    this.name = name;
    this.side = side;
    this.order = order;
  }

  /** Takes the next key, and says whether it differs from the last. */
  advance(key: unknown): boolean {
    const { compare, check } = this.order;
    if (!this.hasKey) check(key);
    const order = this.hasKey ? compare(this.key, key) : -1;
    if (order > 0) {
      throw new RangeError(
        `${this.name}: ${this.side} is not sorted: the key ${showKey(key)}, at index ${this.index}, comes after ${showKey(this.key)}`,
      );
    }
    this.index++;
    this.hasKey = true;
    this.key = key;
    return order < 0;
  }
}
