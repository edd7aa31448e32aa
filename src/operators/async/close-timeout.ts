import { type Closing, type Cursor, Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { withPatience } from '../../engine/patience.ts';
import type { Pulled } from '../../engine/signals.ts';
import { LONGEST_TIMER_MS } from '../../engine/timer.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkDuration } from '../../errors/checks.ts';

class CloseTimeoutCursor<T> extends Stage<T> {
  private readonly ms: number;

  constructor(source: Cursor<T>, ms: number) {
    super(source);
    this.ms = Math.min(ms, LONGEST_TIMER_MS);
  }

  pull(): Pulled<T> {
    return this.source.pull();
  }

  protected override release(): Closing {
    return withPatience(this.ms, () => this.source.close());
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
