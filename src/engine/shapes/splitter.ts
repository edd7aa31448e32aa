import { Ring } from '../buffers/ring.ts';
import { type Closing, Cursor } from '../cursor.ts';
import { closeQuietly } from '../driver.ts';
import { DONE, isSignal, type Pulled, type Signal } from '../signals.ts';
import { Task } from '../waiting.ts';

/** One reader of a shared source. It buffers what was read on its siblings' behalf. */
export class Branch<T> extends Cursor<T> {
  readonly isAsync: boolean;
  readonly buffer = new Ring<T>();
  /** It has been offered all its items. */
  isComplete = false;
  protected readonly splitter: Splitter<unknown>;

  constructor(splitter: Splitter<unknown>) {
    super();
    this.isAsync = splitter.source.isAsync;
    this.splitter = splitter;
  }

  /** Queues an item, unless nobody is left to read it. */
  offer(item: T): void {
    if (!this.isClosed) this.buffer.push(item);
  }

  /** Takes no more items, and so stops keeping the source open. */
  complete(): void {
    this.isComplete = true;
    // The last reader stays, since only a pull or a close can wait for the source to close.
    const { readers } = this.splitter;
    if (readers.size > 1) readers.delete(this);
  }

  /** Reads until there is an item in the buffer, or gives the reason why there is none. */
  fill(): Signal | undefined {
    while (this.buffer.length === 0) {
      const signal = this.isComplete ? this.stop() : this.splitter.advance();
      if (signal) return signal;
    }
    return undefined;
  }

  pull(): Pulled<T> {
    return this.fill() ?? this.buffer.shift();
  }

  protected override release(): Closing {
    this.buffer.clear();
    return this.splitter.release(this);
  }
}

/** Shares one source among branches, and closes it when the last of them is closed. */
export class Splitter<T> {
  readonly source: Cursor<T>;
  /** The branches that keep the source open. */
  readonly readers = new Set<Cursor<unknown>>();
  private readonly route: (item: never) => void;
  private hasEnded = false;
  private isCutShort = false;
  private failure: Task<unknown> | undefined;
  private error: unknown;

  /** `route` offers each item to the branches that should get it. */
  constructor(source: Cursor<T>, route: (item: T) => void) {
    this.source = source;
    this.route = route;
  }

  branch<U>(): Branch<U> {
    const branch = new Branch<U>(this);
    this.readers.add(branch);
    return branch;
  }

  branches<U>(count: number): Branch<U>[] {
    return Array.from({ length: count }, () => this.branch());
  }

  /** Reads and routes one item, or gives the reason why there is none. */
  advance(): Signal | undefined {
    // A branch that was made after the source was closed early must not seem to end normally.
    if (this.isCutShort) throw new Error('The source was closed with its last open branch');
    if (!this.failure) {
      try {
        const item = this.source.pull();
        if (isSignal(item)) {
          this.hasEnded = item === DONE;
          return item;
        }
        this.route(item as never);
        return undefined;
      } catch (error) {
        this.fail(error);
      }
    }
    if (this.failure?.isRunning) return this.failure.wait();
    throw this.error;
  }

  hasFailed(): boolean {
    return this.failure !== undefined;
  }

  /** Closes the source. Every branch gets the error in its turn: none may take it for a clean end. */
  fail(error: unknown): void {
    this.error = error;
    this.failure = new Task();
    const closing = closeQuietly(this.source);
    if (closing) this.failure.start(closing);
  }

  release(reader: Cursor<unknown>): Closing {
    if (!this.readers.delete(reader) || this.readers.size > 0) return;
    this.isCutShort = !this.hasEnded && !this.failure;
    return this.close();
  }

  close(): Closing {
    if (!this.failure) return this.source.close();
  }
}
