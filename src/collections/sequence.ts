import { badArgument, checkFunction, checkInteger } from '../errors/checks.ts';
import { INSPECT, standIn } from '../values/inspect.ts';

/** What the list-like collections share: they print and serialize as arrays. */
export abstract class Sequence<T> implements Iterable<T> {
  /** The number of items. */
  abstract get length(): number;

  /** The number of items, under the name that a `Set` gives it. */
  get size(): number {
    return this.length;
  }

  abstract [Symbol.iterator](): IterableIterator<T>;

  /** An iterator of the items. */
  values(): IterableIterator<T> {
    return this[Symbol.iterator]();
  }

  /** Calls `visit` with each item and its index. */
  forEach(visit: (item: T, index: number, collection: this) => void, thisArg?: unknown): void {
    checkFunction('forEach', 'visit', visit);
    let index = 0;
    for (const item of this) visit.call(thisArg, item, index++, this);
  }

  /** The items in a new array. */
  toArray(): T[] {
    return [...this];
  }

  /** The items, for `JSON.stringify`. */
  toJSON(): T[] {
    return this.toArray();
  }

  /** @internal */
  [INSPECT](): T[] {
    return Object.assign(standIn<T[]>(this, Array), this.toArray(), { length: this.length });
  }
}

/** Checks the index of an existing item, and resolves one that counts from the back. */
export function placeOf(name: string, index: number, length: number): number {
  checkInteger(name, 'index', index, -Infinity);
  if (index >= -length && index < length) return index < 0 ? index + length : index;
  throw badArgument(name, 'index', `within the length of ${length}`, index, RangeError);
}
