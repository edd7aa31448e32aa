import { Cursor } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { asker } from '../../engine/members.ts';
import { open } from '../../engine/open.ts';
import { ASYNC_DISPOSE, DISPOSE } from '../../engine/protocol.ts';
import { Splitter } from '../../engine/shapes/splitter.ts';
import { type Pulled, type Signal, WAIT } from '../../engine/signals.ts';
import type { ByMode, EqualityOptions, Item, Source, Value } from '../../engine/types.ts';
import { Waiters } from '../../engine/waiting.ts';
import { checkInteger } from '../../errors/checks.ts';
import { slice } from '../select/index.ts';
import { includes, toArray } from '../summarize/index.ts';

/** The methods of a `cached` list over the source `S`. Each reads no further than it must. */
export interface CachedMethods<S> {
  /** The item at `index`, or `undefined`. A negative index reads all, and counts from the end. */
  at(index: number): Value<S, Item<S> | undefined>;
  /** The items that `slice` picks, in a new array. A negative bound reads all. */
  slice(start?: number, stop?: number, step?: number): Value<S, Item<S>[]>;
  /** Whether an item equals `value`. */
  includes(value: Item<S>, options?: EqualityOptions): Value<S, boolean>;
  /** The number of items, for which it reads all. */
  count(): Value<S, number>;
  /** Closes the source. The list then ends with the items read so far. */
  close(): Value<S, void>;
}

/** A lazy list that can be iterated any number of times; async if the source `S` is. */
export type Cached<S> = CachedMethods<S> &
  ByMode<S, Iterable<Item<S>> & Disposable, AsyncIterable<Item<S>> & AsyncDisposable>;

class CacheReader<T> extends Cursor<T> {
  readonly isAsync: boolean;
  private readonly items: readonly T[];
  private readonly splitter: Splitter<T>;
  private readonly readers = new Waiters();
  private index = 0;

  constructor(items: readonly T[], splitter: Splitter<T>) {
    super();
    this.isAsync = splitter.source.isAsync;
    this.items = items;
    this.splitter = splitter;
  }

  pull(): Pulled<T> {
    const signal = this.readTo(this.index + 1);
    if (signal === WAIT) this.readers.wait();
    return signal ?? this.items[this.index++];
  }

  readTo(length: number): Signal | undefined {
    let signal;
    while (!signal && this.items.length < length) signal = this.splitter.advance();
    return signal;
  }

  protected override release(): void {
    this.readers.wake();
  }
}

/**
 * A list that reads its source only as far as it is asked to, and only once, however often it is
 * iterated. Leaving a loop early leaves the source open for the next; `close()` or `using` closes
 * it. An error from the source is thrown again by every read that gets that far.
 *
 * Memory: every item read.
 *
 * @tasks replay, remember items
 *
 * @example
 * ```ts
 * import { cached, count, map } from 'iterloom';
 *
 * using squares = cached(map(count(), (n) => n * n));
 * squares.at(4); // => 16
 * squares.slice(1, 4); // => [1, 4, 9]
 * squares.includes(49); // => true
 * ```
 */
export function cached<S extends Source>(source: S): Cached<S> {
  const input = open('cached', source);
  const items: Item<S>[] = [];
  const splitter = new Splitter(input, (item) => items.push(item));
  const reader = (): CacheReader<Item<S>> => new CacheReader(items, splitter);
  const iterate = (): Source => lazy(reader());
  const after = (length: number, answer: () => unknown): unknown => {
    const cursor = reader();
    return asker(cursor)(() => (cursor.readTo(length) === WAIT ? WAIT : answer()));
  };
  const close = input.isAsync
    ? async (): Promise<void> => {
        await splitter.close();
      }
    : (): void => void splitter.close();

  return {
    [input.isAsync ? Symbol.asyncIterator : Symbol.iterator]: iterate,
    [input.isAsync ? ASYNC_DISPOSE : DISPOSE]: close,
    close,
    at(index: number) {
      checkInteger('at', 'index', index, -Infinity);
      return after(index < 0 ? Infinity : index + 1, () => items.at(index));
    },
    slice(from?: number, to?: number, step = 1) {
      if (step !== 1) return toArray(slice(iterate(), from, to, step));
      const [start, stop] = [from ?? 0, to ?? Infinity];
      checkInteger('slice', 'start', start, -Infinity);
      if (stop !== Infinity) checkInteger('slice', 'stop', stop, -Infinity);
      const length = start < 0 || stop < 0 ? Infinity : start < stop ? stop : 0;
      return after(length, () => items.slice(start, stop));
    },
    includes: (value: unknown, options?: EqualityOptions) => includes(iterate(), value, options),
    count: () => after(Infinity, () => items.length),
  } as unknown as Cached<S>;
}
