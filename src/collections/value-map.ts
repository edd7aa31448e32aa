import { checkFunction } from '../errors/checks.ts';
import { ValueIndex } from '../values/value-index.ts';
import { isObject } from '../values/value-kinds.ts';
import { setAll } from './set-all.ts';

/**
 * A `Map` whose keys are compared by value, in O(1). Of equal keys it keeps the first. A key must
 * not be changed while it is in the map.
 *
 * @example
 * ```ts
 * import { ValueMap } from 'iterloom/collections';
 *
 * const board = new ValueMap([[[0, 1], 'knight']]);
 * board.get([0, 1]); // => 'knight'
 * ```
 */
export class ValueMap<K, V> extends Map<K, V> {
  // The native map holds the entries; this finds the key that it knows an object by.
  #objects: ValueIndex | undefined;

  constructor(entries?: Iterable<readonly [K, V]> | null) {
    super();
    setAll('ValueMap', entries, (key, value) => this.set(key, value));
  }

  override get(key: K): V | undefined {
    return super.get(this.#stored(key));
  }

  override has(key: K): boolean {
    return super.has(this.#stored(key));
  }

  override set(key: K, value: V): this {
    const stored = isObject(key) && (this.#objects ??= new ValueIndex()).findOrAdd(key);
    return super.set(stored ? (stored as K) : key, value);
  }

  /** The key's value, which is first set to `value` if the key is missing. */
  getOrInsert(key: K, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  /** The key's value, which is first set to what `make` returns if the key is missing. */
  getOrInsertComputed(key: K, make: (key: K) => V): V {
    checkFunction('getOrInsertComputed', 'make', make);
    const stored = this.#stored(key);
    const found = super.get(stored);
    if (found !== undefined || super.has(stored)) return found as V;
    const value = make(key);
    this.set(key, value);
    return value;
  }

  override delete(key: K): boolean {
    const stored = isObject(key) && this.#objects?.remove(key);
    return super.delete(stored ? (stored as K) : key);
  }

  override clear(): void {
    this.#objects = undefined;
    super.clear();
  }

  #stored(key: K): K {
    return isObject(key) ? ((this.#objects?.find(key) ?? key) as K) : key;
  }
}
