/* eslint-disable @typescript-eslint/unified-signatures -- One union would infer the wrong keys. */
import { Link } from './link.ts';
import { expose, observe, read, write } from './proxies.ts';
import { type EntryObject, setAll } from './set-all.ts';
import { ValueMap } from './value-map.ts';
import { VirtualMap } from './virtual-map.ts';

class Entry<K, V> extends Link<K, V> {
  /** An iterator may be resting here, so this link must never be put in another place. */
  isVisited = false;
}

/**
 * A `Map`, with keys compared by value, whose two ends can be read, removed and moved to in O(1).
 * That makes it a queue with lookup, or a least-recently-used cache.
 *
 * Memory: its entries, each with links to its two neighbours.
 *
 * @throws {TypeError} If `entries` is neither a plain object nor a sync iterable of pairs.
 *
 * @tasks LRU cache, reorder keys
 *
 * @example
 * ```ts
 * import { OrderedMap } from 'iterloom/collections';
 *
 * const pages = new OrderedMap([['a', 1], ['b', 2], ['c', 3]]);
 * pages.moveToEnd('a');
 * pages.popFirst(); // => ['b', 2]
 * pages.last(); // => ['a', 1]
 * ```
 */
export class OrderedMap<K, V> extends VirtualMap<K, V> {
  readonly #index = new ValueMap<K, Entry<K, V>>();
  readonly #ends = new Entry<K, V>();

  constructor(entries?: Iterable<readonly [K, V]> | null);
  constructor(entries?: Iterable<readonly [K, V]> | EntryObject<K, V> | null);
  constructor(entries?: Iterable<readonly [K, V]> | EntryObject<K, V> | null) {
    super();
    setAll<K, V>('OrderedMap', entries, (key, value) => this.set(key, value));
  }

  override get size(): number {
    return (#index in this ? this : observe<OrderedMap<K, V>>(this)).#index.size;
  }

  override get(key: K): V | undefined {
    if (!(#index in this)) return read(this, OrderedMap, 'get', key) as V | undefined;
    return this.#index.get(key)?.value;
  }

  override has(key: K): boolean {
    if (!(#index in this)) return read(this, OrderedMap, 'has', key) as boolean;
    return this.#index.has(key);
  }

  /** Adds a new key at the end. A key that is there already keeps its place. */
  override set(key: K, value: V): this {
    if (!(#index in this)) return (write(this, OrderedMap, 'set', key, value) ?? this) as this;
    const entry = this.#index.get(key);
    if (entry) entry.value = value;
    else this.#add(key, value).insertAfter(this.#ends.previous);
    return this;
  }

  override delete(key: K): boolean {
    if (!(#index in this)) return write(this, OrderedMap, 'delete', key) === true;
    const entry = this.#index.get(key);
    if (entry) this.#unlink(entry);
    return this.#index.delete(key);
  }

  override clear(): void {
    if (!(#index in this)) return void write(this, OrderedMap, 'clear');
    for (const entry of this.#index.values()) this.#unlink(entry);
    this.#index.clear();
  }

  /** The first entry, if there is one. */
  first(): [K, V] | undefined {
    if (!(#index in this)) return read(this, OrderedMap, 'first') as [K, V] | undefined;
    return this.#pair(this.#ends.next);
  }

  /** The last entry, if there is one. */
  last(): [K, V] | undefined {
    if (!(#index in this)) return read(this, OrderedMap, 'last') as [K, V] | undefined;
    return this.#pair(this.#ends.previous);
  }

  /** Removes and returns the first entry, if there is one. */
  popFirst(): [K, V] | undefined {
    if (!(#index in this)) return write(this, OrderedMap, 'popFirst') as [K, V] | undefined;
    return this.#pop(this.#ends.next);
  }

  /** Removes and returns the last entry, if there is one. */
  popLast(): [K, V] | undefined {
    if (!(#index in this)) return write(this, OrderedMap, 'popLast') as [K, V] | undefined;
    return this.#pop(this.#ends.previous);
  }

  /** Makes a key the last, and tells whether it is there. */
  moveToEnd(key: K): boolean {
    if (!(#index in this)) return write(this, OrderedMap, 'moveToEnd', key) === true;
    const entry = this.#lift(key);
    entry?.insertAfter(this.#ends.previous);
    return entry !== undefined;
  }

  /** Makes a key the first, and tells whether it is there. */
  moveToStart(key: K): boolean {
    if (!(#index in this)) return write(this, OrderedMap, 'moveToStart', key) === true;
    const entry = this.#lift(key);
    entry?.insertAfter(this.#ends);
    return entry !== undefined;
  }

  /** As in a native Map, entries deleted meanwhile are skipped and those added are reached. */
  protected *pairs(): MapIterator<[K, V]> {
    const target = observe(this);
    const ends = target.#ends;
    for (let entry = ends; ;) {
      while (entry.previous.next !== entry) entry = entry.previous;
      entry = entry.next;
      if (entry === ends) return;
      entry.isVisited = true;
      const { key, value } = entry;
      yield target === this ? [key, value] : [expose(this, key), expose(this, value)];
    }
  }

  #add(key: K, value: V): Entry<K, V> {
    const entry = new Entry(key === 0 ? (0 as K) : key, value);
    this.#index.set(key, entry);
    return entry;
  }

  #unlink(entry: Entry<K, V>): void {
    entry.remove();
    // An iterator that rests on a removed link finds its way back through the one before.
    if (entry.isVisited) entry.previous.isVisited = true;
    entry.next = entry;
  }

  /** Takes a key's link out of the list, and gives one to put back. */
  #lift(key: K): Entry<K, V> | undefined {
    const entry = this.#index.get(key);
    if (!entry) return undefined;
    this.#unlink(entry);
    return entry.isVisited ? this.#add(entry.key, entry.value) : entry;
  }

  #pair(entry: Entry<K, V>): [K, V] | undefined {
    return entry === this.#ends ? undefined : [entry.key, entry.value];
  }

  #pop(entry: Entry<K, V>): [K, V] | undefined {
    if (entry !== this.#ends) {
      this.#index.delete(entry.key);
      this.#unlink(entry);
    }
    return this.#pair(entry);
  }
}
