// A `for…of` loop must get its code before it starts, when it may be about to stop at the first
// item. So a lookup at that point is paid for by long loops that have already run.
import type { Cursor } from '../engine/cursor.ts';
import { DONE, type Pulled, WAIT } from '../engine/signals.ts';

const LOOKUPS_PER_LONG_LOOP = 16;

export const credit = { lookups: 0 };

export function noteLongLoop(): void {
  credit.lookups = LOOKUPS_PER_LONG_LOOP;
}

/** Finishes the pull that a generated `next` has left to the cursors. */
export function pullAfterLoop<T>(cursor: Cursor<T>): Pulled<T> {
  let item = cursor.pull();
  while (item === WAIT) item = cursor.pull();
  if (item === DONE) noteLongLoop();
  return item;
}
