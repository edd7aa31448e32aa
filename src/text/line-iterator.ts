import { AsyncCursorIterator, DRIVER } from '../engine/async-iterator.ts';
import { lazy } from '../engine/iterators.ts';
import { SyncCursorIterator } from '../engine/sync-iterator.ts';
import type { Lazy, Source } from '../engine/types.ts';
import { abortable } from './abortable.ts';
import type { DecodeLinesOptions, LineCursor } from './line-cursor.ts';
import { markAsLines } from './line-sources.ts';

/**
 * Spares `for await` the driver's queue for all lines but the first of each piece. A call that
 * comes while another is being answered still joins the queue.
 */
class AsyncLineIterator extends AsyncCursorIterator<string> {
  readonly #cursor: LineCursor;

  constructor(cursor: LineCursor) {
    super(cursor);
    this.#cursor = cursor;
  }

  override next(): Promise<IteratorResult<string, undefined>> {
    const value = this[DRIVER]().step ? undefined : this.#cursor.nextAtHand();
    return value === undefined ? super.next() : Promise.resolve({ value, done: false });
  }
}

/** Keeps `for…of` over lines clear of the call that all other sync iterators share. */
class SyncLineIterator extends SyncCursorIterator<string> {
  readonly #cursor: LineCursor;

  constructor(cursor: LineCursor) {
    super(cursor);
    this.#cursor = cursor;
  }

  override next(): IteratorResult<string, undefined> {
    const value = this.#cursor.nextAtHand() ?? super.next().value;
    // One allocation site, so that the compiler can elide the object.
    return { value, done: value === undefined } as IteratorResult<string, undefined>;
  }
}

/** Hands lines to users, as `lazy` does. */
export function lazyLines<S extends Source>(
  name: string,
  cursor: LineCursor,
  { signal, keepEnds }: DecodeLinesOptions,
): Lazy<S, string> {
  const outer = markAsLines(abortable(name, cursor, signal), keepEnds);
  if (outer !== cursor) return lazy(outer);
  const iterator = cursor.isAsync ? new AsyncLineIterator(cursor) : new SyncLineIterator(cursor);
  return iterator as unknown as Lazy<S, string>;
}
