/* eslint-disable @typescript-eslint/unified-signatures -- One union would infer the wrong keys. */
import { checkFunction } from '../errors/checks.ts';
import { isClass } from '../errors/error-match.ts';
import { expose, targetOf } from './proxies.ts';
import { type EntryObject, setAll } from './set-all.ts';
import { showKeys } from './show-keys.ts';
import { ValueMap } from './value-map.ts';

/** A class gets no key, which `Array` and its like would take for their contents. */
function asFunction<K, V>(factory: ((key: K) => V) | (new () => V)): (key: K) => V {
  if (!isClass(factory) || ['BigInt', 'Symbol'].includes(factory.name))
    return factory as (key: K) => V;
  if (['Number', 'String', 'Boolean'].includes(factory.name)) return () => (factory as () => V)();
  return () => new (factory as new () => V)();
}

/**
 * A `ValueMap` whose `get` fills a missing key with a fresh value from `factory`. That is a
 * function of the key, or a class such as `Array`, `Set` or `Number`, which gives its empty value.
 *
 * Memory: one entry for each key, including every key that `get` has filled.
 *
 * @tasks map with default values, multimap
 *
 * @example
 * ```ts
 * import { DefaultMap } from 'iterloom/collections';
 *
 * const byLength = new DefaultMap<number, string[]>(Array);
 * for (const word of ['a', 'to', 'I']) byLength.get(word.length).push(word);
 * [...byLength]; // => [[1, ['a', 'I']], [2, ['to']]]
 * ```
 */
export class DefaultMap<K, V> extends ValueMap<K, V> {
  readonly #factory: (key: K) => V;

  constructor(factory: (key: K) => V, entries?: Iterable<readonly [K, V]> | null);
  constructor(
    factory: (key: K) => V,
    entries?: Iterable<readonly [K, V]> | EntryObject<K, V> | null,
  );
  constructor(factory: new () => V, entries?: Iterable<readonly [K, V]> | EntryObject<K, V> | null);
  constructor(
    factory: ((key: K) => V) | (new () => V),
    entries?: Iterable<readonly [K, V]> | EntryObject<K, V> | null,
  ) {
    super();
    checkFunction('DefaultMap', 'factory', factory);
    this.#factory = asFunction(factory);
    showKeys(this);
    setAll<K, V>('DefaultMap', entries, (key, value) => this.set(key, value));
  }

  /** The key's value, which is made and stored first if the key is missing. */
  override get(key: K): V {
    const found = super.get(key);
    if (found !== undefined || super.has(key)) return found as V;
    const factory = targetOf(this).#factory;
    const value = factory(key);
    this.set(key, value);
    return expose(this, value);
  }

  /** The key's value, if it has one. Nothing is made. */
  peek(key: K): V | undefined {
    return super.get(key);
  }

  /** A new map with the same factory and entries. */
  clone(): DefaultMap<K, V> {
    return new DefaultMap(targetOf(this).#factory, this);
  }
}
