import { ValueMap } from '../../collections/value-map.ts';
import { plainCallback } from '../../engine/callbacks.ts';
import { closeAll } from '../../engine/closing.ts';
import type { Closing } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { asker } from '../../engine/members.ts';
import { open } from '../../engine/open.ts';
import { ASYNC_DISPOSE, DISPOSE } from '../../engine/protocol.ts';
import { Branch, Splitter } from '../../engine/shapes/splitter.ts';
import { WAIT } from '../../engine/signals.ts';
import type { ByMode, Item, Lazy, Predicate, Selector, Source, Value } from '../../engine/types.ts';
import { checkOptions } from '../../errors/checks.ts';

/** Options of `bucket`. */
export interface BucketOptions<K, R = never> {
  /** Which keys count. Items with other keys are dropped, and asking for such a key reads nothing. */
  validator?: Predicate<K, R> | undefined;
}

/** The result of `bucket` for a source `S`: its items, looked up by key. It is disposable. */
export type Buckets<S, K> = ByMode<S, Disposable, AsyncDisposable> & {
  /** The items with this key. Equal keys share one position, so each item is yielded once. */
  get(key: K): Lazy<S, Item<S>>;
  /** Whether an item with this key is still to come. It reads until it knows, and loses nothing. */
  has(key: K): Value<S, boolean>;
  /** Every key, in order of first appearance. It reads no further than it is asked to. */
  keys(): Lazy<S, K>;
  /** Closes the source and every iterator, and frees what they hold. */
  close(): Value<S, void>;
};

/**
 * Sorts items into buckets by a key, compared by value, reading only as far as each request needs.
 * The source is closed by `close()`, or when the last open iterator from `get` or `keys` is closed;
 * so get every bucket you need before stopping one early. An array, which needs no closing, stays
 * readable.
 *
 * Memory: the keys, and the items passed over that no iterator has read yet. A closed bucket
 * collects none.
 *
 * @throws Error from an iterator that needs items after the source was closed.
 *
 * @example
 * ```ts
 * import { bucket } from 'iterloom';
 *
 * const words = bucket(['ant', 'bee', 'ape'], (word) => word[0]);
 * [...words.get('a')]; // => ['ant', 'ape']
 * words.has('c'); // => false
 * [...words.keys()]; // => ['a', 'b']
 * ```
 */
export function bucket<S extends Source, K, R = never>(
  source: S,
  key: Selector<Item<S>, K>,
  options?: BucketOptions<NoInfer<K>, R>,
): Buckets<S, K>;
export function bucket(
  source: Source,
  key: (item: unknown) => unknown,
  options: BucketOptions<unknown, unknown> = {},
): unknown {
  checkOptions('bucket', options);
  const { validator = () => true } = options;
  const input = open('bucket', source);
  const keyOf = plainCallback('bucket', 'key', key, input);
  const isValid = plainCallback('bucket', 'validator', validator, input);
  const buckets = new ValueMap<unknown, Branch<unknown>>();
  const keys: unknown[] = [];
  const filled = new Set<Branch<unknown>>();
  let keyReaders: Branch<unknown>[] = [];

  const splitter: Splitter<unknown> = new Splitter(input, (item) => {
    const itemKey = keyOf(item);
    if (!isValid(itemKey)) return;
    const branch = bucketFor(itemKey);
    branch.offer(item);
    if (filled.has(branch)) return;
    filled.add(branch);
    keys.push(itemKey);
    for (const reader of keyReaders) reader.offer(itemKey);
  });
  if (Array.isArray(source)) splitter.readers.add(input);

  // A bucket keeps the source open only once it has been handed out.
  const bucketFor = (wanted: unknown): Branch<unknown> =>
    buckets.getOrInsertComputed(wanted, () => new Branch(splitter));
  const ask = asker(input);

  function mayExist(wanted: unknown): unknown {
    try {
      return isValid(wanted);
    } catch (error) {
      splitter.fail(error);
      throw error;
    }
  }
  function close(): Closing {
    // As the last reader, this is the one to wait for the source to close.
    splitter.readers.add(input);
    void closeAll([...buckets.values(), ...keyReaders]);
    return splitter.release(input);
  }
  const dispose = input.isAsync
    ? async (): Promise<void> => {
        await close();
      }
    : close;
  return {
    get(wanted: unknown) {
      const isKnown = mayExist(wanted);
      const branch = isKnown ? bucketFor(wanted) : new Branch(splitter);
      if (!isKnown) branch.complete();
      else if (!branch.isClosed) splitter.readers.add(branch);
      return lazy(branch);
    },
    has: (wanted: unknown) =>
      ask(() => {
        // A miss leaves no bucket behind, or asking for many keys would fill the memory.
        if (!mayExist(wanted)) return false;
        for (;;) {
          const branch = buckets.get(wanted);
          if (branch?.isClosed) return false;
          if (branch?.buffer.length) return true;
          const signal = splitter.advance();
          if (signal) return signal === WAIT && WAIT;
        }
      }),
    keys() {
      const reader = splitter.branch();
      for (const known of keys) reader.offer(known);
      keyReaders = [...keyReaders.filter(({ isClosed }) => !isClosed), reader];
      return lazy(reader);
    },
    close: dispose,
    [input.isAsync ? ASYNC_DISPOSE : DISPOSE]: dispose,
  };
}
