import { type Closing, Cursor, Stage } from '../cursor.ts';
import { closeQuietly } from '../driver.ts';
import { lazy } from '../iterators.ts';
import { DONE, isSignal, type Pulled, type Signal } from '../signals.ts';
import { Alarm } from '../timer.ts';
import type { AsyncLazyIterator } from '../types.ts';
import { Waker } from '../waiting.ts';

class ToAsyncCursor<T> extends Cursor<T> {
  readonly isAsync: boolean = true;
  private readonly source: Cursor<T>;

  constructor(source: Cursor<T>) {
    super();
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

/**
 * A stage that has its own reasons to wait. Closing it stops its timer and wakes its readers.
 *
 * @cold
 */
export abstract class WaitingStage<In, Out = In> extends Stage<In, Out> {
  protected readonly alarm = new Alarm();
  /** An error to throw once the items before it have been yielded. */
  protected failure: { error: unknown } | undefined = undefined;

  private shutting: { closing: Closing } | undefined = undefined;

  /** How this stage closes its source. */
  protected closeSource(): Closing {
    return this.source.close();
  }

  /** Closes the source, at most once. This stage stays open, to give its reader an error. */
  private shutDown(): Closing {
    return (this.shutting ??= { closing: this.closeSource() }).closing;
  }

  /** Closes the source in a microtask, since it may be in the middle of a pull right now. */
  protected shutDownSoon(): void {
    void Promise.resolve().then(() => this.shutDownQuietly());
  }

  protected shutDownQuietly(): void {
    void closeQuietly({ close: () => this.shutDown() });
  }

  protected override release(): Closing {
    this.alarm.clear();
    this.alarm.wake();
    return this.shutDown();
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
      this.onSourceError(error);
    }
    this.isReading = false;
  }

  /** For promise and timer callbacks that may have made room, or an item. */
  protected resume(): void {
    this.read();
    if (this.hasNews()) this.alarm.wake();
  }

  /** Whether it is worth waking the reader. */
  protected hasNews(): boolean {
    return true;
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

  protected onSourceError(error: unknown): void {
    this.fail(error);
  }

  /** Stops reading. The reader closes the source when it comes to the error. */
  protected fail(error: unknown): void {
    this.failure ??= { error };
    this.hasEnded = true;
    this.alarm.wake();
  }

  protected override release(): Closing {
    this.waker.leave();
    return super.release();
  }

  /** What a pull gives when no item is ready. */
  protected idle(): Signal {
    if (this.failure) throw this.failure.error;
    return this.hasEnded ? this.stop() : this.alarm.wait();
  }
}

/** Hands users a cursor as an async iterator, whatever its sources are. */
export function asyncLazy<T>(cursor: Cursor<T>): AsyncLazyIterator<T> {
  return lazy<AsyncIterable<T>, T>(asAsync(cursor));
}
