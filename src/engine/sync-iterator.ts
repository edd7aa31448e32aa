import { type Reader, readerOf } from './accelerator.ts';
import type { Cursor } from './cursor.ts';
import { closeQuietly } from './driver.ts';
import { DISPOSE, inherit, OPEN } from './protocol.ts';
import { isSignal, WAIT } from './signals.ts';

export const CURSOR: unique symbol = Symbol();
export const READER: unique symbol = Symbol();

/**
 * The methods of the standard iterator that users get for a sync cursor. Its subclasses have the
 * fields, since the runtime is slow to construct a class that inherits private ones.
 */
export abstract class SyncIterator<T> {
  static {
    inherit(this.prototype, function* () {});
  }

  abstract [CURSOR](): Cursor<T>;
  abstract [READER](): Reader<T>;

  next(): IteratorResult<T, undefined> {
    try {
      const reader = this[READER]();
      let value = reader.pull();
      while (isSignal(value) && value === WAIT) value = reader.pull();
      const done = isSignal(value);
      // One allocation site, so that the compiler can elide the object in a for…of loop.
      return { value: done ? undefined : value, done } as IteratorResult<T, undefined>;
    } catch (error) {
      void closeQuietly(this[CURSOR]());
      throw error;
    }
  }

  return<R>(value?: R): IteratorReturnResult<R | undefined> {
    void this[CURSOR]().close();
    return { value, done: true };
  }

  /** Closes it and throws `error`, as a generator does that has no `catch`. */
  throw(error?: unknown): never {
    void closeQuietly(this[CURSOR]());
    throw error;
  }

  [DISPOSE](): void {
    this.return();
  }

  [OPEN](): Cursor<T> {
    return this[CURSOR]();
  }
}

export class SyncCursorIterator<T> extends SyncIterator<T> {
  readonly #cursor: Cursor<T>;
  #reader: Reader<T> | undefined;

  constructor(cursor: Cursor<T>) {
    super();
    this.#cursor = cursor;
  }

  [CURSOR](): Cursor<T> {
    return this.#cursor;
  }

  [READER](): Reader<T> {
    return (this.#reader ??= readerOf(this.#cursor));
  }
}
