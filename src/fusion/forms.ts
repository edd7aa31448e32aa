import type { Cursor } from '../engine/cursor.ts';
import type { Pulled, SKIP } from '../engine/signals.ts';
import type { Outcome } from './outcome.ts';

/** Each form of generated code. All give undefined for a pipeline that they were not written for. */
export interface Forms {
  /** Pulls a terminal. Gives `SKIP` once it has gone round its loop `rounds` times. */
  terminal: (terminal: Cursor<unknown>, rounds: number) => Outcome | typeof SKIP | undefined;
  /** Makes a function that does what the cursor's `pull` does. */
  pull: (cursor: Cursor<unknown>) => (() => Pulled<unknown>) | undefined;
  /** Makes the `next` of a sync cursor's iterator. */
  next: (cursor: Cursor<unknown>) => (() => IteratorResult<unknown>) | undefined;
}

export type Form = keyof Forms;
export type Compiled = Forms[Form];
