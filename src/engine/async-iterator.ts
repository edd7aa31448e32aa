import { type Reader, readerOf } from './accelerator.ts';
import type { Cursor } from './cursor.ts';
import { closeQuietly, Driver } from './driver.ts';
import { ASYNC_DISPOSE, inherit, OPEN } from './protocol.ts';
import { isSignal, WAIT } from './signals.ts';

/** The key of an async iterator's driver, for extra methods that must queue behind `next()`. */
export const DRIVER: unique symbol = Symbol();

/** The standard iterator that users get for an async cursor. */
export class AsyncCursorIterator<T> {
  static {
    inherit(this.prototype, async function* () {});
  }

  readonly #cursor: Cursor<T>;
  readonly #driver: Driver;
  #reader: Reader<T> | undefined;

  constructor(cursor: Cursor<T>, driver = new Driver(cursor)) {
    this.#cursor = cursor;
    this.#driver = driver;
  }

  readonly #step = (): IteratorResult<T, undefined> | typeof WAIT => {
    const value = (this.#reader ??= readerOf(this.#cursor)).pull();
    if (!isSignal(value)) return { value, done: false };
    return value === WAIT ? WAIT : { value: undefined, done: true };
  };

  next(): Promise<IteratorResult<T, undefined>> {
    return this.#driver.request(this.#step);
  }

  async return<R>(value?: R): Promise<IteratorReturnResult<R | undefined>> {
    // Whoever closed it first has been told of any failure.
    const closing = this.#cursor.isClosed ? closeQuietly(this.#cursor) : this.#cursor.close();
    this.#driver.resume();
    await closing;
    return { value, done: true };
  }

  /** Closes it and throws `error`, as a generator does that has no `catch`. */
  async throw(error?: unknown): Promise<never> {
    await this.return().catch(() => undefined);
    throw error;
  }

  async [ASYNC_DISPOSE](): Promise<void> {
    await this.return();
  }

  [OPEN](): Cursor<T> {
    return this.#cursor;
  }

  [DRIVER](): Driver {
    return this.#driver;
  }
}
