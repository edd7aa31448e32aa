import { ordering } from '../engine/options/ordering.ts';
import type { OrderOptions } from '../engine/types.ts';
import { checkIterable } from '../errors/check-iterable.ts';
import { checkInteger, checkLimit } from '../errors/checks.ts';
import { placeOf, Sequence } from './sequence.ts';

let lastVersion = 0;

/**
 * A list whose `version` changes with every call that may change it. No two lists or states ever
 * share a version, so it alone is enough as the key of a cache of what was computed from the list.
 *
 * @example
 * ```ts
 * import { VersionedList } from 'iterloom/collections';
 *
 * const list = new VersionedList([1, 2]);
 * const seen = list.version;
 * list.push(3);
 * list.version === seen; // => false
 * ```
 */
export class VersionedList<T> extends Sequence<T> {
  private readonly items: T[];
  #version = ++lastVersion;

  constructor(items?: Iterable<T> | null) {
    super();
    checkIterable('VersionedList', 'items', (items ??= []));
    this.items = [...items];
  }

  /** A number that stands for this list in its present state. It only ever grows. */
  get version(): number {
    return this.#version;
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
    this.change()[place] = item;
    return this;
  }

  /** Adds items at the end, and returns the new length. */
  push(...items: T[]): number {
    return this.pushAll(items);
  }

  /** Adds every item of an iterable at the end, and returns the new length. */
  pushAll(items: Iterable<T>): number {
    checkIterable('VersionedList.pushAll', 'items', items);
    for (const item of [...items]) this.change().push(item);
    return this.length;
  }

  /** Adds items at the start, and returns the new length. */
  unshift(...items: T[]): number {
    return this.change().unshift(...items);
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
    return this.change().splice(start, count, ...items);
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

  /** A new list with the same items, and a version of its own. */
  clone(): VersionedList<T> {
    return new VersionedList(this);
  }

  [Symbol.iterator](): IterableIterator<T> {
    return this.items.values();
  }

  private change(): T[] {
    this.#version = ++lastVersion;
    return this.items;
  }
}
