import type { Reader } from '../engine/accelerator.ts';
import type { Cursor } from '../engine/cursor.ts';
import { isSkip, type Pulled, SKIP } from '../engine/signals.ts';
import { ownCode, thresholds } from './code-for.ts';
import { sizeOf } from './size.ts';
import { Trial } from './trial.ts';

/** Pulls a cursor by itself until it proves long, and then by its own code. */
class IteratorRun<T> extends Trial<T> implements Reader<T> {
  // eslint-disable-next-line @typescript-eslint/unbound-method -- it stays a method of this object
  pull: () => Pulled<T> = this.pullOnTrial;

  private pullOnTrial(): Pulled<T> {
    const item = this.read < this.limit ? this.pullCounting() : SKIP;
    if (!isSkip(item)) return item;
    this.shiftUp();
    return this.pull();
  }

  shiftUp(): void {
    const pull = this.lookUp('pull')?.(this.cursor);
    if (pull) this.pull = pull as () => Pulled<T>;
  }
}

export function iteratorReader<T>(cursor: Cursor<T>): Reader<T> {
  const size = sizeOf(cursor);
  if (size < thresholds.lookUp) return cursor;
  const run = new IteratorRun(cursor);
  if (size >= thresholds.compile) run.shiftUp();
  return run;
}

/**
 * A `next` for a long pipeline alone. The runtime can inline it in a `for…of` loop, which it cannot
 * do with the calls that the `next` of all iterators makes.
 */
export function ownNext(cursor: Cursor<unknown>): (() => IteratorResult<unknown>) | undefined {
  const size = sizeOf(cursor);
  const found = size >= thresholds.compile ? ownCode(cursor, 'next', size) : 0;
  return typeof found === 'number' ? undefined : found(cursor);
}
