import { checkIterable } from '../errors/check-iterable.ts';
import { checkLimit, checkNumber } from '../errors/checks.ts';
import { ValueMap } from './value-map.ts';

/** Items to count one by one, or a `Map` (such as a `Counter`) of counts to take as they are. */
export type Counts<T> = ReadonlyMap<T, number> | Iterable<T>;

/**
 * A `ValueMap` from items to how often they occur. A count may be any finite number, and an item
 * stays, even at 0 or below, until it is deleted.
 *
 * @example
 * ```ts
 * import { Counter } from 'iterloom/collections';
 *
 * const letters = new Counter('banana');
 * letters.get('z'); // => 0
 * letters.mostCommon(2); // => [['a', 3], ['n', 2]]
 * [...letters.intersection('bandana')]; // => [['b', 1], ['a', 3], ['n', 2]]
 * ```
 */
export class Counter<T> extends ValueMap<T, number> {
  // Two signatures, since in a union a Map would be inferred as items that are pairs.
  constructor(counts: ReadonlyMap<T, number>);
  constructor(items?: Counts<T> | null);
  constructor(items?: Counts<T> | null) {
    super();
    this.#count('Counter', items ?? [], 1);
  }

  /** The item's count, which is 0 for one never seen. */
  override get(item: T): number {
    return super.get(item) ?? 0;
  }

  /** Counts the item `count` more times. */
  add(item: T, count = 1): this {
    checkNumber('Counter.add', 'count', count);
    return this.set(item, this.get(item) + count);
  }

  /** Counts the item `count` fewer times. */
  subtract(item: T, count = 1): this {
    checkNumber('Counter.subtract', 'count', count);
    return this.add(item, -count);
  }

  /** Adds each of the items, or all the counts of a `Map`. */
  addAll(items: Counts<T>): this {
    return this.#count('Counter.addAll', items, 1);
  }

  /** Subtracts each of the items, or all the counts of a `Map`. */
  subtractAll(items: Counts<T>): this {
    return this.#count('Counter.subtractAll', items, -1);
  }

  /** The sum of the counts. */
  total(): number {
    let total = 0;
    for (const count of this.values()) total += count;
    return total;
  }

  /** The `n` entries with the highest counts, highest first. Ties go to the first counted. */
  mostCommon(n = Infinity): [T, number][] {
    checkLimit('Counter.mostCommon', 'n', n);
    const best: [T, number][] = [];
    const trim = (): void => void best.sort((a, b) => b[1] - a[1]).splice(n);
    let floor = -Infinity;
    // Trimming whenever the list has doubled takes O(size log n) time and O(n) memory.
    this.forEach((count, item) => {
      if (count > floor && best.push([item, count]) > 2 * n) {
        trim();
        floor = best.at(-1)?.[1] ?? Infinity;
      }
    });
    trim();
    return best;
  }

  /** Yields each item as many whole times as its count. */
  *elements(): IterableIterator<T> {
    for (const [item, count] of this) for (let i = 1; i <= count; i++) yield item;
  }

  /** A new counter with the greater of each item's two counts, where that is positive. */
  union(other: Counts<T>): Counter<T> {
    return this.#combine('Counter.union', other, Math.max);
  }

  /** A new counter with the lesser of each item's two counts, where that is positive. */
  intersection(other: Counts<T>): Counter<T> {
    return this.#combine('Counter.intersection', other, Math.min);
  }

  /** A new counter with what is left of each count after the other's, where that is positive. */
  difference(other: Counts<T>): Counter<T> {
    return this.#combine('Counter.difference', other, (mine, theirs) => mine - theirs);
  }

  #count(name: string, items: Counts<T>, sign: number): this {
    checkIterable(name, 'items', items);
    if (items instanceof Map) {
      for (const count of items.values()) checkNumber(name, 'each count', count);
      for (const [item, count] of items as Map<T, number>) this.add(item, sign * count);
    } else {
      for (const item of items as Iterable<T>) this.add(item, sign);
    }
    return this;
  }

  #combine(name: string, other: Counts<T>, combine: (a: number, b: number) => number): Counter<T> {
    const theirs = new Counter<T>().#count(name, other, 1);
    const result = new Counter<T>();
    for (const item of [...this.keys(), ...theirs.keys()]) {
      const count = combine(this.get(item), theirs.get(item));
      if (count > 0) result.set(item, count);
    }
    return result;
  }
}
