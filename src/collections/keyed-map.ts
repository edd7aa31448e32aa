/* eslint-disable @typescript-eslint/unified-signatures -- One union would infer the wrong keys. */
import { checkFunction } from '../errors/checks.ts';
import { mayCrowd } from '../values/crowding.ts';
import { DerivedMap } from './derived-map.ts';
import { NativeKeys, nativeMapHas, unalias } from './native-keys.ts';
import { observe, read, targetOf, write } from './proxies.ts';
import { type EntryObject, setAll } from './set-all.ts';
import { ValueMap } from './value-map.ts';

/**
 * A `Map` in which two keys are the same if `normalize` makes equal values of them. It keeps the
 * first spelling of each key.
 *
 * Memory: its entries, and the normalized form of each key.
 *
 * @tasks case-insensitive keys, ignore case
 *
 * @example
 * ```ts
 * import { KeyedMap } from 'iterloom/collections';
 *
 * const headers = new KeyedMap<string, string>((name) => name.toLowerCase());
 * headers.set('Accept', 'text/html').set('ACCEPT', 'text/csv');
 * [...headers]; // => [['Accept', 'text/csv']]
 * ```
 */
export class KeyedMap<K, V> extends DerivedMap<K, V> {
  readonly #normalize: (key: K) => unknown;
  // The native map holds the entries; this finds the spelling that it knows a key by.
  readonly #spellings = new ValueMap<unknown, K>();
  #largeKeys: NativeKeys<K> | undefined;

  constructor(normalize: (key: K) => unknown, entries?: Iterable<readonly [K, V]> | null);
  constructor(
    normalize: (key: K) => unknown,
    entries?: Iterable<readonly [K, V]> | EntryObject<K, V> | null,
  );
  constructor(
    normalize: (key: K) => unknown,
    entries?: Iterable<readonly [K, V]> | EntryObject<K, V> | null,
  ) {
    super();
    checkFunction('KeyedMap', 'normalize', normalize);
    this.#normalize = (key) => normalize(key);
    setAll<K, V>('KeyedMap', entries, (key, value) => this.set(key, value));
  }

  override get size(): number {
    return observe(this).#spellings.size;
  }

  override get(key: K): V | undefined {
    if (!(#spellings in this)) return read(this, KeyedMap, 'get', key) as V | undefined;
    return super.get(this.#spelling(this.#normalize(key), key));
  }

  override has(key: K): boolean {
    if (!(#spellings in this)) return read(this, KeyedMap, 'has', key) as boolean;
    return this.#spellings.has(this.#normalize(key));
  }

  override set(key: K, value: V): this {
    if (!(#spellings in this)) return (write(this, KeyedMap, 'set', key, value) ?? this) as this;
    const spelling = this.#spellings.getOrInsertComputed(this.#normalize(key), () =>
      mayCrowd(key) ? (this.#largeKeys ??= new NativeKeys<K>()).add(key, this, nativeMapHas) : key,
    );
    return super.set(spelling, value);
  }

  override delete(key: K): boolean {
    if (!(#spellings in this)) return write(this, KeyedMap, 'delete', key) === true;
    const normal = this.#normalize(key);
    const spelling = this.#spelling(normal, key);
    const first = unalias(spelling);
    if (mayCrowd(first)) this.#largeKeys?.remove(first, this, nativeMapHas);
    return super.delete(spelling) && this.#spellings.delete(normal);
  }

  override clear(): void {
    if (!(#spellings in this)) return void write(this, KeyedMap, 'clear');
    this.#spellings.clear();
    this.#largeKeys = undefined;
    super.clear();
  }

  /** The spelling under which the key is stored, if it is. */
  getKey(key: K): K | undefined {
    if (!(#spellings in this)) return read(this, KeyedMap, 'getKey', key) as K | undefined;
    return unalias(this.#spellings.get(this.#normalize(key)));
  }

  /** A new map with the same normalization and entries. */
  clone(): KeyedMap<K, V> {
    return new KeyedMap(targetOf(this).#normalize, this);
  }

  /** @internal */
  protected override iteratesNatively(): boolean {
    return #spellings in this && !this.#largeKeys;
  }

  #spelling(normal: unknown, fallback: K): K {
    const spelling = this.#spellings.get(normal);
    return spelling !== undefined || this.#spellings.has(normal) ? (spelling as K) : fallback;
  }
}
