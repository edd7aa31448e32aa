import type { AsyncSource } from '../engine/types.ts';
import type { ChainMethods } from './methods.generated.ts';

interface Pipeable {
  /**
   * Calls your own operator as `fn(chain, ...args)`. If it returns an iterator, the chain goes on
   * with that, and closing it closes this one too; any other result is returned as it is.
   * A result typed as just `Iterable` or `AsyncIterable` is taken to be a generator's.
   */
  pipe<A extends unknown[], R>(fn: (source: this, ...args: A) => R, ...args: A): Piped<R>;
}

/** A chain over a sync source: a one-shot iterator with every operator as a method. */
export interface Seq<T> extends ChainMethods, Pipeable, Disposable {
  next(): IteratorResult<T, undefined>;
  return(value?: undefined): IteratorResult<T, undefined>;
  [Symbol.iterator](): Seq<T>;
}

/** A chain over an async source: a one-shot async iterator with every operator as a method. */
export interface AsyncSeq<T> extends ChainMethods, Pipeable, AsyncDisposable {
  next(): Promise<IteratorResult<T, undefined>>;
  return(value?: undefined): Promise<IteratorResult<T, undefined>>;
  [Symbol.asyncIterator](): AsyncSeq<T>;
}

/** A chain of `T`, async if the source `S` is. */
export type Chained<S, T> =
  S extends Iterable<unknown> ? Seq<T> : S extends AsyncSource ? AsyncSeq<T> : Seq<T>;

/** What `pipe` makes of a result: a chain if it is an iterator, or a generator's bare iterable. */
export type Piped<R> =
  R extends Iterator<infer T>
    ? Seq<T>
    : R extends AsyncIterator<infer T>
      ? AsyncSeq<T>
      : R extends Iterable<infer T>
        ? Iterable<T> extends R
          ? Seq<T>
          : R
        : R extends AsyncIterable<infer T>
          ? AsyncIterable<T> extends R
            ? AsyncSeq<T>
            : R
          : R;
