import type { Cursor } from '../../engine/cursor.ts';
import { closeQuietly } from '../../engine/driver.ts';
import { open } from '../../engine/open.ts';
import { pauses } from '../../engine/pacing.ts';
import { asAsync, asyncLazy, WaitingStage } from '../../engine/shapes/waiting-stages.ts';
import { DONE, type Pulled, WAIT } from '../../engine/signals.ts';
import type { AsyncLazyIterator, Item, Source } from '../../engine/types.ts';
import { checkDuration } from '../../errors/checks.ts';

class DebounceCursor<T> extends WaitingStage<T> {
  private readonly ms: number;
  private latest: Pulled<T> = DONE;

  constructor(source: Cursor<T>, ms: number) {
    super(asAsync(source));
    this.ms = ms;
  }

  pull(): Pulled<T> {
    if (this.failure) throw this.failure.error;
    const { alarm } = this;
    try {
      while (!alarm.hasRung) {
        const pausesBefore = pauses;
        const item = this.source.pull();
        if (item === DONE) break;
        // A pause for the event loop is no silence of the source.
        if (item === WAIT && (this.latest === DONE || pauses > pausesBefore)) return alarm.wait();
        if (item === WAIT) return alarm.set(this.ms).wait();
        this.latest = item;
        alarm.clear();
      }
    } catch (error) {
      if (this.latest === DONE) throw error;
      this.failure = { error };
      void closeQuietly(this.source);
    }
    const { latest } = this;
    this.latest = DONE;
    alarm.clear();
    return latest;
  }
}

/**
 * Yields an item once `ms` have passed without a newer one, and drops the others. The last item is
 * yielded as soon as the source ends or fails.
 *
 * Memory: O(1).
 *
 * @tasks wait until typing stops, last of a burst
 *
 * @example
 * ```ts
 * import { debounce, sleep, toArray } from 'iterloom';
 *
 * async function* typing() {
 *   yield* ['c', 'ca', 'cat'];
 *   await sleep(100);
 *   yield 'cats';
 * }
 * await toArray(debounce(typing(), 10)); // => ['cat', 'cats']
 * ```
 */
export function debounce<S extends Source>(source: S, ms: number): AsyncLazyIterator<Item<S>> {
  checkDuration('debounce', 'ms', ms);
  return asyncLazy(new DebounceCursor(open('debounce', source), ms));
}
