import { Ring } from '../../engine/buffers/ring.ts';
import type { Cursor } from '../../engine/cursor.ts';
import { open } from '../../engine/open.ts';
import { asAsync, asyncLazy, WaitingStage } from '../../engine/shapes/waiting-stages.ts';
import { isSignal, type Pulled, WAIT } from '../../engine/signals.ts';
import { Clock } from '../../engine/timer.ts';
import type { AsyncLazyIterator, Item, Source } from '../../engine/types.ts';
import { checkDuration, checkLimit } from '../../errors/checks.ts';

class RateLimitCursor<T> extends WaitingStage<T> {
  private readonly count: number;
  private readonly perMs: number;
  /** When each of the items lately yielded stops counting. */
  private readonly expiries = new Ring<number>();
  private readonly clock = new Clock();
  private held: Pulled<T> = WAIT;

  constructor(source: Cursor<T>, count: number, perMs: number) {
    super(asAsync(source));
    this.count = count;
    this.perMs = perMs;
  }

  pull(): Pulled<T> {
    const { expiries, alarm, clock } = this;
    // Reading before waiting spares the end of the source a needless wait.
    const item = this.held === WAIT ? this.source.pull() : this.held;
    if (isSignal(item)) return item;
    if (alarm.hasRung) clock.reach(expiries.get(0));
    const now = clock.now();
    while (expiries.length > 0 && expiries.get(0) <= now) expiries.shift();
    alarm.clear();
    if (expiries.length >= this.count) {
      this.held = item;
      return alarm.set(expiries.get(0) - now).wait();
    }
    this.held = WAIT;
    expiries.push(now + this.perMs);
    return item;
  }
}

/**
 * Yields at most `count` items in any span of `perMs` milliseconds, and delays the rest. None is
 * dropped. Put it before the stage whose calls it should limit: it reads one item before it waits.
 *
 * Memory: O(count).
 *
 * @tasks throttle, requests per second, slow down, rate limiting, delay between items
 *
 * @example
 * ```ts
 * import { rateLimit, toArray } from 'iterloom';
 *
 * const start = performance.now();
 * await toArray(rateLimit('abcde', 2, 20)); // => ['a', 'b', 'c', 'd', 'e']
 * performance.now() - start >= 40; // => true
 * ```
 */
export function rateLimit<S extends Source>(
  source: S,
  count: number,
  perMs: number,
): AsyncLazyIterator<Item<S>> {
  checkLimit('rateLimit', 'count', count, 1);
  checkDuration('rateLimit', 'perMs', perMs);
  const input = open('rateLimit', source);
  return asyncLazy(count < Infinity ? new RateLimitCursor(input, count, perMs) : input);
}
