import { type Closing, Cursor } from './cursor.ts';
import { DONE, isSignal, type Pulled } from './signals.ts';
import { isIterator, isLast } from './sync-sources.ts';
import { Task } from './waiting.ts';

/** How long closing waits for a source that is in the middle of a read, which may never end. */
const STALLED_CLOSE_MS = 50;

/** How many promise jobs closing allows a read that may be about to report the source's end. */
const SETTLING_JOBS = 16;

/** An async iterable, a web stream (not iterable in every runtime) or a Node stream. */
export interface AsyncReadable<T> extends Partial<AsyncIterable<T>> {
  getReader?(): ReadableStreamDefaultReader<T>;
  locked?: boolean;
}

interface NodeStream<T> {
  on(event: 'error', listener: () => void): this;
  off(event: 'error', listener: () => void): this;
  destroy(): unknown;
  iterator?(options: { destroyOnReturn: boolean }): AsyncIterator<T>;
}

export function isNodeStream<T>(source: object): source is NodeStream<T> {
  return 'pipe' in source && 'on' in source && 'destroy' in source;
}

const ignore = (): void => undefined;

/** Unlike a web stream's own iterator, its reader can give up a read that is pending. */
export function iterateReader<T>(
  reader: ReadableStreamDefaultReader<T>,
  cancel = (): Promise<void> => reader.cancel(),
): AsyncIterator<T> {
  const unlock = (): void => reader.releaseLock();
  return {
    next: () => {
      const reading = reader.read();
      reading.then(({ done }) => done && unlock(), unlock);
      return reading as Promise<IteratorResult<T>>;
    },
    return: () => cancel().finally(unlock) as Promise<never>,
  };
}

/** Waits a short time for clean-up that is queued behind work which may never end. */
export function awaitBriefly(closing: Promise<unknown>): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, STALLED_CLOSE_MS);
    void closing.finally(() => clearTimeout(timer)).then(resolve, reject);
  });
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
    // A stream keeps its error for the first read, but without a listener it crashes the process.
    if (isNodeStream(source)) source.off('error', ignore).on('error', ignore);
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
    return this.closeSource();
  }

  private async closeSource(): Promise<unknown> {
    const { source, read } = this;
    for (let job = 0; read.isRunning && job < SETTLING_JOBS; job++) await Promise.resolve();
    if (this.hasAsked && !read.isRunning && this.wasLastRead()) return;
    if (isIterator(source)) this.iterator ??= source as AsyncIterator<T>;
    // A stream is open before it is read, and a Node stream's iterator queues behind its read.
    if (source.getReader && !source.locked) this.iterator ??= iterateReader(source.getReader());
    if (isNodeStream(source) && (read.isRunning || !this.iterator)) source.destroy();
    const closing = Promise.resolve(this.iterator?.return?.());
    return read.isRunning ? awaitBriefly(closing) : closing;
  }

  /** Whether a read that nobody has pulled found the source's end, or its error. */
  private wasLastRead(): boolean {
    try {
      return Boolean((this.read.poll() as IteratorResult<T>).done);
    } catch {
      return true;
    }
  }
}
