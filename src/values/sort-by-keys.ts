import type { NullishPlace } from './compare-values.ts';
import { numericRanks } from './numeric-ranks.ts';
import { radixSort } from './radix-sort.ts';

/** An order of keys. */
export interface KeyOrder<K> {
  compare: (a: K, b: K) => number;
  /** Whether `compare` is the library's own order, of which `sign` and `nullish` say the rest. */
  isNatural: boolean;
  sign: 1 | -1;
  nullish: NullishPlace;
}

/** For fewer keys than this, comparing them is faster than ranking them. */
const MIN_TO_RANK = 8;
/** For fewer numbers than this, a typed array is not worth its allocation. */
const MIN_TO_COPY = 50;
/** Keys that still tie after being ranked this many times are compared instead. */
const MAX_ROUNDS = 8;

/**
 * Sorts items, stably, by the keys at the same indexes. `keys` may be `items` itself, and the
 * result may be `items` too, sorted in place.
 */
export function sortByKeys<T, K>(items: T[], keys: readonly K[], order: KeyOrder<K>): T[] {
  const { length } = keys;
  if (length < 2) return items;
  if (order.isNatural) {
    const descends = order.compare(keys[1], keys[0]) < 0;
    let run = 2;
    while (run < length && order.compare(keys[run], keys[run - 1]) < 0 === descends) run++;
    if (run === length) return descends ? items.reverse() : items;
    if ((keys as unknown) === items && sortNumbers(items, order.sign)) return items;
  }
  const indexes = new Array<number>(length);
  for (let i = 0; i < length; i++) indexes[i] = i;
  const sorted = sortIndexes(indexes, keys, order, Array.isArray(keys[0]) ? 0 : -1, 0);
  const result = new Array<T>(length);
  for (let i = 0; i < length; i++) result[i] = items[sorted[i]];
  return result;
}

/** Sorts in place, and says so, if the items are many numbers whose ties cannot be told apart. */
function sortNumbers(items: unknown[], sign: number): boolean {
  const { length } = items;
  if (length < MIN_TO_COPY || typeof items[0] !== 'number') return false;
  let areIntegers = true;
  for (let i = 0; i < length; i++) {
    const item = items[i];
    if (typeof item !== 'number' || Number.isNaN(item) || Object.is(item, -0)) return false;
    areIntegers &&= (item | 0) === item;
  }
  // Integers take half the memory, and are quicker to compare.
  const numbers = areIntegers
    ? new Int32Array(items as number[])
    : new Float64Array(items as number[]);
  numbers.sort();
  if (sign < 0) numbers.reverse();
  for (let i = 0; i < length; i++) items[i] = numbers[i];
  return true;
}

/**
 * Sorts the indexes of keys by one `column`, which is -1 unless the keys are arrays, and then each
 * run of ties by what is left.
 */
function sortIndexes<K>(
  indexes: number[],
  keys: readonly K[],
  order: KeyOrder<K>,
  column: number,
  round: number,
): number[] {
  const { compare, isNatural, sign, nullish } = order;
  const { length } = indexes;
  const canRank = isNatural && length >= MIN_TO_RANK && round < MAX_ROUNDS;
  const parts = canRank && (column < 0 && round === 0 ? keys : columnOf(indexes, keys, column));
  const ranks = parts && numericRanks(parts, sign, nullish);
  if (!ranks) return indexes.sort((a, b) => compare(keys[a], keys[b]));
  const { numbers, areExact } = ranks;
  const places = radixSort(numbers);
  const sorted = new Array<number>(length);
  for (let i = 0; i < length; i++) sorted[i] = indexes[places[i]];
  if (column < 0 && areExact) return sorted;
  for (let start = 0, end = 1; start < length; start = end++) {
    while (end < length && numbers[places[end]] === numbers[places[start]]) end++;
    if (end - start === 1) continue;
    const ties = sortIndexes(sorted.slice(start, end), keys, order, column + +areExact, round + 1);
    for (let i = 0; i < ties.length; i++) sorted[start + i] = ties[i];
  }
  return sorted;
}

function columnOf(indexes: number[], keys: readonly unknown[], column: number): unknown[] | false {
  const parts = new Array<unknown>(indexes.length);
  for (let i = 0; i < indexes.length; i++) {
    const key = keys[indexes[i]];
    if (column < 0) parts[i] = key;
    else if (Array.isArray(key) && column < key.length) parts[i] = key[column];
    else return false;
  }
  return parts;
}
