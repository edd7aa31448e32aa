import { accelerator, type Reader } from './accelerator.ts';
import type { Cursor } from './cursor.ts';
import { closeQuietly } from './driver.ts';
import { OPEN } from './open.ts';
import { DISPOSE, inherit } from './protocol.ts';
import { isSignal, WAIT } from './signals.ts';

/** The standard iterator that users get for a sync cursor. */
export class SyncCursorIterator<T> {
  static {
    inherit(this.prototype, function* () {});
  }

  readonly #cursor: Cursor<T>;
  #reader: Reader<T> | undefined;

  constructor(cursor: Cursor<T>) {
    this.#cursor = cursor;
  }

  next(): IteratorResult<T, undefined> {
    try {
      const reader = (this.#reader ??= accelerator?.reader(this.#cursor, 0) ?? this.#cursor);
      let value = reader.pull();
      while (isSignal(value) && value === WAIT) value = reader.pull();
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

  /** Closes it and throws `error`, as a generator does that has no `catch`. */
  throw(error?: unknown): never {
    void closeQuietly(this.#cursor);
    throw error;
  }

  [DISPOSE](): void {
    this.return();
  }

  [OPEN](): Cursor<T> {
    return this.#cursor;
  }
}
