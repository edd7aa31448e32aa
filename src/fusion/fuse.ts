import { type Reader, useAccelerator } from '../engine/accelerator.ts';
import type { Cursor } from '../engine/cursor.ts';
import { OPEN } from '../engine/open.ts';
import { SyncCursorIterator } from '../engine/sync-iterator.ts';
import { canFuse, state } from './code-for.ts';
import { iteratorReader, ownNext } from './iterator-run.ts';
import { TerminalRun } from './terminal-run.ts';

/**
 * Turns generated code for long or frequent pipelines on or off. It is on by default. Turn it off before the
 * first pipeline runs where even one refused attempt to generate code matters, such as under a
 * Content Security Policy that sends reports. Results are the same either way.
 *
 * Memory: while it is on, a cache of generated code, which is emptied when it reaches a fixed size.
 *
 * @throws Nothing. Where generated code is refused, pipelines run without it.
 *
 * @example
 * ```ts
 * import { seq, setFusion } from 'iterloom';
 *
 * setFusion(false);
 * seq([1, 2, 3]).sum(); // => 6
 * setFusion(true);
 * ```
 */
export function setFusion(enabled: boolean): void {
  state.isEnabled = enabled;
  startFusion();
}

function fuse<T>(cursor: Cursor<T>, isTerminal: boolean): Reader<T> {
  if (!canFuse()) return cursor;
  return isTerminal ? new TerminalRun(cursor) : iteratorReader(cursor);
}

/** A loop looks `next` up once, straight after it has called this. */
function iterate(this: SyncCursorIterator<unknown>): unknown {
  const isPlain = this.next === SyncCursorIterator.prototype.next;
  const value = isPlain && canFuse() && ownNext(this[OPEN]());
  if (value) Reflect.defineProperty(this, 'next', { value, writable: true, configurable: true });
  return this;
}

/** From here on, every pipeline that proves long or frequent runs as generated code. */
export function startFusion(): void {
  useAccelerator(fuse);
  const { prototype } = SyncCursorIterator;
  if (Object.hasOwn(prototype, Symbol.iterator)) return;
  const method = { value: iterate, writable: true, configurable: true };
  Object.defineProperty(prototype, Symbol.iterator, method);
}
