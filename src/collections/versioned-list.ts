import { ordering } from '../engine/options/ordering.ts';
import type { OrderOptions } from '../engine/types.ts';
import { checkIterable } from '../errors/check-iterable.ts';
import { checkInteger, checkLimit, checkOptions } from '../errors/checks.ts';
import { frozenCopy } from './frozen-copy.ts';
import { defineHidden } from './hidden-fields.ts';
import { placeOf, Sequence } from './sequence.ts';

/** The options of a `VersionedList`. */
export interface VersionedListOptions {
  /** Store a deep-frozen copy of each item, so that only the list's methods change anything. */
  freeze?: boolean | undefined;
}

let lastVersion = 0;

/**
 * A list whose `version` changes with every call that may change it. No two lists or states ever
 * share a version. A change inside an item goes unnoticed, unless `freeze` rules it out: then the
 * version alone is a sound key for a cache of what was computed from the list.
 *
 * Memory: its items, or with `freeze` their frozen copies. Earlier versions are not kept.
 *
 * @throws {TypeError} With `freeze`, for an item that holds what cannot be frozen, such as a typed
 * array or an instance with `#private` fields. The list then stays as it was.
 * @example
 * ```ts
 * import { VersionedList } from 'iterloom/collections';
 *
 * const list = new VersionedList([1, 2]);
 * const seen = list.version;
 * list.push(3);
 * list.version === seen; // => false
 *
 * const points = new VersionedList([{ x: 1 }], { freeze: true });
 * points.at(0)!.x = 2; // throws TypeError
 * ```
 */
export class VersionedList<T> extends Sequence<T> {
  declare private readonly items: T[];
  declare private currentVersion: number;
  /**
   * Whether its items are frozen copies.
   *
   * @internal
   */
  declare readonly freezesItems: boolean;

  constructor(items?: Iterable<T> | null, options: VersionedListOptions = {}) {
    super();
    checkOptions('VersionedList', options);
    checkIterable('VersionedList', 'items', (items ??= []));
    defineHidden(this, { currentVersion: ++lastVersion, freezesItems: Boolean(options.freeze) });
    defineHidden(this, { items: this.admit([...items]) });
  }

  /** A number that stands for this list in its present state. It only ever grows. */
  get version(): number {
    return this.currentVersion;
  }

  get length(): number {
    return this.items.length;
  }

  /** The item at an index, if there is one. A negative index counts from the end. */
  at(index: number): T | undefined {
    checkInteger('VersionedList.at', 'index', index, -Infinity);
    return this.items.at(index);
  }

  /**
   * Replaces the item at an index. A negative index counts from the end.
   *
   * @throws {RangeError} If there is no such item.
   */
  set(index: number, item: T): this {
    const place = placeOf('VersionedList.set', index, this.length);
    const [stored] = this.admit([item]);
    this.change()[place] = stored;
    return this;
  }

  /** Adds items at the end, and returns the new length. */
  push(...items: T[]): number {
    return this.pushAll(items);
  }

  /** Adds every item of an iterable at the end, and returns the new length. */
  pushAll(items: Iterable<T>): number {
    checkIterable('VersionedList.pushAll', 'items', items);
    for (const item of this.admit([...items])) this.change().push(item);
    return this.length;
  }

  /** Adds items at the start, and returns the new length. */
  unshift(...items: T[]): number {
    const stored = this.admit(items);
    return this.change().unshift(...stored);
  }

  /** Removes and returns the last item, if there is one. */
  pop(): T | undefined {
    return this.change().pop();
  }

  /** Removes and returns the first item, if there is one. */
  shift(): T | undefined {
    return this.change().shift();
  }

  /** Replaces `count` items from `start` on, as an array does, and returns them. */
  splice(start: number, count = Infinity, ...items: T[]): T[] {
    checkInteger('VersionedList.splice', 'start', start, -Infinity);
    checkLimit('VersionedList.splice', 'count', count);
    const stored = this.admit(items);
    return this.change().splice(start, count, ...stored);
  }

  /** Sorts in place, stably, in the library's order: numbers numerically, for one. */
  sort<K = T>(options: OrderOptions<T, K> = {}): this {
    const { key, compare } = ordering('VersionedList.sort', options, { isAsync: false });
    const sorted = this.items.map((item) => ({ item, key: key(item) }));
    sorted.sort((a, b) => compare(a.key, b.key));
    sorted.forEach(({ item }, index) => (this.change()[index] = item));
    return this;
  }

  /** Reverses the items in place. */
  reverse(): this {
    this.change().reverse();
    return this;
  }

  /** Removes every item. */
  clear(): void {
    this.change().length = 0;
  }

  /** A new list with the same items and options, and a version of its own. */
  clone(): VersionedList<T> {
    const copy = new VersionedList<T>(null, { freeze: this.freezesItems });
    // Items that are frozen already can be shared.
    for (const item of this) copy.items.push(item);
    return copy;
  }

  [Symbol.iterator](): IterableIterator<T> {
    return this.items.values();
  }

  /** @internal */
  replaceCopiedItems(copy: (item: T) => T): void {
    if (!this.freezesItems) this.items.forEach((item, index) => (this.items[index] = copy(item)));
  }

  private admit(items: T[]): T[] {
    return this.freezesItems ? items.map((item) => frozenCopy('VersionedList', item)) : items;
  }

  private change(): T[] {
    this.currentVersion = ++lastVersion;
    return this.items;
  }
}
