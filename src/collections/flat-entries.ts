import { produce } from '../engine/shapes/produce.ts';
import type { Item, LazyIterator } from '../engine/types.ts';
import { checkIterable } from '../errors/check-iterable.ts';
import { describe } from '../errors/checks.ts';
import { checkKeyed, entriesOf } from './entries.ts';

function* pairsOf(lists: object): Iterable<[unknown, unknown]> {
  for (const [key, list] of entriesOf(lists)) {
    checkIterable('flatEntries', `the value at ${describe(key)}`, list);
    for (const item of list as Iterable<unknown>) yield [key, item];
  }
}

/**
 * Yields `[key, item]` for each item of each list in a Map or object, which undoes a grouping.
 *
 * Memory: constant for a Map, and the keys of an object.
 *
 * @throws {TypeError} If `lists` is not an object or a Map, or on reaching a list that is not a
 * sync iterable.
 *
 * @tasks flatten an object
 *
 * @example
 * ```ts
 * import { flatEntries } from 'iterloom/collections';
 *
 * [...flatEntries({ a: [1, 2], b: [3] })]; // => [['a', 1], ['a', 2], ['b', 3]]
 * ```
 */
export function flatEntries<K, T>(lists: ReadonlyMap<K, Iterable<T>>): LazyIterator<[K, T]>;
export function flatEntries<L extends { [K in keyof L]: Iterable<unknown> }>(
  lists: L,
): LazyIterator<
  [keyof L extends infer K ? (K extends number ? `${K}` : K) : never, Item<NonNullable<L[keyof L]>>]
>;
export function flatEntries(lists: object): LazyIterator<[unknown, unknown]> {
  checkKeyed('flatEntries', 'lists', lists);
  return produce(pairsOf(lists));
}
