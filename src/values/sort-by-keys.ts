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
const MIN_TO_RANK = 128;
/** Key arrays that tie in this many items are compared instead. */
const MAX_COLUMNS = 8;

/**
 * Sorts items, stably, by the keys at the same indexes. `keys` may be `items` itself, and the
 * result may be `items` too, sorted in place.
 */
export function sortByKeys<T, K>(items: T[], keys: readonly K[], order: KeyOrder<K>): T[] {
  if (order.isNatural) {
    let inOrder = 1;
    while (inOrder < keys.length && order.compare(keys[inOrder], keys[inOrder - 1]) >= 0) inOrder++;
    if (inOrder >= keys.length) return items;
    if ((keys as unknown) === items && keys.every((key) => typeof key === 'string')) {
      // Equal strings cannot be told apart, so reversing them loses nothing.
      return order.sign < 0 ? items.sort().reverse() : items.sort();
    }
  }
  const indexes = keys.map((_, index) => index);
  return sortIndexes(indexes, keys, order, Array.isArray(keys[0]) ? 0 : -1).map((i) => items[i]);
}

/** Sorts the indexes of keys that tie before `column`, which is -1 unless the keys are arrays. */
function sortIndexes<K>(
  indexes: number[],
  keys: readonly K[],
  order: KeyOrder<K>,
  column: number,
): number[] {
  const { compare, isNatural, sign, nullish } = order;
  const parts =
    isNatural &&
    indexes.length >= MIN_TO_RANK &&
    (column < 0 ? keys : columnOf(indexes, keys, column));
  const ranks = parts && numericRanks(parts, sign, nullish);
  if (!ranks) return indexes.sort((a, b) => compare(keys[a], keys[b]));
  const places = radixSort(ranks);
  const sorted = indexes.map((_, i) => indexes[places[i]]);
  for (let start = 0, end = 1; column >= 0 && start < sorted.length; start = end++) {
    while (end < sorted.length && ranks[places[end]] === ranks[places[start]]) end++;
    if (end - start === 1) continue;
    const ties = sortIndexes(sorted.slice(start, end), keys, order, column + 1);
    for (let i = 0; i < ties.length; i++) sorted[start + i] = ties[i];
  }
  return sorted;
}

function columnOf(indexes: number[], keys: readonly unknown[], column: number): unknown[] | false {
  const hasColumn = (key: unknown): boolean => Array.isArray(key) && column < key.length;
  return (
    column < MAX_COLUMNS &&
    indexes.every((i) => hasColumn(keys[i])) &&
    indexes.map((i) => (keys[i] as unknown[])[column])
  );
}
