import type { Cursor } from '../engine/cursor.ts';
import { lazy } from '../engine/iterators.ts';
import { open } from '../engine/open.ts';
import type { SyncSource } from '../engine/types.ts';
import { checkOptionalSignal } from '../errors/check-signal.ts';
import { withSignal } from '../operators/async/with-signal.ts';

/** Applies the `signal` option of the function `name` to a cursor. */
export function abortable<T>(name: string, source: Cursor<T>, signal: unknown): Cursor<T> {
  checkOptionalSignal(name, signal);
  if (signal === undefined) return source;
  return open(name, withSignal(lazy<SyncSource, T>(source), signal as AbortSignal));
}
