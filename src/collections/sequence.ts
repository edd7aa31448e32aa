import { badArgument, checkFunction, checkInteger } from '../errors/checks.ts';
import { printAs, standIn } from '../values/inspect.ts';
import { isObject } from '../values/value-kinds.ts';
import { noteReading, takeReading } from './property-copies.ts';

function contents(this: Sequence<unknown>): unknown[] {
  return noteReading(this, this.toArray());
}

/** Fills the blank object of a deep copier: see property-copies.ts. */
function becomeCopy(this: Sequence<unknown>, copies: unknown[]): void {
  const reading = takeReading(this, copies);
  if (!reading) {
    Object.defineProperty(this, '[items]', { value: copies, enumerable: true, configurable: true });
    return;
  }
  const copyOf = new Map(reading.contents.map((item, index) => [item, copies[index]]));
  const clone = reading.original.clone();
  clone.replaceCopiedItems((item) => (isObject(item) ? (copyOf.get(item) ?? item) : item));
  Object.defineProperties(this, Object.getOwnPropertyDescriptors(clone));
}

function inspectSequence(this: Sequence<unknown>): unknown[] {
  return Object.assign(standIn<unknown[]>(this, Array), this.toArray(), { length: this.length });
}

/** Whether this is one of the list-like collections, of any copy of the library. */
export const isSequence = (value: unknown): value is Sequence<unknown> =>
  isObject(value) && 'replaceCopiedItems' in value;

/** What the list-like collections share: they print, serialize and compare in tests as arrays. */
export abstract class Sequence<T> implements Iterable<T> {
  static {
    Object.defineProperty(this.prototype, '[items]', { set: becomeCopy });
  }

  constructor() {
    // The only enumerable property, so that assertion libraries compare the items and no history.
    Object.defineProperty(this, '[items]', {
      get: contents,
      enumerable: true,
      configurable: true,
    });
    printAs<Sequence<unknown>>(this, inspectSequence);
  }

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
  abstract clone(): Sequence<T>;

  /**
   * Swaps each item of a clone for its copy, which may still be unfinished and so is not looked at.
   *
   * @internal
   */
  abstract replaceCopiedItems(copy: (item: T) => T): void;
}

/** Checks the index of an existing item, and resolves one that counts from the back. */
export function placeOf(name: string, index: number, length: number): number {
  checkInteger(name, 'index', index, -Infinity);
  if (index >= -length && index < length) return index < 0 ? index + length : index;
  throw badArgument(name, 'index', `within the length of ${length}`, index, RangeError);
}
