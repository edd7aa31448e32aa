/* eslint-disable @typescript-eslint/unified-signatures -- One union would infer the wrong keys. */
import { type EntryObject, setAll } from './set-all.ts';
import { ValueMap } from './value-map.ts';

const ReadonlyValueMap: new <K, V>() => ReadonlyMap<K, V> = ValueMap;

/** Throws the error for a change to something frozen. */
export function refuseChange(target: object): never {
  throw new TypeError(`${target.constructor.name}: cannot be changed, as it is frozen`);
}

/**
 * A `ValueMap` that cannot be changed, which makes it safe as a key. Its values are not frozen: see
 * `deepFreeze`.
 *
 * Memory: its entries. `with` and `without` copy them all.
 *
 * @throws {TypeError} From `set`, `delete` and `clear`, which its type leaves out.
 * @example
 * ```ts
 * import { FrozenMap } from 'iterloom/collections';
 *
 * const ports = new FrozenMap([['http', 80]]);
 * ports.with('https', 443).size; // => 2
 * ports.size; // => 1
 * ```
 */
export class FrozenMap<K, V> extends ReadonlyValueMap<K, V> {
  constructor(entries?: Iterable<readonly [K, V]> | null);
  constructor(entries?: Iterable<readonly [K, V]> | EntryObject<K, V> | null);
  constructor(entries?: Iterable<readonly [K, V]> | EntryObject<K, V> | null) {
    super();
    setAll<K, V>('FrozenMap', entries, (key, value) => this.whileUnseen('set', key, value));
  }

  /** A new frozen map in which the key has this value. */
  with(key: K, value: V): FrozenMap<K, V> {
    return new FrozenMap([...this, [key, value]]);
  }

  /** A new frozen map that lacks the key. */
  without(key: K): FrozenMap<K, V> {
    const rest = new ValueMap(this);
    rest.delete(key);
    return new FrozenMap(rest);
  }

  /**
   * Changes a map that is still being built or copied.
   *
   * @internal
   */
  whileUnseen(method: 'set' | 'clear', key?: K, value?: V): void {
    ValueMap.prototype[method].call(this, key, value);
  }

  /** @internal */
  set(): never {
    refuseChange(this);
  }

  /** @internal */
  delete(): never {
    refuseChange(this);
  }

  /** @internal */
  clear(): never {
    refuseChange(this);
  }
}
