import { type Closing, type Cursor, Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { withPatience } from '../../engine/patience.ts';
import type { Pulled } from '../../engine/signals.ts';
import { LONGEST_TIMER_MS } from '../../engine/timer.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { sourcesOf } from '../../engine/upstream.ts';
import { checkDuration } from '../../errors/checks.ts';

/** Tells each `takeUntil` upstream, which waits for a read in flight before it closes anything. */
function announce(start: Cursor<unknown>, ms: number): void {
  const cursors = new Set([start]);
  for (const cursor of cursors) {
    if ('graceMs' in cursor) cursor.graceMs ??= ms;
    if (!('closeTimeoutMs' in cursor)) for (const source of sourcesOf(cursor)) cursors.add(source);
  }
}

class CloseTimeoutCursor<T> extends Stage<T> {
  readonly closeTimeoutMs: number;

  constructor(source: Cursor<T>, ms: number) {
    super(source);
    this.closeTimeoutMs = Math.min(ms, LONGEST_TIMER_MS);
    announce(source, this.closeTimeoutMs);
  }

  pull(): Pulled<T> {
    return this.source.pull();
  }

  protected override release(): Closing {
    return withPatience(this.closeTimeoutMs, () => this.source.close());
  }
}

/**
 * Sets how long closing waits for a read of this source that is still pending, in place of 50 ms,
 * or 2 s under `prefetch` and `mapConcurrent`. `Infinity` is allowed. An async generator cannot
 * begin its clean-up before that read has answered; once it has, the clean-up is awaited in full.
 * Apply it directly to the source.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { seq, sleep } from 'iterloom';
 *
 * let isCommitted = false;
 * async function* rows() {
 *   try {
 *     await sleep(100);
 *     yield 'row';
 *   } finally {
 *     isCommitted = true;
 *   }
 * }
 * await seq(rows()).closeTimeout(Infinity).timeout(10).toArray(); // throws TimeoutError
 * isCommitted; // => true
 * ```
 */
export function closeTimeout<S extends Source>(source: S, ms: number): Lazy<S, Item<S>> {
  checkDuration('closeTimeout', 'ms', ms);
  return lazy(new CloseTimeoutCursor(open('closeTimeout', source), ms));
}
