import type { Cursor } from '../../engine/cursor.ts';
import { Driver } from '../../engine/driver.ts';
import { DONE, WAIT } from '../../engine/signals.ts';
import { hashValue } from '../../values/hashing.ts';
import type { Flow } from '../flow.ts';
import { sizeOf } from '../spilling/size-of.ts';
import { awaiting } from '../steps.ts';

/** Some items, with the key of each, the key's hash, and about how many bytes the two take. */
export interface Rows {
  items: unknown[];
  keys: unknown[];
  hashes: number[];
  sizes: number[];
}

const BATCH_SIZE = 2 ** 18;

/** Items may keep far more memory alive than their size shows, so a batch has few of them. */
const BATCH_LENGTH = 256;

export const noRows = (): Rows => ({ items: [], keys: [], hashes: [], sizes: [] });

/** Reads a source in small batches. */
export function* readRows(
  source: Cursor<unknown>,
  keyOf: (item: unknown) => unknown,
  onRead: (count: number) => void,
): Flow<Rows> {
  const driver = new Driver(source);
  const buffers = new WeakSet<object>();
  let hasEnded = false as boolean;
  while (!hasEnded) {
    const rows = noRows();
    let size = 0;
    const fill = (): typeof WAIT | undefined => {
      while (size < BATCH_SIZE && rows.items.length < BATCH_LENGTH) {
        const item = source.pull();
        if (item === WAIT) return WAIT;
        hasEnded = item === DONE;
        if (hasEnded) break;
        const key = keyOf(item);
        const rowSize = sizeOf(item, buffers) + (key === item ? 0 : sizeOf(key, buffers));
        rows.items.push(item);
        rows.keys.push(key);
        rows.hashes.push(hashValue(key) | 0);
        rows.sizes.push(rowSize);
        size += rowSize;
      }
      return undefined;
    };
    yield* awaiting(() => driver.request(fill));
    onRead(rows.items.length);
    yield rows;
  }
}
