import { checkIterable } from '../errors/check-iterable.ts';
import { badArgument } from '../errors/checks.ts';
import { ValueIndex } from '../values/value-index.ts';
import { isObject } from '../values/value-kinds.ts';

/** What the set methods take: a `Set`, a `Map` for its keys, or anything with these members. */
export interface SetLike<T> {
  readonly size: number;
  has(value: T): boolean;
  keys(): Iterator<T>;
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
  const isFinal = other instanceof ValueSet || other.size === Infinity;
  let byValue: ValueSet<unknown> | undefined;
  return (value) =>
    other.has(value) ||
    (isObject(value) && !isFinal && (byValue ??= new ValueSet(members)).has(value));
}

/**
 * A `Set` whose members are compared by value, in O(1). Of equal members it keeps the first. A
 * member must not be changed while it is in the set. The set methods, such as `union`, compare by
 * value too, and exist on every runtime.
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
  #objects: ValueIndex | undefined;

  constructor(values?: Iterable<T> | null) {
    super();
    checkIterable('ValueSet', 'values', (values ??= []));
    for (const value of values) this.add(value);
  }

  override has(value: T): boolean {
    return isObject(value) ? this.#objects?.find(value) !== undefined : super.has(value);
  }

  override add(value: T): this {
    this.tryAdd(value);
    return this;
  }

  /** Adds the value, and tells whether it was new. */
  tryAdd(value: T): boolean {
    if (isObject(value) && (this.#objects ??= new ValueIndex()).findOrAdd(value)) return false;
    const { size } = this;
    return super.add(value).size > size;
  }

  override delete(value: T): boolean {
    const stored = isObject(value) && this.#objects?.remove(value);
    return super.delete(stored ? (stored as T) : value);
  }

  override clear(): void {
    this.#objects = undefined;
    super.clear();
  }

  /** A new set of the members of either. */
  union<U>(other: SetLike<U>): ValueSet<T | U> {
    return new ValueSet([...this, ...membersOf('union', other)]);
  }

  /** A new set of the members of both, in the order of the smaller. */
  intersection<U>(other: SetLike<U>): ValueSet<T & U> {
    return new ValueSet(this.#sharedWith('intersection', other) as Iterable<T & U>);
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
    const shared = this.#sharedWith('isDisjointFrom', other);
    const { done } = shared.next();
    shared.return();
    return done === true;
  }

  *#sharedWith(name: string, other: SetLike<unknown>): Generator<unknown, void> {
    const isInOther = membership(name, other);
    if (this.size <= other.size) {
      for (const value of this) if (isInOther(value)) yield value;
    } else {
      for (const value of membersOf(name, other)) if (this.has(value as T)) yield value;
    }
  }
}
