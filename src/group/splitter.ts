import { Ring } from '../collections/ring.ts';
import { type Closing, Cursor } from '../core/cursor.ts';
import { closeQuietly } from '../core/driver.ts';
import { isSignal, type Pulled, type Signal } from '../core/signals.ts';
import { Task } from '../core/waiting.ts';

/** One reader of a shared source. It buffers what was read on its siblings' behalf. */
export class Branch<T> extends Cursor<T> {
  readonly buffer = new Ring<T>();
  private readonly splitter: Splitter<unknown>;

  constructor(splitter: Splitter<unknown>) {
    super(splitter.source.isAsync);
    this.splitter = splitter;
    splitter.retain();
  }

  /** Queues an item, unless nobody is left to read it. */
  offer(item: T): void {
    if (!this.isClosed) this.buffer.push(item);
  }

  pull(): Pulled<T> {
    while (this.buffer.length === 0) {
      const signal = this.splitter.advance();
      if (signal) return signal;
    }
    return this.buffer.shift();
  }

  protected override release(): Closing {
    this.buffer.clear();
    return this.splitter.release();
  }
}

/** Shares one source among branches, and closes it when the last of them is closed. */
export class Splitter<T> {
  readonly source: Cursor<T>;
  private readonly route: (item: never) => void;
  private readers = 0;
  private failure: Task<unknown> | undefined;
  private error: unknown;

  /** `route` offers each item to the branches that should get it. */
  constructor(source: Cursor<T>, route: (item: T) => void) {
    this.source = source;
    this.route = route;
  }

  /** Reads and routes one item, or gives the reason why there is none. */
  advance(): Signal | undefined {
    if (!this.failure) {
      try {
        const item = this.source.pull();
        if (isSignal(item)) return item;
        this.route(item as never);
        return undefined;
      } catch (error) {
        // Every branch gets the error in its turn: none may take it for a clean end.
        this.error = error;
        this.failure = new Task();
        const closing = closeQuietly(this.source);
        if (closing) this.failure.start(closing);
      }
    }
    if (this.failure.isRunning) return this.failure.wait();
    throw this.error;
  }

  retain(): void {
    this.readers++;
  }

  release(): Closing {
    if (--this.readers === 0 && !this.failure) return this.source.close();
  }
}
