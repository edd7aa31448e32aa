import type { Cursor } from './cursor.ts';
import type { Pulled } from './signals.ts';

/** A cursor, or something faster that does just what the cursor's `pull` does. */
export interface Reader<T> {
  pull(): Pulled<T>;
}

export type Accelerator = <T>(cursor: Cursor<T>, isTerminal: boolean) => Reader<T>;

/** What drivers ask for a cursor's reader. Fusion plugs in here, so that a bundle can do without. */
export let readerOf: Accelerator = (cursor) => cursor;

export function useAccelerator(accelerator: Accelerator): void {
  readerOf = accelerator;
}
