import { type Cursor, Stage } from '../engine/cursor.ts';
import { type Pulled, WAIT } from '../engine/signals.ts';

/** Fewer items than this are read sooner than a loop is found for them. */
export const WORTH_FUSING = 200;

/** Passes items on, and pauses the pipeline once, when enough of them have gone by. */
class Meter<T> extends Stage<T> {
  private count = 0;

  pull(): Pulled<T> {
    return this.count++ === WORTH_FUSING ? WAIT : this.source.pull();
  }
}

/**
 * Runs a terminal on its cursors until enough items have entered one of `stages`, and tells
 * whether there is more to do.
 */
export function warmUp(terminal: Cursor<never>, stages: readonly Stage<unknown>[]): boolean {
  const meters = stages.map((stage) => (stage.source = new Meter(stage.source)));
  try {
    return terminal.pull() === WAIT;
  } finally {
    for (let i = stages.length - 1; i >= 0; i--) stages[i].source = meters[i].source;
  }
}
