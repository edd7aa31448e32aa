import { checkIterable } from '../errors/check-iterable.ts';
import { badArgument, checkFunction } from '../errors/checks.ts';
import { isObject } from '../values/value-kinds.ts';
import { jsonForm } from './json-form.ts';
import { NativeKeys, needsIndex, sizeGetter, unalias } from './native-keys.ts';
import { anchor, expose, observe, read, relayed, write } from './proxies.ts';
import { greetVue, tagOf } from './vue-handshake.ts';

/** What the set methods take: a `Set`, a `Map` for its keys, or anything with these members. */
export interface SetLike<T> {
  readonly size: number;
  has(value: T): boolean;
  keys(): Iterator<T>;
}

/** Whether this is a `ValueSet`, of any copy of the library. */
export const isValueSet = (value: object): boolean => 'tryAdd' in value && 'proxyRelay' in value;

function nativeHas(this: object, value: unknown): boolean {
  return Set.prototype.has.call(this, value);
}

function* translated<T>(set: Set<T>): SetIterator<T> {
  for (const value of Set.prototype.values.call(observe(set)))
    yield expose(set, unalias(value as T));
}

function membersOf<T>(name: string, other: SetLike<T>): Iterable<T> {
  const { size, has, keys } = Object(other) as Record<string, unknown>;
  if (typeof size !== 'number' || typeof has !== 'function' || typeof keys !== 'function') {
    throw badArgument(`ValueSet.${name}`, 'other', 'a Set, or have size, has and keys', other);
  }
  return { [Symbol.iterator]: () => other.keys() };
}

/** Asks another set by value. Its members are read only if it denies holding an object. */
function membership(name: string, other: SetLike<unknown>): (value: unknown) => boolean {
  const members = membersOf(name, other);
  const isFinal = isValueSet(other) || other.size === Infinity;
  let byValue: ValueSet<unknown> | undefined;
  return (value) =>
    other.has(value) ||
    (isObject(value) && !isFinal && (byValue ??= new ValueSet(members)).has(value));
}

function* sharedMembers(
  set: Set<unknown>,
  name: string,
  other: SetLike<unknown>,
): Generator<unknown, void> {
  const isInOther = membership(name, other);
  if (set.size <= other.size) {
    for (const value of set) if (isInOther(value)) yield value;
  } else {
    for (const value of membersOf(name, other)) if (set.has(value)) yield value;
  }
}

const nativeSize = /* @__PURE__ */ sizeGetter(Set);

/**
 * A `Set` whose members are compared by value, in O(1). Of equal members it keeps the first. A
 * member must not be changed while it is in the set. The set methods, such as `union`, compare by
 * value too, and exist on every runtime.
 *
 * Memory: its members, and an index of those that are objects. Members are not copied.
 *
 * @tasks set of objects, set of tuples
 *
 * @example
 * ```ts
 * import { ValueSet } from 'iterloom/collections';
 *
 * const visited = new ValueSet([{ x: 0, y: 0 }]);
 * visited.tryAdd({ y: 0, x: 0 }); // => false
 * visited.tryAdd({ x: 1, y: 0 }); // => true
 * ```
 */
export class ValueSet<T> extends Set<T> {
  // The native set holds the members; this finds what it knows one by.
  #keys: NativeKeys<T> | undefined;

  constructor(values?: Iterable<T> | null) {
    super();
    anchor(this);
    checkIterable('ValueSet', 'values', (values ??= []));
    for (const value of values) this.add(value);
  }

  override get size(): number {
    return nativeSize.call(#keys in this ? this : observe(this));
  }

  override has(value: T): boolean {
    if (!(#keys in this)) return read(this, ValueSet, 'has', value) as boolean;
    return super.has(this.#keys && needsIndex(value) ? this.#keys.find(value) : value);
  }

  override add(value: T): this {
    this.tryAdd(value);
    return this;
  }

  /** Adds the value, and tells whether it was new. */
  tryAdd(value: T): boolean {
    if (!(#keys in this)) return write(this, ValueSet, 'tryAdd', value) === true;
    if (isObject(value)) {
      const isNew = (this.#keys ??= new NativeKeys()).index.add(value);
      if (isNew) super.add(value);
      return isNew;
    }
    const stored = needsIndex(value)
      ? (this.#keys ??= new NativeKeys()).add(value, this, nativeHas)
      : value;
    if (super.has(stored)) return false;
    super.add(stored);
    return true;
  }

  override delete(value: T): boolean {
    if (!(#keys in this)) return write(this, ValueSet, 'delete', value) === true;
    return super.delete(
      this.#keys && needsIndex(value) ? this.#keys.remove(value, this, nativeHas) : value,
    );
  }

  override clear(): void {
    if (!(#keys in this)) return void write(this, ValueSet, 'clear');
    this.#keys = undefined;
    super.clear();
  }

  override values(): SetIterator<T> {
    return this.iterateMembers();
  }

  override keys(): SetIterator<T> {
    return this.iterateMembers();
  }

  override [Symbol.iterator](): SetIterator<T> {
    return this.iterateMembers();
  }

  override *entries(): SetIterator<[T, T]> {
    for (const value of this.iterateMembers()) yield [value, value];
  }

  override forEach(visit: (value: T, key: T, set: this) => void, thisArg?: unknown): void {
    checkFunction('forEach', 'visit', visit);
    for (const value of this.iterateMembers()) visit.call(thisArg, value, value, this);
  }

  /** The members in an array, for `JSON.stringify`. */
  toJSON(key?: string): unknown {
    return jsonForm(this, key);
  }

  /** A new set of the members of either. */
  union<U>(other: SetLike<U>): ValueSet<T | U> {
    return new ValueSet([...this, ...membersOf('union', other)]);
  }

  /** A new set of the members of both, in the order of the smaller. */
  intersection<U>(other: SetLike<U>): ValueSet<T & U> {
    return new ValueSet(sharedMembers(this, 'intersection', other) as Iterable<T & U>);
  }

  /** A new set of the members that the other lacks. */
  difference(other: SetLike<unknown>): ValueSet<T> {
    const isInOther = membership('difference', other);
    return new ValueSet([...this].filter((value) => !isInOther(value)));
  }

  /** A new set of the members that only one of the two has. */
  symmetricDifference<U>(other: SetLike<U>): ValueSet<T | U> {
    const result = new ValueSet<T | U>(this);
    for (const value of membersOf<T | U>('symmetricDifference', other)) {
      if (this.has(value as T)) result.delete(value);
      else result.add(value);
    }
    return result;
  }

  /** Whether the other has every member of this set. */
  isSubsetOf(other: SetLike<unknown>): boolean {
    const isInOther = membership('isSubsetOf', other);
    for (const value of this) if (!isInOther(value)) return false;
    return true;
  }

  /** Whether this set has every member of the other. */
  isSupersetOf(other: SetLike<unknown>): boolean {
    for (const value of membersOf('isSupersetOf', other)) if (!this.has(value as T)) return false;
    return true;
  }

  /** Whether the two have no member in common. */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    const shared = sharedMembers(this, 'isDisjointFrom', other);
    const { done } = shared.next();
    shared.return();
    return done === true;
  }

  /** @internal */
  get proxyRelay(): unknown {
    return relayed();
  }

  /** @internal */
  set proxyRelay(change: unknown) {
    (change as () => void)();
  }

  /** @internal */
  get __v_skip(): undefined {
    return greetVue(this);
  }

  /** @internal */
  override get [Symbol.toStringTag](): string {
    return tagOf(this, 'Set');
  }

  /** @internal */
  private iterateMembers(): SetIterator<T> {
    return #keys in this && !this.#keys?.mayAlias ? super.values() : translated(this);
  }
}
