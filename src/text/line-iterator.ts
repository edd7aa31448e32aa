import { AsyncCursorIterator } from '../engine/async-iterator.ts';
import { lazy } from '../engine/iterators.ts';
import type { Lazy, Source } from '../engine/types.ts';
import { abortable } from './abortable.ts';
import type { LineCursor } from './line-cursor.ts';

/**
 * Spares `for await` the driver's queue for all lines but the first of each piece. No call is
 * overtaken: while one waits, the cursor has no line at hand.
 */
class AsyncLineIterator extends AsyncCursorIterator<string> {
  readonly #cursor: LineCursor;

  constructor(cursor: LineCursor) {
    super(cursor);
    this.#cursor = cursor;
  }

  override next(): Promise<IteratorResult<string, undefined>> {
    const value = this.#cursor.nextAtHand();
    return value === undefined ? super.next() : Promise.resolve({ value, done: false });
  }
}

/** Hands lines to users, as `lazy` does. */
export function lazyLines<S extends Source>(
  name: string,
  cursor: LineCursor,
  signal: unknown,
): Lazy<S, string> {
  if (!cursor.isAsync || signal !== undefined) return lazy(abortable(name, cursor, signal));
  return new AsyncLineIterator(cursor) as unknown as Lazy<S, string>;
}
