import type { Cursor } from '../../engine/cursor.ts';
import { closeQuietly } from '../../engine/driver.ts';
import { open } from '../../engine/open.ts';
import { asAsync, asyncLazy, WaitingStage } from '../../engine/shapes/waiting-stages.ts';
import { DONE, type Pulled, WAIT } from '../../engine/signals.ts';
import { Clock } from '../../engine/timer.ts';
import type { AsyncLazyIterator, Item, Source } from '../../engine/types.ts';
import { checkDuration, checkLimit, checkOptions } from '../../errors/checks.ts';

/** Options of `chunkedByTime`. */
export interface ChunkedByTimeOptions {
  /** A chunk of this many items is yielded at once. By default there is no limit. */
  maxSize?: number | undefined;
}

class TimedChunkCursor<T> extends WaitingStage<T, T[]> {
  private readonly ms: number;
  private readonly maxSize: number;
  private readonly clock = new Clock();
  private chunk: T[] = [];
  private deadline = Infinity;

  constructor(source: Cursor<T>, ms: number, maxSize: number) {
    super(asAsync(source));
    this.ms = ms;
    this.maxSize = maxSize;
  }

  pull(): Pulled<T[]> {
    if (this.failure) throw this.failure.error;
    const { chunk, alarm, clock } = this;
    try {
      while (chunk.length < this.maxSize && !alarm.hasRung) {
        const item = this.source.pull();
        if (item === DONE) break;
        if (item === WAIT) {
          return chunk.length > 0 ? alarm.set(this.deadline - clock.now()).wait() : WAIT;
        }
        // A source that never waits gives the timer no chance to fire.
        if (chunk.push(item) === 1) this.deadline = clock.now() + this.ms;
        else if (clock.now() >= this.deadline) break;
      }
    } catch (error) {
      if (chunk.length === 0) throw error;
      this.failure = { error };
      void closeQuietly(this.source);
    }
    alarm.clear();
    this.chunk = [];
    return chunk.length > 0 ? chunk : DONE;
  }
}

/**
 * Yields the items in arrays, each `ms` after its first item came, or as soon as it has `maxSize`
 * items. No array is empty. If the source fails, the items so far are yielded before its error.
 *
 * Memory: one chunk.
 *
 * @tasks batch by time, flush every second, micro-batches, buffer events
 *
 * @example
 * ```ts
 * import { chunkedByTime, sleep, toArray } from 'iterloom';
 *
 * async function* bursts() {
 *   yield* [1, 2, 3];
 *   await sleep(400);
 *   yield 4;
 * }
 * await toArray(chunkedByTime(bursts(), 50, { maxSize: 2 })); // => [[1, 2], [3], [4]]
 * ```
 */
export function chunkedByTime<S extends Source>(
  source: S,
  ms: number,
  options: ChunkedByTimeOptions = {},
): AsyncLazyIterator<Item<S>[]> {
  checkDuration('chunkedByTime', 'ms', ms);
  checkOptions('chunkedByTime', options);
  const { maxSize = Infinity } = options;
  checkLimit('chunkedByTime', 'maxSize', maxSize, 1);
  return asyncLazy(new TimedChunkCursor(open('chunkedByTime', source), ms, maxSize));
}
