import { type Closing, Cursor } from './cursor.ts';
import { awaitPatiently, BRIEF_MS, patience, warnOfLateFailure } from './patience.ts';
import { DONE, isSignal, type Pulled } from './signals.ts';
import { isIterator, isLast } from './sync-sources.ts';
import { Task } from './waiting.ts';

/** How many promise jobs closing allows a read that may be about to report the source's end. */
const SETTLING_JOBS = 16;

/** An async iterable, or a web stream (not iterable in every runtime). */
export interface AsyncReadable<T> extends Partial<AsyncIterable<T>> {
  getReader?(): ReadableStreamDefaultReader<T>;
  locked?: boolean;
  /** It is an event emitter, such as a readline interface. */
  on?: unknown;
  /** With `close`, it is a handle that is open before it is iterated, such as an `fs.Dir`. */
  read?: unknown;
  close?(): unknown;
}

export interface NodeStream<T> {
  on(event: string, listener: () => void): this;
  off(event: string, listener: () => void): this;
  destroy(): unknown;
  iterator?(options: { destroyOnReturn: boolean }): AsyncIterator<T>;
  readableFlowing?: boolean | null;
  /** Only the request that a server has received has one. */
  method?: string | null;
}

export function isNodeStream<T>(source: object): source is NodeStream<T> {
  return 'pipe' in source && 'on' in source && 'destroy' in source;
}

/** Whether data is lost while nobody reads: Node discards a child's unheard output at its exit. */
export function losesData(stream: NodeStream<unknown>): boolean | null | undefined {
  return ('connecting' in stream && !('fd' in stream)) || stream.readableFlowing;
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

/** Reads an async source. An iterable is opened by the first pull, unless it cannot wait. @cold */
export class AsyncSourceCursor<T> extends Cursor<T> {
  readonly isAsync: boolean = true;
  readonly #source: AsyncReadable<T>;
  readonly #read = new Task<IteratorResult<T>>();
  #iterator: AsyncIterator<T> | undefined;
  /** The read whose result has not been pulled. */
  #pending: Promise<IteratorResult<T>> | undefined;
  #isOver: boolean | undefined;

  constructor(source: AsyncReadable<T>) {
    super();
    this.#source = source;
    if (isNodeStream(source)) {
      // A stream keeps its error for the first read, but without a listener it crashes the process.
      source.off('error', ignore).on('error', ignore);
      if (losesData(source)) source.on('readable', ignore);
    } else if (source.on) this.#open();
  }

  #open(): AsyncIterator<T> {
    return (this.#iterator ??= this.#source.getReader
      ? iterateReader(this.#source.getReader())
      : (this.#source as AsyncIterable<T>)[Symbol.asyncIterator]());
  }

  pull(): Pulled<T> {
    if (this.#isOver) return DONE;
    try {
      if (!this.#pending) this.#read.start((this.#pending = Promise.resolve(this.#open().next())));
      const result = this.#read.poll();
      if (isSignal(result)) return result;
      this.#pending = undefined;
      if (result.done === false || !isLast(result)) return result.value as T;
    } catch (error) {
      this.#isOver = true;
      throw error;
    }
    this.#isOver = true;
    return DONE;
  }

  protected override release(): Closing {
    if (this.#isOver) return;
    this.#read.wake();
    return this.#close(this.#source);
  }

  async #close(source: AsyncReadable<T>, ms = patience ?? BRIEF_MS): Promise<unknown> {
    const reading = this.#pending?.then(
      (result?: IteratorResult<T>) => (this.#isOver = result?.done),
      (error: unknown) => {
        this.#isOver = true;
        // A generator that ends in this read has run its clean-up in it, so that may be what failed.
        const { throw: isGenerator, stream } = this.#iterator as { throw?: 1; stream?: 1 };
        if (
          isGenerator &&
          !stream &&
          !/Abort|Timeout/.test((error as Error | undefined)?.name ?? '')
        ) {
          warnOfLateFailure(error);
        }
      },
    );
    for (let job = 0; reading && job < SETTLING_JOBS; job++) await Promise.resolve();
    if (this.#isOver) return;
    if (isIterator(source)) this.#iterator ??= source as AsyncIterator<T>;
    // A stream is open before it is read, and a Node stream's iterator queues behind its read.
    if (source.getReader && !source.locked) this.#open();
    if (!isNodeStream(source)) {
      if (!this.#iterator && source.read) return source.close?.();
    } else if (reading || !this.#iterator) {
      // As Node's own iterator does, spare the socket on which a server has yet to answer.
      if (source.method) Reflect.set(source, 'socket', null);
      source.destroy();
    }
    const closing = Promise.resolve(this.#iterator?.return?.());
    return reading ? awaitPatiently(reading, closing, ms) : closing;
  }
}
