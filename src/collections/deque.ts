import { Ring } from '../engine/buffers/ring.ts';
import { checkIterable } from '../errors/check-iterable.ts';
import { checkInteger, checkLimit, checkOptions } from '../errors/checks.ts';
import { deepEqual } from '../values/equality.ts';
import { defineHidden } from './hidden-fields.ts';
import { isSequence, placeOf, Sequence } from './sequence.ts';

/** The options of a `Deque`. */
export interface DequeOptions {
  /** The most items to hold. Adding to a full deque drops an item from the other end. */
  maxLength?: number | undefined;
}

/**
 * A double-ended queue with an array's method names. Both ends, and reading by index, take O(1).
 *
 * Memory: its items, at most `maxLength` of them.
 *
 * @tasks queue, ring buffer, circular buffer, stack, FIFO
 *
 * @example
 * ```ts
 * import { Deque } from 'iterloom/collections';
 *
 * const recent = new Deque([1, 2, 3], { maxLength: 3 });
 * recent.push(4);
 * recent.shift(); // => 2
 * [...recent]; // => [3, 4]
 * ```
 */
export class Deque<T> extends Sequence<T> {
  declare private readonly ring: Ring<T>;
  declare private readonly limit: number;

  constructor(items?: Iterable<T> | null, options: DequeOptions = {}) {
    super();
    checkOptions('Deque', options);
    const { maxLength = Infinity } = options;
    checkLimit('Deque', 'maxLength', maxLength);
    checkIterable('Deque', 'items', (items ??= []));
    defineHidden(this, { ring: new Ring<T>(), limit: maxLength });
    for (const item of items) this.push(item);
  }

  get length(): number {
    return this.ring.length;
  }

  /** The most items it holds, which is `Infinity` unless one was given. */
  get maxLength(): number {
    return this.limit;
  }

  /** Adds items at the back, and returns the new length. */
  push(...items: T[]): number {
    const { ring } = this;
    // Without a loop over it, the runtime need not make the array.
    if (items.length === 1) this.append(items[0]);
    else for (let i = 0; i < items.length; i++) this.append(items[i]);
    return ring.length;
  }

  /** Adds items at the front, in the order given, and returns the new length. */
  unshift(...items: T[]): number {
    const { ring } = this;
    for (let i = items.length - 1; i >= 0; i--) {
      ring.unshift(items[i]);
      if (ring.length > this.limit) ring.pop();
    }
    return ring.length;
  }

  /** Adds every item of an iterable at the back, and returns the new length. */
  pushAll(items: Iterable<T>): number {
    checkIterable('Deque.pushAll', 'items', items);
    for (const item of isSequence(items) ? (items.toArray() as T[]) : items) this.push(item);
    return this.length;
  }

  /** Removes and returns the last item, if there is one. */
  pop(): T | undefined {
    const { ring } = this;
    if (ring.length === 0) return undefined;
    ring.shrink();
    return ring.pop();
  }

  /** Removes and returns the first item, if there is one. */
  shift(): T | undefined {
    const { ring } = this;
    if (ring.length === 0) return undefined;
    ring.shrink();
    return ring.shift();
  }

  /** The item at an index, if there is one. A negative index counts from the back. */
  at(index: number): T | undefined {
    const { ring } = this;
    if ((index | 0) !== index) checkInteger('Deque.at', 'index', index, -Infinity);
    const place = index < 0 ? index + ring.length : index;
    return place >= 0 && place < ring.length ? ring.get(place) : undefined;
  }

  /**
   * Replaces the item at an index. A negative index counts from the back.
   *
   * @throws {RangeError} If there is no such item.
   */
  set(index: number, item: T): this {
    this.ring.set(placeOf('Deque.set', index, this.length), item);
    return this;
  }

  /**
   * Puts an item before the one at an index, in time proportional to the nearer end's distance.
   *
   * @throws {RangeError} If the index is out of range, or the deque is full.
   */
  insert(index: number, item: T): this {
    const { ring, length } = this;
    const place = index === length ? index : placeOf('Deque.insert', index, length);
    if (length === this.limit) {
      throw new RangeError(`Deque.insert: the deque is full, at its maxLength of ${length}`);
    }
    const isNearFront = place < length / 2;
    if (isNearFront) ring.unshift(item);
    else ring.push(item);
    this.move(isNearFront ? 0 : length, place);
    return this;
  }

  /** Removes the first item that equals this one by value, and tells whether there was one. */
  delete(item: T): boolean {
    const place = this.indexOf(item);
    if (place < 0) return false;
    this.move(place, 0);
    this.shift();
    return true;
  }

  /** The index of the first item that equals this one by value, or -1. */
  indexOf(item: T): number {
    for (let i = 0; i < this.length; i++) if (deepEqual(this.ring.get(i), item)) return i;
    return -1;
  }

  /** Whether an item equals this one by value. */
  includes(item: T): boolean {
    return this.indexOf(item) >= 0;
  }

  /** Moves `steps` items from the back to the front; if negative, from the front to the back. */
  rotate(steps = 1): this {
    checkInteger('Deque.rotate', 'steps', steps, -Infinity);
    const { ring, length } = this;
    let left = steps % length;
    if (Math.abs(left) > length / 2) left -= Math.sign(left) * length;
    for (; left > 0; left--) ring.unshift(ring.pop());
    for (; left < 0; left++) ring.push(ring.shift());
    return this;
  }

  /** Reverses the items in place. */
  reverse(): this {
    const items = this.toArray().reverse();
    for (let i = 0; i < items.length; i++) this.ring.set(i, items[i]);
    return this;
  }

  /** Removes every item. */
  clear(): void {
    this.ring.clear();
  }

  /** A new deque with the same limit and items. */
  clone(): Deque<T> {
    return new Deque(this, { maxLength: this.limit });
  }

  override toArray(): T[] {
    return this.ring.toArray();
  }

  /** Goes by index, as an array's iterator does, so it reaches items pushed meanwhile. */
  *[Symbol.iterator](): IterableIterator<T> {
    const { ring } = this;
    for (let i = 0; i < ring.length; i++) yield ring.get(i);
  }

  /** @internal */
  replaceCopiedItems(copy: (item: T) => T): void {
    const { ring } = this;
    for (let i = 0; i < ring.length; i++) ring.set(i, copy(ring.get(i)));
  }

  private append(item: T): void {
    const { ring } = this;
    if (ring.length < this.limit) ring.push(item);
    else if (ring.length > 0) ring.slide(item);
  }

  private move(from: number, to: number): void {
    const { ring } = this;
    const item = ring.get(from);
    const step = Math.sign(to - from);
    for (let at = from; at !== to; at += step) ring.set(at, ring.get(at + step));
    ring.set(to, item);
  }
}
