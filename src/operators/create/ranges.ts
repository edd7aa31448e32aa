import type { Cursor } from '../../engine/cursor.ts';
import { IntegerCursor } from '../../engine/integer-cursor.ts';
import { OPEN } from '../../engine/protocol.ts';
import { SyncCursorIterator } from '../../engine/sync-iterator.ts';
import type { LazyIterator } from '../../engine/types.ts';
import { badArgument, checkInteger } from '../../errors/checks.ts';
import { isDate } from '../../values/built-ins.ts';
import { INSPECT } from '../../values/inspect.ts';
import { equals, hash } from '../../values/value-kinds.ts';
import { firstPast, type Line, LineCursor } from './line.ts';

/**
 * Evenly spaced items that are computed when asked for. It can be iterated again and again,
 * and it equals another range with the same items.
 */
export interface Range<T> extends Iterable<T> {
  /** The number of items. It is a `RangeError` for a range of 2^53 bigints or more. */
  readonly length: number;
  /** The item at an index, counted from the end if negative; `undefined` if there is none. */
  at(index: number): T | undefined;
  /** Whether one of the items equals `value`. */
  includes(value: T): boolean;
  /** The index of the first item that equals `value`, or -1. */
  indexOf(value: T): number;
  /** A part of the range, by Python's rules of slicing: each argument may be negative. */
  slice(start?: number, stop?: number, step?: number): Range<T>;
  /** The same items from last to first. */
  reversed(): Range<T>;
  /** The items in a new array. */
  toArray(): T[];
  [Symbol.iterator](): LazyIterator<T>;
}

/** How many steps from 0 stay short of `span`. */
export function stepsWithin(span: bigint, step: bigint): bigint {
  if (step < 0n) [span, step] = [-span, -step];
  return span > 0n ? (span + step - 1n) / step : 0n;
}

abstract class BaseRange<T> implements Range<T> {
  abstract readonly length: number;
  abstract at(index: number): T | undefined;
  abstract indexOf(value: T): number;
  abstract [equals](other: unknown): boolean;
  abstract [OPEN](): Cursor<T>;
  protected abstract size(): bigint;
  /** The `size` items at the indices `first + i × stride`. */
  protected abstract pick(first: bigint, stride: bigint, size: bigint): Range<T>;

  includes(value: T): boolean {
    return this.indexOf(value) >= 0;
  }

  slice(start?: number, stop?: number, step = 1): Range<T> {
    checkInteger('slice', 'step', step, -Infinity);
    if (step === 0) throw badArgument('slice', 'step', 'other than 0', step, RangeError);
    const size = this.size();
    const [least, most] = step > 0 ? [0n, size] : [-1n, size - 1n];
    const resolve = (param: string, index: number): bigint => {
      if (Math.abs(index) === Infinity) return index < 0 ? least : most;
      checkInteger('slice', param, index, -Infinity);
      const place = BigInt(index) + (index < 0 ? size : 0n);
      return place < least ? least : place > most ? most : place;
    };
    const first = resolve('start', start ?? -step * Infinity);
    const span = resolve('stop', stop ?? step * Infinity) - first;
    return this.pick(first, BigInt(step), stepsWithin(span, BigInt(step)));
  }

  reversed(): Range<T> {
    return this.slice(undefined, undefined, -1);
  }

  toArray(): T[] {
    return [...this];
  }

  toJSON(): T[] {
    return this.toArray();
  }

  [Symbol.iterator](): LazyIterator<T> {
    const iterator = new SyncCursorIterator(this[OPEN]()) as unknown as LazyIterator<T>;
    // A loop calls only this method, and the iterator's own may give it a faster `next`.
    return iterator[Symbol.iterator]();
  }

  [hash](): unknown {
    // Instances of a number class or of Temporal would be hashed by their identity.
    const first = this.at(0);
    return [this.size(), typeof first !== 'object' || isDate(first) ? first : undefined];
  }

  [INSPECT](): string {
    const size = this.size();
    const shown = size > 6n ? [...this.slice(0, 3), '…', this.at(-1)] : this.toArray();
    const texts = shown.map((item) => (isDate(item) ? item.toISOString() : String(item)));
    return `Range(${size}) [${texts.join(', ')}]`;
  }
}

/** The line on which every position is its own value. */
export const INTEGERS: Line<number> = {
  at: (position) => position,
  accepts: Number.isInteger,
  compare: (a, b) => a - b,
  locate: (value) => value,
};

const COMPARED_AT_EACH_END = 32;

/** The values of a line at the positions `first + i × stride`, so that slices never round anew. */
export class LineRange<T> extends BaseRange<T> {
  readonly length: number;
  private readonly line: Line<T>;
  private readonly first: number;
  private readonly stride: number;

  constructor(line: Line<T>, length: number, first = 0, stride = 1) {
    super();
    this.length = length;
    this.line = line;
    this.first = first;
    this.stride = stride;
  }

  at(index: number): T | undefined {
    checkInteger('at', 'index', index, -Infinity);
    const place = index < 0 ? index + this.length : index;
    if (place < 0 || place >= this.length) return undefined;
    return this.line.at(this.first + place * this.stride);
  }

  indexOf(value: T): number {
    const { line, first, stride, length } = this;
    if (!line.accepts(value)) return -1;
    const order = (index: number): number =>
      line.compare(line.at(first + index * stride), value) * Math.sign(stride);
    const index = firstPast((i) => order(i) >= 0, (line.locate(value) - first) / stride, length);
    return index < length && order(index) === 0 ? index : -1;
  }

  [equals](other: unknown): boolean {
    const { line, length } = this;
    if (!(other instanceof LineRange))
      return length === 0 && other instanceof BigIntRange && other.at(0) === undefined;
    if (other.length !== length) return false;
    const isSameAt = (index: number): boolean => {
      const item: unknown = other.at(index);
      return line.accepts(item) && line.compare(this.at(index) as T, item as T) === 0;
    };
    // With even steps, the ends settle all between but for rounding.
    const isEven = !line.isUneven && !other.line.isUneven;
    for (let index = 0; index < length; index++) {
      if (isEven && index === COMPARED_AT_EACH_END)
        index = Math.max(index, length - COMPARED_AT_EACH_END);
      if (!isSameAt(index)) return false;
    }
    return true;
  }

  [OPEN](): Cursor<T> {
    const { line, first, stride, length } = this;
    if ((line as unknown) !== INTEGERS) return new LineCursor(line.at, length, first, stride);
    return new IntegerCursor(first, stride, length) as Cursor<unknown> as Cursor<T>;
  }

  protected size(): bigint {
    return BigInt(this.length);
  }

  protected pick(first: bigint, stride: bigint, size: bigint): Range<T> {
    const position = this.first + Number(first) * this.stride;
    return new LineRange(this.line, Number(size), position, Number(stride) * this.stride);
  }
}

/** Unlike a `LineRange`, it may have more items than a number can count. */
export class BigIntRange extends BaseRange<bigint> {
  private readonly start: bigint;
  private readonly step: bigint;
  private readonly count: bigint;

  constructor(start: bigint, step: bigint, count: bigint) {
    super();
    this.start = start;
    this.step = step;
    this.count = count;
  }

  get length(): number {
    return countable('length', this.count);
  }

  at(index: number): bigint | undefined {
    checkInteger('at', 'index', index, -Infinity);
    const place = BigInt(index) + (index < 0 ? this.count : 0n);
    return place >= 0n && place < this.count ? this.start + place * this.step : undefined;
  }

  override includes(value: bigint): boolean {
    return this.placeOf(value) >= 0n;
  }

  indexOf(value: bigint): number {
    return countable('index', this.placeOf(value));
  }

  [equals](other: unknown): boolean {
    if (!(other instanceof BigIntRange))
      return this.count === 0n && other instanceof LineRange && other.length === 0;
    return other.count === this.count && other.at(0) === this.at(0) && other.at(1) === this.at(1);
  }

  [OPEN](): Cursor<bigint> {
    return new LineCursor((index) => this.start + BigInt(index) * this.step, Number(this.count));
  }

  protected size(): bigint {
    return this.count;
  }

  protected pick(first: bigint, stride: bigint, size: bigint): Range<bigint> {
    return new BigIntRange(this.start + first * this.step, stride * this.step, size);
  }

  private placeOf(value: unknown): bigint {
    if (typeof value !== 'bigint' || (value - this.start) % this.step) return -1n;
    const place = (value - this.start) / this.step;
    return place >= 0n && place < this.count ? place : -1n;
  }
}

function countable(what: string, count: bigint): number {
  if (count <= Number.MAX_SAFE_INTEGER) return Number(count);
  throw new RangeError(`range: the ${what} is ${count}, which only a bigint holds`);
}
