import { type Accelerator, useAccelerator } from '../engine/accelerator.ts';
import type { Cursor } from '../engine/cursor.ts';
import { OPEN } from '../engine/protocol.ts';
import { SyncIterator } from '../engine/sync-iterator.ts';
import { canFuse, codeFor, state } from './code-for.ts';
import { finishLong, LongRun } from './long-runs.ts';
import { COSTS, spend } from './loop-budget.ts';
import { isShort, itemsLeft } from './progress.ts';

/**
 * Turns generated code for long or frequent pipelines on or off. It is on by default. Turn it off before the
 * first pipeline runs where even one refused attempt to generate code matters, such as under a
 * Content Security Policy that sends reports. Results are the same either way.
 *
 * Memory: while it is on, a cache of generated code, which is emptied when it reaches a fixed size.
 *
 * @throws Nothing. Where generated code is refused, pipelines run without it.
 *
 * @tasks content security policy, turn off eval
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

/** A loop is long if so many like it would read enough to get code. */
const LOOPS_BEFORE_CODE = 50;

const FUSION: Accelerator = {
  reader: (cursor, read) =>
    canFuse() && !isShort(cursor) ? new LongRun(cursor, false, read) : undefined,
  drainer: (stage) => (canFuse() ? new LongRun(stage, true) : undefined),
  finish: finishLong,
};

function ownNext(cursor: Cursor<unknown>): (() => IteratorResult<unknown>) | undefined {
  const left = isShort(cursor) ? 0 : itemsLeft(cursor);
  if (left < state.itemsBeforeCode / LOOPS_BEFORE_CODE || !spend(COSTS.lookUp)) return undefined;
  const found = codeFor(cursor, 'next', 0);
  if (found || !spend(COSTS.compile)) return found?.(cursor);
  return codeFor(cursor, 'next', state.itemsBeforeCode)?.(cursor);
}

/**
 * Gives a long loop a `next` of its own, which the runtime can inline, unlike the one that all
 * iterators share. A loop looks `next` up once, straight after it has called this.
 */
function iterate(this: SyncIterator<unknown>): unknown {
  const value = this.next === SyncIterator.prototype.next && canFuse() && ownNext(this[OPEN]());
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
