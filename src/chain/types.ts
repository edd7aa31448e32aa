// What the chain's types are built from. They name each other and every method, so they are all
// written together, in methods.generated.ts.

import type { Item } from '../engine/types.ts';

/** What makes a sync chain an iterator. */
export interface SyncStepping<T> extends Disposable {
  next(): IteratorResult<T, undefined>;
  return(value?: undefined): IteratorResult<T, undefined>;
  /** Closes the chain and throws `error`. */
  throw(error?: unknown): IteratorResult<T, undefined>;
}

/** What makes an async chain an iterator. */
export interface AsyncStepping<T> extends AsyncDisposable {
  next(): Promise<IteratorResult<T, undefined>>;
  return(value?: undefined): Promise<IteratorResult<T, undefined>>;
  /** Closes the chain and rejects with `error`. */
  throw(error?: unknown): Promise<IteratorResult<T, undefined>>;
}

/** `Sync` or `Async` if `R` is an iterator, or the bare iterable that a generator is annotated as. */
export type IfIterator<R, Sync, Async> =
  R extends Iterator<unknown>
    ? Sync
    : R extends AsyncIterator<unknown>
      ? Async
      : R extends Iterable<infer T>
        ? Iterable<T> extends R
          ? Sync
          : R
        : R extends AsyncIterable<infer T>
          ? AsyncIterable<T> extends R
            ? Async
            : R
          : R;

/** The items of an iterator or an iterable, sync or async. */
export type Yielded<R> =
  R extends Iterator<infer T> ? T : R extends AsyncIterator<infer T> ? T : Item<R>;
