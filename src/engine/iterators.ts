import { AsyncCursorIterator } from './async-iterator.ts';
import type { Cursor } from './cursor.ts';
import { SyncCursorIterator } from './sync-iterator.ts';
import type { Lazy, Source } from './types.ts';

/** Hands a cursor to users, as a sync or an async iterator according to its sources. */
export function lazy<S extends Source, T>(cursor: Cursor<T>): Lazy<S, T> {
  const iterator = cursor.isAsync
    ? new AsyncCursorIterator(cursor)
    : new SyncCursorIterator(cursor);
  return iterator as unknown as Lazy<S, T>;
}
