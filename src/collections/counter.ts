/* eslint-disable @typescript-eslint/unified-signatures -- One union would infer the wrong keys. */
import { checkLimit, checkNumber } from '../errors/checks.ts';
import { isMap } from '../values/built-ins.ts';
import { checkContents, type EntryObject, fieldsOf, isEntryObject } from './set-all.ts';
import { showKeys } from './show-keys.ts';
import { ValueMap } from './value-map.ts';

/** Items to count one by one, or a `Map` (such as a `Counter`) of counts to take as they are. */
export type Counts<T> = ReadonlyMap<T, number> | Iterable<T>;

function countInto<T, C extends Counter<T>>(
  counter: C,
  name: string,
  items: unknown,
  sign: number,
): C {
  const counts = isMap(items) ? [...items] : isEntryObject(items) && fieldsOf(items);
  if (counts) {
    for (const [, count] of counts) checkNumber(name, 'each count', count);
    for (const [item, count] of counts) counter.add(item as T, sign * (count as number));
  } else {
    checkContents(name, 'items', items);
    for (const item of items as Iterable<T>) counter.add(item, sign);
  }
  return counter;
}

function combine<T>(
  mine: Counter<T>,
  name: string,
  other: unknown,
  pick: (a: number, b: number) => number,
): Counter<T> {
  const theirs = countInto(new Counter<T>(), name, other, 1);
  const result = new Counter<T>();
  for (const item of [...mine.keys(), ...theirs.keys()]) {
    const count = pick(mine.get(item), theirs.get(item));
    if (count > 0) result.set(item, count);
  }
  return result;
}

/**
 * A `ValueMap` from items to how often they occur. A count may be any finite number, and an item
 * stays, even at 0 or below, until it is deleted.
 *
 * Memory: one entry for each distinct item.
 *
 * @tasks count occurrences, word frequency, most frequent item, most common, multiset, mode
 *
 * @example
 * ```ts
 * import { Counter } from 'iterloom/collections';
 *
 * const letters = new Counter('banana');
 * letters.get('z'); // => 0
 * new Counter({ a: 2, b: 1 }).total(); // => 3
 * letters.mostCommon(2); // => [['a', 3], ['n', 2]]
 * [...letters.intersection('bandana')]; // => [['b', 1], ['a', 3], ['n', 2]]
 * ```
 */
export class Counter<T> extends ValueMap<T, number> {
  // Separate signatures, since in a union a Map would be inferred as items that are pairs.
  constructor(counts: ReadonlyMap<T, number>);
  constructor(items?: Counts<T> | null);
  constructor(items?: Counts<T> | EntryObject<T, number> | null);
  constructor(items?: Counts<T> | EntryObject<T, number> | null) {
    super();
    showKeys(this);
    countInto(this, 'Counter', items ?? [], 1);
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

  /** Adds each of the items, or all the counts of a `Map` or plain object. */
  addAll(items: Counts<T> | EntryObject<T, number>): this {
    return countInto(this, 'Counter.addAll', items, 1);
  }

  /** Subtracts each of the items, or all the counts of a `Map` or plain object. */
  subtractAll(items: Counts<T> | EntryObject<T, number>): this {
    return countInto(this, 'Counter.subtractAll', items, -1);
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
  union(other: Counts<T> | EntryObject<T, number>): Counter<T> {
    return combine(this, 'Counter.union', other, Math.max);
  }

  /** A new counter with the lesser of each item's two counts, where that is positive. */
  intersection(other: Counts<T> | EntryObject<T, number>): Counter<T> {
    return combine(this, 'Counter.intersection', other, Math.min);
  }

  /** A new counter with what is left of each count after the other's, where that is positive. */
  difference(other: Counts<T> | EntryObject<T, number>): Counter<T> {
    return combine(this, 'Counter.difference', other, (mine, theirs) => mine - theirs);
  }
}
