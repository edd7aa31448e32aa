import { crowdOf, mayCrowd } from '../values/crowding.ts';
import { ValueIndex } from '../values/value-index.ts';
import { isObject } from '../values/value-kinds.ts';

/** Stored in a native Map or Set, this makes `structuredClone` refuse it and say what to do. */
export const UNCLONEABLE = /* @__PURE__ */ Symbol(
  'copy this with new Map(map) or new Set(set) first',
);

/** How many keys may share a bucket of the native collection. The rest get aliases. */
const MAX_CROWD = 64;

/** Whether a native Map or Set cannot be left to look this key up by itself. */
export const needsIndex = (key: unknown): boolean => isObject(key) || mayCrowd(key);

/** The key that an alias stands for. Any other key stands for itself. */
export const unalias = <K>(stored: K): K =>
  Array.isArray(stored) && stored[1] === UNCLONEABLE ? (stored[0] as K) : stored;

/** The native `size` as a function, which is much quicker to call than `super.size` is to read. */
export function sizeGetter(Kind: MapConstructor | SetConstructor): (this: object) => number {
  const { get } = Object.getOwnPropertyDescriptor(Kind.prototype, 'size') as { get: () => number };
  return get;
}

export function nativeMapHas(this: object, key: unknown): boolean {
  return Map.prototype.has.call(this, key);
}

/**
 * Finds what a native Map or Set knows a key by: for an object, the first equal one; for a long
 * string or large bigint in a crowded bucket, an alias. It is asked only where `needsIndex` holds.
 */
export class NativeKeys<K> {
  private hasAliases = false;
  /** The keys that are objects, each with its value in a Map, which saves a native lookup. */
  readonly index = new ValueIndex();
  private crowds: Map<number | bigint, number> | undefined = undefined;

  /** Whether there have been keys of the kind that gets aliases, as an iteration may add more. */
  get mayAlias(): boolean {
    return this.crowds !== undefined;
  }

  find(key: K): K {
    if (isObject(key)) return (this.index.find(key) ?? key) as K;
    return this.hasAliases ? ((this.index.find([key, UNCLONEABLE]) ?? key) as K) : key;
  }

  /** Like `find`, for a primitive about to be stored. `has` is the native method of `owner`. */
  add(key: K, owner: object, has: (key: K) => boolean): K {
    const stored = this.find(key);
    if (has.call(owner, stored)) return stored;
    if (this.joinCrowd(key, 1)) return key;
    const alias = [key, UNCLONEABLE];
    this.index.put(alias, undefined);
    this.hasAliases = true;
    return alias as K;
  }

  /** Like `find`, for any key that is about to be deleted. */
  remove(key: K, owner: object, has: (key: K) => boolean): K {
    const stored = isObject(key) ? key : this.find(key);
    if (isObject(stored)) return (this.index.remove(stored) ?? key) as K;
    if (has.call(owner, key)) this.joinCrowd(key, -1);
    return key;
  }

  /** Changes the count of the key's bucket, and tells whether there was room. */
  private joinCrowd(key: K, change: number): boolean {
    const crowds = (this.crowds ??= new Map<number | bigint, number>());
    const crowd = crowdOf(key as string | bigint);
    const size = (crowds.get(crowd) ?? 0) + change;
    if (size > MAX_CROWD) return false;
    if (size > 0) crowds.set(crowd, size);
    else crowds.delete(crowd);
    return true;
  }
}
