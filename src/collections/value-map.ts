/* eslint-disable @typescript-eslint/unified-signatures -- One union would infer the wrong keys. */
import { isObject } from '../values/value-kinds.ts';
import { DerivedMap } from './derived-map.ts';
import { NativeKeys, nativeMapHas, needsIndex, sizeGetter } from './native-keys.ts';
import { observe, read, write } from './proxies.ts';
import { type EntryObject, setAll } from './set-all.ts';

const nativeSize = /* @__PURE__ */ sizeGetter(Map);

/**
 * A `Map` whose keys are compared by value, in O(1). Of equal keys it keeps the first. A key must
 * not be changed while it is in the map.
 *
 * Memory: its entries, and an index of the keys that are objects. Keys are not copied.
 *
 * @throws {TypeError} If `entries` is neither a plain object nor a sync iterable of pairs.
 *
 * @tasks tuple as map key, object keys in a map, composite key
 *
 * @example
 * ```ts
 * import { ValueMap } from 'iterloom/collections';
 *
 * const board = new ValueMap([[[0, 1], 'knight']]);
 * board.get([0, 1]); // => 'knight'
 * ```
 */
export class ValueMap<K, V> extends DerivedMap<K, V> {
  // The native map holds the entries; this finds what it knows a key by.
  #keys: NativeKeys<K> | undefined;

  constructor(entries?: Iterable<readonly [K, V]> | null);
  constructor(entries?: Iterable<readonly [K, V]> | EntryObject<K, V> | null);
  constructor(entries?: Iterable<readonly [K, V]> | EntryObject<K, V> | null) {
    super();
    setAll<K, V>('ValueMap', entries, (key, value) => this.set(key, value));
  }

  override get size(): number {
    return nativeSize.call(#keys in this ? this : observe(this));
  }

  override get(key: K): V | undefined {
    if (!(#keys in this)) return read(this, ValueMap, 'get', key) as V | undefined;
    return isObject(key)
      ? (this.#keys?.index.get(key) as V | undefined)
      : super.get(this.#stored(key));
  }

  override has(key: K): boolean {
    if (!(#keys in this)) return read(this, ValueMap, 'has', key) as boolean;
    return super.has(this.#stored(key));
  }

  override set(key: K, value: V): this {
    if (!(#keys in this)) return (write(this, ValueMap, 'set', key, value) ?? this) as this;
    if (isObject(key)) key = (this.#keys ??= new NativeKeys()).index.put(key, value) as K;
    else if (needsIndex(key)) key = (this.#keys ??= new NativeKeys()).add(key, this, nativeMapHas);
    return super.set(key, value);
  }

  /** The key's value, which is first set to what `make` returns if the key is missing. */
  override getOrInsertComputed(key: K, make: (key: K) => V): V {
    // One lookup for a key that is there, where the inherited method takes two.
    const found =
      #keys in this && typeof make === 'function' ? super.get(this.#stored(key)) : undefined;
    return found === undefined ? super.getOrInsertComputed(key, make) : found;
  }

  override delete(key: K): boolean {
    if (!(#keys in this)) return write(this, ValueMap, 'delete', key) === true;
    return super.delete(
      this.#keys && needsIndex(key) ? this.#keys.remove(key, this, nativeMapHas) : key,
    );
  }

  override clear(): void {
    if (!(#keys in this)) return void write(this, ValueMap, 'clear');
    this.#keys = undefined;
    super.clear();
  }

  /** @internal */
  protected override iteratesNatively(): boolean {
    return #keys in this && !this.#keys?.mayAlias;
  }

  #stored(key: K): K {
    return this.#keys && needsIndex(key) ? this.#keys.find(key) : key;
  }
}
