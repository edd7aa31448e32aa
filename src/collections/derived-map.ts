import { checkFunction } from '../errors/checks.ts';
import { INSPECT, standIn } from '../values/inspect.ts';

const UNCLONEABLE = /* @__PURE__ */ Symbol('copy this map with new Map(map) first');

/** A `Map` with a lookup of its own, which the runtime's methods of these names would bypass. */
export abstract class DerivedMap<K, V> extends Map<K, V> {
  /** The key's value, which is first set to `value` if the key is missing. */
  getOrInsert(key: K, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  /** The key's value, which is first set to what `make` returns if the key is missing. */
  getOrInsertComputed(key: K, make: (key: K) => V): V {
    checkFunction('getOrInsertComputed', 'make', make);
    if (this.has(key)) return this.get(key) as V;
    const value = make(key);
    this.set(key, value);
    return value;
  }
}

/** A `Map` that keeps its entries elsewhere. Every way to read them all goes through `pairs`. */
export abstract class VirtualMap<K, V> extends DerivedMap<K, V> {
  constructor() {
    super();
    // `structuredClone` reads the native entries, and would quietly give an empty Map.
    super.set(UNCLONEABLE as K, undefined as V);
  }

  protected abstract pairs(): MapIterator<[K, V]>;

  override entries(): MapIterator<[K, V]> {
    return this.pairs();
  }

  override [Symbol.iterator](): MapIterator<[K, V]> {
    return this.pairs();
  }

  override *keys(): MapIterator<K> {
    for (const [key] of this.pairs()) yield key;
  }

  override *values(): MapIterator<V> {
    for (const [, value] of this.pairs()) yield value;
  }

  override forEach(visit: (value: V, key: K, map: this) => void, thisArg?: unknown): void {
    checkFunction('forEach', 'visit', visit);
    for (const [key, value] of this.pairs()) visit.call(thisArg, value, key, this);
  }

  /** @internal */
  [INSPECT](): Map<K, V> {
    const shown = standIn<Map<K, V>>(this, Map);
    shown.clear();
    for (const [key, value] of this) shown.set(key, value);
    return shown;
  }
}
