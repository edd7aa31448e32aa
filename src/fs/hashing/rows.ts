import type { Cursor } from '../../engine/cursor.ts';
import { Driver } from '../../engine/driver.ts';
import { DONE, WAIT } from '../../engine/signals.ts';
import { hashValue } from '../../values/hashing.ts';
import type { Flow } from '../flow.ts';
import { Budget } from '../spilling/budget.ts';
import { awaiting } from '../steps.ts';

/** Some items, with the key of each, the key's hash, and about how many bytes the two take. */
export interface Rows {
  items: unknown[];
  keys: unknown[];
  hashes: number[];
  sizes: number[];
}

const BATCH_SIZE = 2 ** 18;

export const noRows = (): Rows => ({ items: [], keys: [], hashes: [], sizes: [] });

/** Reads a source in small batches. */
export function* readRows(
  source: Cursor<unknown>,
  keyOf: (item: unknown) => unknown,
  onRead: (count: number) => void,
): Flow<Rows> {
  const driver = new Driver(source);
  let hasEnded = false as boolean;
  while (!hasEnded) {
    const rows = noRows();
    const budget = new Budget(BATCH_SIZE);
    const fill = (): typeof WAIT | undefined => {
      while (!budget.isSpent) {
        const item = source.pull();
        if (item === WAIT) return WAIT;
        hasEnded = item === DONE;
        if (hasEnded) break;
        const key = keyOf(item);
        const size = budget.sizeOf(item) + (key === item ? 0 : budget.sizeOf(key));
        rows.items.push(item);
        rows.keys.push(key);
        rows.hashes.push(hashValue(key) | 0);
        rows.sizes.push(size);
        budget.add(size);
      }
      return undefined;
    };
    yield* awaiting(() => driver.request(fill));
    onRead(rows.items.length);
    yield rows;
  }
}
