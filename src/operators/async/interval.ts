import { type Closing, Cursor } from '../../engine/cursor.ts';
import { asyncLazy } from '../../engine/shapes/waiting-stages.ts';
import type { Pulled } from '../../engine/signals.ts';
import { Alarm, Clock } from '../../engine/timer.ts';
import type { AsyncLazyIterator } from '../../engine/types.ts';
import { badArgument, checkDuration } from '../../errors/checks.ts';

class IntervalCursor extends Cursor<number> {
  readonly isAsync: boolean = true;
  readonly waitsIdly = true;
  private readonly ms: number;
  private readonly clock = new Clock();
  private readonly alarm = new Alarm();
  private due: number | undefined = undefined;
  private count = 0;

  constructor(ms: number) {
    super();
    this.ms = ms;
  }

  pull(): Pulled<number> {
    const { ms, clock, alarm } = this;
    const due = (this.due ??= clock.now() + ms);
    if (!alarm.hasRung) return alarm.set(due - clock.now()).wait();
    alarm.clear();
    clock.reach(due);
    const missed = Math.max(Math.floor((clock.now() - due) / ms), 0);
    this.due = due + (missed + 1) * ms;
    return this.count++;
  }

  protected override release(): Closing {
    this.alarm.clear();
    this.alarm.wake();
  }
}

/**
 * Yields 0, 1, 2 and so on, one every `ms` milliseconds from the first read. The ticks keep to
 * their schedule, and a slow reader gets one late tick for all that it has missed. A timer runs
 * only while a reader waits.
 *
 * Memory: O(1).
 *
 * @tasks poll, polling, timer ticks, run every second, periodically
 *
 * @example
 * ```ts
 * import { interval, seq } from 'iterloom';
 *
 * await seq(interval(5)).take(3).toArray(); // => [0, 1, 2]
 * ```
 */
export function interval(ms: number): AsyncLazyIterator<number> {
  checkDuration('interval', 'ms', ms);
  if (ms === 0) throw badArgument('interval', 'ms', 'more than 0', ms, RangeError);
  return asyncLazy(new IntervalCursor(ms));
}
