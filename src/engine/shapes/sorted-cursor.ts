import { identity } from '../../values/ordering.ts';
import { sortByKeys } from '../../values/sort-by-keys.ts';
import type { Reader } from '../accelerator.ts';
import { checkRoom } from '../check-room.ts';
import { type Closing, type Cursor, Stage } from '../cursor.ts';
import type { Ordering } from '../options/ordering.ts';
import { type Pulled, WAIT } from '../signals.ts';
import { through } from '../steps/step-cursor.ts';
import { drainerOf } from '../steps/terminal.ts';
import { SortTerminal } from './sort-then.ts';

/** Reads everything at the first pull, and yields it in order: all of it, or the first of each key. */
export class SortedCursor<T, K> extends Stage<T> {
  /** Cleared once everything has been read, so that the sort keys can be garbage-collected. */
  sorting: { terminal: SortTerminal<T, K, T[]>; reader: Reader<void> } | undefined;
  readonly isUnique: boolean;
  items: T[] = [];
  index = 0;

  constructor(source: Cursor<T>, order: Ordering<T, K>, isUnique: boolean) {
    super(checkRoom('sorting', source));
    const terminal = new SortTerminal<T, K, T[]>(order, identity);
    this.sorting = { terminal, reader: drainerOf(through(source, terminal)) };
    this.isUnique = isUnique;
  }

  pull(): Pulled<T> {
    if (this.sorting) {
      const { terminal, reader } = this.sorting;
      if (reader.pull() === WAIT) return WAIT;
      this.items = this.isUnique ? firstOfEachKey(terminal) : terminal.result();
      this.sorting = undefined;
    }
    return this.index < this.items.length ? this.items[this.index++] : this.stop();
  }

  protected override release(): Closing {
    this.sorting = undefined;
    this.items = [];
    return super.release();
  }
}

function firstOfEachKey<T, K>({ items, keys, order }: SortTerminal<T, K, T[]>): T[] {
  const indexes = items.map((_, index) => index);
  return sortByKeys(indexes, keys, order)
    .filter((index, i, all) => i === 0 || order.compare(keys[all[i - 1]], keys[index]))
    .map((index) => items[index]);
}
