import type { Cursor } from './cursor.ts';
import type { Pulled } from './signals.ts';
import type { Terminal } from './steps/stepper.ts';

/** A cursor, or something faster that does just what the cursor's `pull` does. */
export interface Reader<T> {
  pull(): Pulled<T>;
}

/** Reading this many items takes longer than to look for a faster way, so a run does that first. */
export let firstStretch = 512;

/** Runs long pipelines faster. Fusion plugs in here, so that a bundle can do without it. */
export interface Accelerator {
  /** For a cursor that has so far read `read` items. */
  reader<T>(cursor: Cursor<T>, read: number): Reader<T> | undefined;
  /** For the stage of an async terminal. Its `pull` gives only signals. */
  drainer(stage: Cursor<void>): Reader<void> | undefined;
  /** Gives a sync terminal what is left after the first stretch. */
  finish<T>(source: Cursor<T>, terminal: Terminal<T, unknown>): void;
}

export let accelerator: Accelerator | undefined;

export function useAccelerator(given: Accelerator, stretch = firstStretch): void {
  accelerator = given;
  firstStretch = stretch;
}

export function readerOf<T>(cursor: Cursor<T>): Reader<T> {
  return accelerator?.reader(cursor, 0) ?? cursor;
}
