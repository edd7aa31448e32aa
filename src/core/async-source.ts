import { type Closing, Cursor } from './cursor.ts';
import { DONE, isSignal, type Pulled } from './signals.ts';
import { isIterator, isLast } from './sync-sources.ts';
import { Task } from './waiting.ts';

/** How long closing waits for a source that is in the middle of a read, which may never end. */
const STALLED_CLOSE_MS = 50;

/** An async iterable, a web stream (not iterable in every runtime) or a Node stream. */
export interface AsyncReadable<T> extends Partial<AsyncIterable<T>> {
  getReader?(): ReadableStreamDefaultReader<T>;
  pipe?: unknown;
  destroy?(): unknown;
}

/** Unlike a web stream's own iterator, its reader can cancel a read that is pending. */
function iterateReader<T>(reader: ReadableStreamDefaultReader<T>): AsyncIterator<T> {
  const unlock = (): void => reader.releaseLock();
  return {
    next: async () => {
      const result = await reader.read();
      if (result.done) unlock();
      return result as IteratorResult<T>;
    },
    return: () => reader.cancel().finally(unlock) as Promise<never>,
  };
}

/** Reads an async source. An iterable is opened by the first pull. */
export class AsyncSourceCursor<T> extends Cursor<T> {
  private readonly source: AsyncReadable<T>;
  private readonly read = new Task<IteratorResult<T>>();
  private iterator: AsyncIterator<T> | undefined;
  private hasAsked = false;
  private isOver = false;

  constructor(source: AsyncReadable<T>) {
    super(true);
    this.source = source;
  }

  pull(): Pulled<T> {
    if (this.isOver) return DONE;
    try {
      if (!this.hasAsked) {
        this.iterator ??= this.source.getReader
          ? iterateReader(this.source.getReader())
          : (this.source as AsyncIterable<T>)[Symbol.asyncIterator]();
        this.read.start(this.iterator.next());
        this.hasAsked = true;
      }
      const result = this.read.poll();
      if (isSignal(result)) return result;
      this.hasAsked = false;
      if (result.done === false || !isLast(result)) return result.value as T;
    } catch (error) {
      this.isOver = true;
      throw error;
    }
    this.isOver = true;
    return DONE;
  }

  protected override release(): Closing {
    if (this.isOver) return;
    this.read.wake();
    const closing = this.closeIterator();
    if (!this.read.isRunning) return closing;
    // A Node stream's iterator, like any async generator, queues `return()` behind the read.
    if (this.source.pipe) this.source.destroy?.();
    return new Promise((resolve, reject) => {
      const timer = setTimeout(resolve, STALLED_CLOSE_MS);
      void closing.then(resolve, reject).finally(() => clearTimeout(timer));
    });
  }

  private async closeIterator(): Promise<unknown> {
    if (isIterator(this.source)) this.iterator ??= this.source as AsyncIterator<T>;
    return this.iterator?.return?.();
  }
}
