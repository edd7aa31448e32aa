import type { Closing, Cursor } from '../../engine/cursor.ts';
import { open } from '../../engine/open.ts';
import { isHeldUp, pace, Pause, TURN_MS } from '../../engine/pacing.ts';
import { BRIEF_MS, withPatience } from '../../engine/patience.ts';
import { asAsync, asyncLazy, EagerStage } from '../../engine/shapes/waiting-stages.ts';
import { type Pulled, WAIT } from '../../engine/signals.ts';
import type { AsyncLazyIterator, Item, Source } from '../../engine/types.ts';
import { checkDuration } from '../../errors/checks.ts';

/** Eager, so that a read is not held up by a later stage that has turned to something else. */
class TimeoutCursor<T> extends EagerStage<T> {
  private readonly ms: number;
  private item: Pulled<T> = WAIT;
  private isAsked = false;
  private isLate = false;
  private readonly pause = new Pause();

  constructor(source: Cursor<T>, ms: number) {
    super(asAsync(source));
    this.ms = ms;
    pace(source);
  }

  pull(): Pulled<T> {
    // A pause that is nearly due is taken first, so that it does not count against the read.
    if (!this.isAsked && isHeldUp(TURN_MS / 2)) return this.pause.wait();
    this.isAsked = true;
    this.read();
    const { item, alarm, ms } = this;
    if (item !== WAIT) {
      this.item = WAIT;
      this.isAsked = false;
      return item;
    }
    if (alarm.hasRung && !this.hasEnded) {
      this.isLate = true;
      throw new DOMException(`timeout: no item came within ${ms} ms`, 'TimeoutError');
    }
    alarm.set(ms);
    return this.idle();
  }

  protected hasRoom(): boolean {
    return this.isAsked && this.item === WAIT && !this.alarm.hasRung;
  }

  protected accept(item: T): void {
    this.item = item;
    this.alarm.clear();
  }

  protected override closeSource(): Closing {
    return this.isLate ? withPatience(BRIEF_MS, () => this.source.close()) : this.source.close();
  }
}

/**
 * Yields the items, but fails and closes the source if any one read takes longer than `ms`, even a
 * read that never settles. The reader's own time does not count. For a limit on the whole run, use
 * `withSignal` with `AbortSignal.timeout`, or `timeLimited`.
 *
 * Memory: O(1).
 *
 * @throws A `DOMException` named `TimeoutError`, as `AbortSignal.timeout` gives.
 *
 * @tasks give up after some seconds, time limit, fail if too slow, stalled stream
 *
 * @example
 * ```ts
 * import { channel, timeout, toArray } from 'iterloom';
 *
 * const silent = channel<string>();
 * await toArray(timeout(silent, 10)); // throws TimeoutError
 * ```
 */
export function timeout<S extends Source>(source: S, ms: number): AsyncLazyIterator<Item<S>> {
  checkDuration('timeout', 'ms', ms);
  return asyncLazy(new TimeoutCursor(open('timeout', source), ms));
}
