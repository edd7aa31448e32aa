import { checkOptionalSignal } from '../async/check-signal.ts';
import { withSignal } from '../async/with-signal.ts';
import type { Cursor } from '../core/cursor.ts';
import { lazy } from '../core/iterators.ts';
import { open } from '../core/open.ts';
import type { SyncSource } from '../core/types.ts';

/** Applies the `signal` option of the function `name` to a cursor. */
export function abortable<T>(name: string, source: Cursor<T>, signal: unknown): Cursor<T> {
  checkOptionalSignal(name, signal);
  if (signal === undefined) return source;
  return open(name, withSignal(lazy<SyncSource, T>(source), signal as AbortSignal));
}
