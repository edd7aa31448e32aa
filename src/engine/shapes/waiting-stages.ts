import { type Closing, Cursor, Stage } from '../cursor.ts';
import { closeQuietly } from '../driver.ts';
import { lazy } from '../iterators.ts';
import { DONE, isSignal, type Pulled, type Signal } from '../signals.ts';
import { Alarm } from '../timer.ts';
import type { AsyncLazyIterator } from '../types.ts';
import { Waker } from '../waiting.ts';

class ToAsyncCursor<T> extends Cursor<T> {
  private readonly source: Cursor<T>;

  constructor(source: Cursor<T>) {
    super(true);
    this.source = source;
  }

  pull(): Pulled<T> {
    return this.source.pull();
  }

  protected override release(): Closing {
    return this.source.close();
  }
}

export function asAsync<T>(cursor: Cursor<T>): Cursor<T> {
  return cursor.isAsync ? cursor : new ToAsyncCursor(cursor);
}

/** A stage that has its own reasons to wait. Closing it stops its timer and wakes its readers. */
export abstract class WaitingStage<In, Out = In> extends Stage<In, Out> {
  protected readonly alarm = new Alarm();
  /** An error to throw once the items before it have been yielded. */
  protected failure: { error: unknown } | undefined = undefined;

  protected override release(): Closing {
    this.alarm.clear();
    this.alarm.wake();
    return super.release();
  }
}

/** A stage that drives its source itself, so that reading goes on while nobody pulls. */
export abstract class EagerStage<In, Out = In> extends WaitingStage<In, Out> {
  protected hasEnded = false;
  private isReading = false;
  private isWaiting = false;

  protected abstract hasRoom(): boolean;

  protected abstract accept(item: In): void;

  /** Reads for as long as there is room, now and whenever the source has more. */
  protected read(): void {
    if (this.isReading || this.isWaiting || !this.hasRoom()) return;
    this.isReading = true;
    try {
      this.waker.poll(this.fill);
    } catch (error) {
      this.fail(error);
    }
    this.isReading = false;
  }

  /** For promise and timer callbacks that may have made room, or an item. */
  protected resume(): void {
    this.read();
    this.alarm.wake();
  }

  private readonly waker = new Waker(() => {
    this.isWaiting = false;
    this.resume();
  });

  private readonly fill = (): void => {
    while (!this.hasEnded && !this.isClosed && this.hasRoom()) {
      const item = this.source.pull();
      if (isSignal(item)) {
        if (item === DONE) this.hasEnded = true;
        else this.isWaiting = true;
        return;
      }
      if (!this.failure) this.accept(item);
    }
  };

  protected fail(error: unknown): void {
    this.failure ??= { error };
    this.hasEnded = true;
    // Not on this stack, where the source may be in the middle of a pull.
    queueMicrotask(() => {
      void closeQuietly(this.source);
      this.alarm.wake();
    });
  }

  /** What a pull gives when no item is ready. */
  protected idle(): Signal {
    if (this.failure) throw this.failure.error;
    return this.hasEnded ? this.stop() : this.alarm.wait();
  }
}

const PULLS_PER_CLOCK_CHECK = 64;
const TURN_MS = 25;

/**
 * Gives the event loop a turn now and then. A source that is always ready would otherwise keep
 * timers and I/O from running, and with them an abort, a time-out or a slower source.
 */
export class PacedCursor<T> extends WaitingStage<T> {
  private pulls = 0;
  private turnEnds = performance.now() + TURN_MS;

  pull(): Pulled<T> {
    if (++this.pulls >= PULLS_PER_CLOCK_CHECK) {
      if (performance.now() > this.turnEnds) {
        if (!this.alarm.hasRung) return this.alarm.set(0).wait();
        this.alarm.clear();
        this.turnEnds = performance.now() + TURN_MS;
      }
      this.pulls = 0;
    }
    return this.source.pull();
  }
}

/** Hands users a cursor as an async iterator, whatever its sources are. */
export function asyncLazy<T>(cursor: Cursor<T>): AsyncLazyIterator<T> {
  return lazy<AsyncIterable<T>, T>(asAsync(cursor));
}
