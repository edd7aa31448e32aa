import { checkFunction } from '../errors/checks.ts';
import { setAll } from './set-all.ts';
import { ValueMap } from './value-map.ts';

/**
 * A `ValueMap` whose `get` fills a missing key with a fresh value from `factory`.
 *
 * @example
 * ```ts
 * import { DefaultMap } from 'iterloom/collections';
 *
 * const byLength = new DefaultMap<number, string[]>(() => []);
 * for (const word of ['a', 'to', 'I']) byLength.get(word.length).push(word);
 * [...byLength]; // => [[1, ['a', 'I']], [2, ['to']]]
 * ```
 */
export class DefaultMap<K, V> extends ValueMap<K, V> {
  readonly #factory: (key: K) => V;

  constructor(factory: (key: K) => V, entries?: Iterable<readonly [K, V]> | null) {
    super();
    checkFunction('DefaultMap', 'factory', factory);
    this.#factory = factory;
    setAll('DefaultMap', entries, (key, value) => this.set(key, value));
  }

  /** The key's value, which is made and stored first if the key is missing. */
  override get(key: K): V {
    const found = super.get(key);
    if (found !== undefined || super.has(key)) return found as V;
    const factory = this.#factory;
    const value = factory(key);
    this.set(key, value);
    return value;
  }

  /** The key's value, if it has one. Nothing is made. */
  peek(key: K): V | undefined {
    return super.get(key);
  }

  /** A new map with the same factory and entries. */
  clone(): DefaultMap<K, V> {
    return new DefaultMap(this.#factory, this);
  }
}
