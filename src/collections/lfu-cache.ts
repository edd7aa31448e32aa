/* eslint-disable @typescript-eslint/unified-signatures -- One union would infer the wrong keys. */
import { checkLimit } from '../errors/checks.ts';
import { Link } from './link.ts';
import { expose, observe, read, targetOf, write } from './proxies.ts';
import { type EntryObject, setAll } from './set-all.ts';
import { ValueMap } from './value-map.ts';
import { VirtualMap } from './virtual-map.ts';

/** A stretch of the list whose entries have been used equally often. */
interface Run<K, V> {
  uses: number;
  last: Entry<K, V>;
}

class Entry<K, V> extends Link<K, V> {
  run: Run<K, V> | undefined = undefined;
}

/**
 * A `Map` of at most `maxSize` entries, with keys compared by value. To make room it drops the
 * entry used least often, and of those the one used longest ago. `get` and `set` count as uses.
 * Every operation takes O(1).
 *
 * Memory: at most `maxSize` entries.
 *
 * @example
 * ```ts
 * import { LfuCache } from 'iterloom/collections';
 *
 * const cache = new LfuCache<string, number>(2).set('a', 1).set('b', 2);
 * cache.get('a');
 * [...cache.set('c', 3).keys()]; // => ['a', 'c']
 * ```
 */
export class LfuCache<K, V> extends VirtualMap<K, V> {
  readonly #maxSize: number;
  readonly #index = new ValueMap<K, Entry<K, V>>();
  // Sorted by uses and then by time of use, so the first entry is the next to go.
  readonly #ends = new Entry<K, V>();

  constructor(maxSize: number, entries?: Iterable<readonly [K, V]> | null);
  constructor(maxSize: number, entries?: Iterable<readonly [K, V]> | EntryObject<K, V> | null);
  constructor(maxSize: number, entries?: Iterable<readonly [K, V]> | EntryObject<K, V> | null) {
    super();
    checkLimit('LfuCache', 'maxSize', maxSize);
    this.#maxSize = maxSize;
    setAll<K, V>('LfuCache', entries, (key, value) => this.set(key, value));
  }

  /** The most entries it holds. */
  get maxSize(): number {
    return targetOf(this).#maxSize;
  }

  override get size(): number {
    return (#index in this ? this : observe<LfuCache<K, V>>(this)).#index.size;
  }

  override get(key: K): V | undefined {
    if (!(#index in this)) return read(this, LfuCache, 'get', key) as V | undefined;
    const entry = this.#index.get(key);
    if (entry) this.#use(entry);
    return entry?.value;
  }

  /** The key's value, without counting a use. */
  peek(key: K): V | undefined {
    if (!(#index in this)) return read(this, LfuCache, 'peek', key) as V | undefined;
    return this.#index.get(key)?.value;
  }

  override has(key: K): boolean {
    if (!(#index in this)) return read(this, LfuCache, 'has', key) as boolean;
    return this.#index.has(key);
  }

  override set(key: K, value: V): this {
    if (!(#index in this)) return (write(this, LfuCache, 'set', key, value) ?? this) as this;
    const known = this.#index.get(key);
    if (known) {
      known.value = value;
      this.#use(known);
    } else if (this.#maxSize > 0) {
      if (this.size === this.#maxSize) this.#drop(this.#ends.next);
      const entry = new Entry(key, value);
      this.#index.set(key, entry);
      this.#link(entry, 1, this.#ends);
    }
    return this;
  }

  override delete(key: K): boolean {
    if (!(#index in this)) return write(this, LfuCache, 'delete', key) === true;
    const entry = this.#index.get(key);
    if (entry) this.#drop(entry);
    return entry !== undefined;
  }

  override clear(): void {
    if (!(#index in this)) return void write(this, LfuCache, 'clear');
    this.#index.clear();
    this.#ends.next = this.#ends.previous = this.#ends;
  }

  /** A new cache with the same limit, entries and counts of uses. */
  clone(): LfuCache<K, V> {
    if (!(#index in this)) return observe<LfuCache<K, V>>(this).clone();
    const copy = new LfuCache<K, V>(this.#maxSize, this);
    copy.#ends.next = copy.#ends.previous = copy.#ends;
    for (let entry = this.#ends.next; entry.run; entry = entry.next) {
      const { previous } = copy.#ends;
      const twin = copy.#index.get(entry.key) as Entry<K, V>;
      twin.insertAfter(previous);
      twin.run = previous.run?.uses === entry.run.uses ? previous.run : { ...entry.run };
      twin.run.last = twin;
    }
    return copy;
  }

  /** In the order of insertion, which reading the cache meanwhile does not disturb. */
  protected *pairs(): MapIterator<[K, V]> {
    for (const [key, { value }] of observe(this).#index)
      yield [expose(this, key), expose(this, value)];
  }

  #use(entry: Entry<K, V>): void {
    const run = entry.run as Run<K, V>;
    const isAlone = run.last === entry && entry.previous.run !== run;
    if (isAlone && entry.next.run?.uses !== run.uses + 1) {
      run.uses++;
    } else {
      this.#unlink(entry);
      this.#link(entry, run.uses + 1, run.last);
    }
  }

  /** Puts an entry at the end of the run for `uses`, which comes right after `before`. */
  #link(entry: Entry<K, V>, uses: number, before: Entry<K, V>): void {
    const { run } = before.next;
    const exists = run?.uses === uses;
    entry.insertAfter(exists ? run.last : before);
    if (exists) run.last = entry;
    entry.run = exists ? run : { uses, last: entry };
  }

  #unlink(entry: Entry<K, V>): void {
    if (entry.run?.last === entry) entry.run.last = entry.previous;
    entry.remove();
  }

  #drop(entry: Entry<K, V>): void {
    this.#index.delete(entry.key);
    this.#unlink(entry);
  }
}
