import { checkFunction } from '../errors/checks.ts';
import { DerivedMap } from './derived-map.ts';
import { setAll } from './set-all.ts';
import { ValueMap } from './value-map.ts';

/**
 * A `Map` in which two keys are the same if `normalize` makes equal values of them. It keeps the
 * first spelling of each key.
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

  constructor(normalize: (key: K) => unknown, entries?: Iterable<readonly [K, V]> | null) {
    super();
    checkFunction('KeyedMap', 'normalize', normalize);
    this.#normalize = (key) => normalize(key);
    setAll('KeyedMap', entries, (key, value) => this.set(key, value));
  }

  override get(key: K): V | undefined {
    return super.get(this.#spelling(this.#normalize(key), key));
  }

  override has(key: K): boolean {
    return this.#spellings.has(this.#normalize(key));
  }

  override set(key: K, value: V): this {
    return super.set(this.#spellings.getOrInsert(this.#normalize(key), key), value);
  }

  override delete(key: K): boolean {
    const normal = this.#normalize(key);
    return super.delete(this.#spelling(normal, key)) && this.#spellings.delete(normal);
  }

  override clear(): void {
    this.#spellings.clear();
    super.clear();
  }

  /** The spelling under which the key is stored, if it is. */
  getKey(key: K): K | undefined {
    return this.#spellings.get(this.#normalize(key));
  }

  /** A new map with the same normalization and entries. */
  clone(): KeyedMap<K, V> {
    return new KeyedMap(this.#normalize, this);
  }

  #spelling(normal: unknown, fallback: K): K {
    const spelling = this.#spellings.get(normal);
    return spelling !== undefined || this.#spellings.has(normal) ? (spelling as K) : fallback;
  }
}
