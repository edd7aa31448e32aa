/// <reference lib="esnext.disposable" preserve="true" />

/** A source that is read without waiting: an iterable or a bare iterator. */
export type SyncSource<T = unknown> = Iterable<T> | Iterator<T>;

/** A web `ReadableStream`, which is a source even where it is not async-iterable. */
export interface WebStreamSource<T = unknown> {
  getReader(): { read(): Promise<{ done: false; value: T } | { done: true; value?: unknown }> };
}

/** A source whose items are awaited. */
export type AsyncSource<T = unknown> = AsyncIterable<T> | WebStreamSource<T>;

/** Anything that the library reads items from. One that is both sync and async is read as sync. */
export type Source<T = unknown> = Iterable<T> | Iterator<T> | AsyncIterable<T> | WebStreamSource<T>;

/** The type of a source's items. */
export type Item<S> =
  S extends Iterable<infer T>
    ? T
    : S extends AsyncIterable<infer T>
      ? T
      : S extends Iterator<infer T>
        ? T
        : S extends WebStreamSource<infer T>
          ? T
          : never;

/** The item types of a tuple of sources. */
export type Items<S extends readonly unknown[]> = { -readonly [I in keyof S]: Item<S[I]> };

/** `Sync` for a sync source and `Async` for an async one. */
export type ByMode<S, Sync, Async> =
  S extends Iterable<unknown> ? Sync : S extends AsyncSource ? Async : Sync;

/** Stands for several sources in `Lazy` and `Value`: async if any of them is. */
export type Combined<S extends readonly unknown[]> = true extends {
  [I in keyof S]: [ByMode<S[I], false, true>] extends [true] ? true : false;
}[number]
  ? AsyncIterable<unknown>
  : Iterable<unknown> | ByMode<S[number], never, AsyncIterable<unknown>>;

/** The compiler's iterator helpers, if it has any. `IteratorObject` would need TypeScript 5.6. */
type Helpers<G> = Omit<
  G,
  | keyof Iterator<unknown>
  | keyof Iterable<unknown>
  | keyof AsyncIterable<unknown>
  | keyof Disposable
  | keyof AsyncDisposable
>;

/** A one-shot iterator that can be closed by `return()` or `using`. */
export interface LazyIterator<T>
  extends Iterator<T, undefined, unknown>, Helpers<Generator<T, undefined, unknown>>, Disposable {
  return(value?: undefined): IteratorResult<T, undefined>;
  /** Closes it and throws `error`. */
  throw(error?: unknown): IteratorResult<T, undefined>;
  [Symbol.iterator](): LazyIterator<T>;
}

/** A one-shot async iterator that can be closed by `return()` or `await using`. */
export interface AsyncLazyIterator<T>
  extends
    AsyncIterator<T, undefined, unknown>,
    Helpers<AsyncGenerator<T, undefined, unknown>>,
    AsyncDisposable {
  return(value?: undefined): Promise<IteratorResult<T, undefined>>;
  /** Closes it and rejects with `error`. */
  throw(error?: unknown): Promise<IteratorResult<T, undefined>>;
  [Symbol.asyncIterator](): AsyncLazyIterator<T>;
}

// `Lazy`, `Value` and `Settled` spell `ByMode` out, so that hovers show them by their own names.

/** A lazy result: an iterator of `T`, async if the source `S` is. */
export type Lazy<S, T> =
  S extends Iterable<unknown>
    ? LazyIterator<T>
    : S extends AsyncSource
      ? AsyncLazyIterator<T>
      : LazyIterator<T>;

/** A computed result: `T`, or a promise of it if the source `S` is async. */
export type Value<S, T> = S extends Iterable<unknown> ? T : S extends AsyncSource ? Promise<T> : T;

/** What an awaited callback's result `T` comes to: a promise is unwrapped on async sources only. */
export type Settled<S, T> =
  S extends Iterable<unknown> ? T : S extends AsyncSource ? Awaited<T> : T;

/** Any value but a promise. */
export type Immediate =
  string | number | bigint | boolean | symbol | null | undefined | (object & { then?: never });

/**
 * What a test may return: any value but a promise. The compiler infers `R`, which admits `unknown`
 * and generic types. For a promise, the last member makes it infer the type of `then`, so that the
 * promise itself does not fit.
 */
export type Truth<R = never> = Immediate | R | ([R] extends [never] ? { then: R } : never);

/** A test of an item. It must not return a promise, which would always count as true. */
export type Predicate<T, R = never> = (item: T) => Truth<R>;

/** What an awaited predicate may return: a promise on async sources only. */
export type Verdict<S, R = never> =
  Truth<R> | ByMode<S, { 'for an async predicate, call toAsync first': never }, unknown>;

/** An array of `N` items: a tuple if `N` is one number from 1 to 32, else `T[]`. */
export type Tuple<T, N> = Repeated<[T], N> extends infer Row extends T[] ? Row : T[];

/** The tuple `Row`, `N` times over; a plain array unless `N` is one number from 1 to 32. */
export type Repeated<
  Row extends unknown[],
  N,
  Built extends unknown[] = Row,
  Count extends 0[] = [0],
> = number extends N
  ? Row[number][]
  : [N] extends [Count['length']]
    ? Built
    : Count['length'] extends 32
      ? Row[number][]
      : Repeated<Row, N, [...Built, ...Row], [...Count, 0]>;

/**
 * Derives a `K` from an item, and must not return a promise. The first half infers `K` through any
 * promise, so that the second half refuses one and still accepts a generic `K`.
 */
export type Selector<T, K> = ((item: T) => K | PromiseLike<K>) & ((item: T) => NoInfer<K>);

/** Options of the functions that tell items apart. */
export interface EqualityOptions {
  /** `'value'` (the default) compares by content; `'identity'` as a native `Set` does. */
  equality?: 'value' | 'identity' | undefined;
}

/** Options of the functions that tell items apart by a key. */
export interface KeyOptions<T, K> extends EqualityOptions {
  /** What to compare in place of the item. */
  key?: Selector<T, K> | undefined;
}

/** Options of the functions that put items in order. */
export interface OrderOptions<T, K> {
  /** What to order by in place of the item. */
  key?: Selector<T, K> | undefined;
  /** Orders two keys (or items, without `key`): negative if `a` comes first. */
  compare?: ((a: NoInfer<K>, b: NoInfer<K>) => number) | undefined;
  /**
   * Where keys that are `null` or `undefined` go, inside key arrays too. `reverse` and `descending`
   * do not move them. By default they have no order, and throw a `TypeError`.
   */
  nullish?: 'first' | 'last' | undefined;
}

/** Options of the functions that may find no item. */
export interface DefaultOptions<D> {
  /** The result when there is no item. It counts if the key is present, even as `undefined`. */
  default?: D;
}
