import type { Cursor } from '../engine/cursor.ts';
import { type Pulled, type Signal, WAIT } from '../engine/signals.ts';

/** Why a generated loop has ended: for a signal, or for a cursor that is to stop. */
export type Outcome = Signal | Cursor<unknown>;

export function signalOf(outcome: Outcome): Signal {
  return typeof outcome === 'symbol' ? outcome : outcome.stop();
}

/** Finishes the pull that a loop has left. The cursors deal with endings and leftovers. */
export function takeOver<T>(root: Cursor<T>, outcome: Outcome): Pulled<T> {
  return signalOf(outcome) === WAIT ? WAIT : root.pull();
}

/** The same for a sync cursor, where `WAIT` is only a pause. */
export function takeOverSync<T>(root: Cursor<T>, outcome: Outcome): Pulled<T> {
  let item = takeOver(root, outcome);
  while (item === WAIT) item = root.pull();
  return item;
}
