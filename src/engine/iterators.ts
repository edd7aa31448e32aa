import type { Cursor } from './cursor.ts';
import { closeQuietly, Driver } from './driver.ts';
import { OPEN } from './open.ts';
import { asAsync } from './shapes/waiting-stages.ts';
import { DONE, isSignal, WAIT } from './signals.ts';
import type { AsyncLazyIterator, Lazy, Source } from './types.ts';

const symbols: Partial<SymbolConstructor> = Symbol;

// Where the runtime lacks these symbols, compilers of `using` look for the registered ones.
export const DISPOSE = (symbols.dispose ?? Symbol.for('Symbol.dispose')) as typeof Symbol.dispose;
export const ASYNC_DISPOSE = (symbols.asyncDispose ??
  Symbol.for('Symbol.asyncDispose')) as typeof Symbol.asyncDispose;

/** The standard iterator that users get for a sync cursor. */
export class SyncCursorIterator<T> {
  readonly #cursor: Cursor<T>;

  constructor(cursor: Cursor<T>) {
    this.#cursor = cursor;
  }

  next(): IteratorResult<T, undefined> {
    try {
      let value = this.#cursor.pull();
      while (isSignal(value) && value === WAIT) value = this.#cursor.pull();
      const done = isSignal(value);
      // One allocation site, so that the compiler can elide the object in a for…of loop.
      return { value: done ? undefined : value, done } as IteratorResult<T, undefined>;
    } catch (error) {
      void closeQuietly(this.#cursor);
      throw error;
    }
  }

  return<R>(value?: R): IteratorReturnResult<R | undefined> {
    void this.#cursor.close();
    return { value, done: true };
  }

  [DISPOSE](): void {
    this.return();
  }

  [OPEN](): Cursor<T> {
    return this.#cursor;
  }
}

/** The key of an async iterator's driver, for extra methods that must queue behind `next()`. */
export const DRIVER: unique symbol = Symbol();

/** The standard iterator that users get for an async cursor. */
export class AsyncCursorIterator<T> {
  readonly #cursor: Cursor<T>;
  readonly #driver: Driver;

  constructor(cursor: Cursor<T>, driver = new Driver(cursor)) {
    this.#cursor = cursor;
    this.#driver = driver;
  }

  readonly #step = (): IteratorResult<T, undefined> | typeof WAIT => {
    const value = this.#cursor.pull();
    if (!isSignal(value)) return { value, done: false };
    return value === DONE ? { value: undefined, done: true } : WAIT;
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

/** The runtime's own base prototypes bring `Symbol.iterator` and any iterator helpers. */
function inherit(target: object, generator: { prototype: unknown }): void {
  const base = Object.getPrototypeOf(Object.getPrototypeOf(generator.prototype)) as object;
  Object.setPrototypeOf(target, base);
}
inherit(SyncCursorIterator.prototype, function* () {});
inherit(AsyncCursorIterator.prototype, async function* () {});

/** Hands a cursor to users, as a sync or an async iterator according to its sources. */
export function lazy<S extends Source, T>(cursor: Cursor<T>): Lazy<S, T> {
  const iterator = cursor.isAsync
    ? new AsyncCursorIterator(cursor)
    : new SyncCursorIterator(cursor);
  return iterator as unknown as Lazy<S, T>;
}

/** Hands users a cursor as an async iterator, whatever its sources are. */
export function asyncLazy<T>(cursor: Cursor<T>): AsyncLazyIterator<T> {
  return lazy<AsyncIterable<T>, T>(asAsync(cursor));
}
