import { type Accelerator, firstStretch, useAccelerator } from '../engine/accelerator.ts';
import type { Junction } from '../engine/closing.ts';
import type { Cursor, Stage } from '../engine/cursor.ts';
import { OPEN } from '../engine/protocol.ts';
import { SyncIterator } from '../engine/sync-iterator.ts';
import { ArrayCursor } from '../engine/sync-sources.ts';
import { canFuse, codeFor, state } from './code-for.ts';
import { finishLong, LongRun } from './long-runs.ts';
import { credit } from './own-next-credit.ts';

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

const FUSION: Accelerator = {
  reader: (cursor, read) => (canFuse() ? new LongRun(cursor, false, read) : undefined),
  drainer: (stage) => (canFuse() ? new LongRun(stage, true) : undefined),
  finish: finishLong,
};

/** Whether a pipeline starts from an array or a range too short to be worth a lookup. */
function isShort(last: Cursor<unknown>): boolean {
  let first = last as Cursor<unknown> & Partial<Stage<unknown> & Junction<unknown>>;
  for (let next; (next = first.source ?? first.sources?.at(-1));) first = next;
  const length = first instanceof ArrayCursor ? first.items.length : first.remaining?.();
  return length !== undefined && length < firstStretch;
}

/**
 * Gives a long loop a `next` of its own, which the runtime can inline, unlike the one that all
 * iterators share. A loop looks `next` up once, straight after it has called this.
 */
function iterate(this: SyncIterator<unknown>): unknown {
  if (credit.lookups === 0 || this.next !== SyncIterator.prototype.next) return this;
  const cursor = this[OPEN]();
  if (!canFuse() || isShort(cursor)) return this;
  credit.lookups--;
  const value = codeFor(cursor, 'next', 0)?.(cursor);
  if (value) Reflect.defineProperty(this, 'next', { value, writable: true, configurable: true });
  return this;
}

/** From here on, every pipeline that proves long or frequent runs as generated code. */
export function startFusion(): void {
  useAccelerator(FUSION);
  const { prototype } = SyncIterator;
  if (Object.hasOwn(prototype, Symbol.iterator)) return;
  const method = { value: iterate, writable: true, configurable: true };
  Object.defineProperty(prototype, Symbol.iterator, method);
}
