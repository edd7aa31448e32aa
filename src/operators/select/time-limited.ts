import type { Closing, Cursor } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { withMembers } from '../../engine/members.ts';
import { open } from '../../engine/open.ts';
import { pace } from '../../engine/pacing.ts';
import { BRIEF_MS, withPatience } from '../../engine/patience.ts';
import { WaitingStage } from '../../engine/shapes/waiting-stages.ts';
import { DONE, type Pulled, type Signal, WAIT } from '../../engine/signals.ts';
import { Clock } from '../../engine/timer.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkDuration } from '../../errors/checks.ts';

/** What `timeLimited` adds to an iterator. */
export interface TimeLimited {
  /** Whether it ended because the time was up. */
  readonly timedOut: boolean;
}

class TimeLimitCursor<T> extends WaitingStage<T> {
  timedOut = false;
  private readonly clock = new Clock();
  private readonly deadline: number;

  constructor(source: Cursor<T>, ms: number) {
    super(source);
    this.deadline = this.clock.now() + ms;
    if (source.isAsync) pace(source);
  }

  pull(): Pulled<T> {
    if (this.alarm.hasRung) this.clock.reach(this.deadline);
    if (this.clock.now() >= this.deadline) return this.expire();
    const item = this.source.pull();
    // The timer runs only during a read, so that it never keeps the process alive by itself.
    this.alarm.clear();
    if (item === DONE) return this.stop();
    const left = this.deadline - this.clock.now();
    if (left <= 0) return this.expire();
    return item === WAIT && this.isAsync ? this.alarm.set(left).wait() : item;
  }

  protected override closeSource(): Closing {
    return this.timedOut ? withPatience(BRIEF_MS, () => this.source.close()) : this.source.close();
  }

  private expire(): Signal {
    this.timedOut = true;
    return this.stop();
  }
}

/**
 * Yields items until `milliseconds` have passed since the call, then closes the source and sets
 * `timedOut`. An item that comes too late is dropped. On an async source it ends on time even while
 * the source is stalled; a sync read cannot be interrupted.
 *
 * Memory: O(1).
 *
 * @tasks stop at a deadline, time budget
 *
 * @example
 * ```ts
 * import { consume, count, timeLimited } from 'iterloom';
 *
 * const attempts = timeLimited(count(), 10);
 * consume(attempts);
 * attempts.timedOut; // => true
 * ```
 */
export function timeLimited<S extends Source>(
  source: S,
  milliseconds: number,
): TimeLimited & Lazy<S, Item<S>> {
  checkDuration('timeLimited', 'milliseconds', milliseconds);
  const cursor = new TimeLimitCursor(open('timeLimited', source), milliseconds);
  return withMembers(lazy<S, Item<S>>(cursor), {
    get timedOut() {
      return cursor.timedOut;
    },
  });
}
