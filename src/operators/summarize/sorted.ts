import type { Cursor } from '../../engine/cursor.ts';
import { open } from '../../engine/open.ts';
import { type Ranked, ranking, type SortOptions } from '../../engine/options/ranking.ts';
import { visit } from '../../engine/shapes/terminal.ts';
import type { Item, Source, Value } from '../../engine/types.ts';

/** Options of `isSorted`. */
export interface IsSortedOptions<T, K> extends SortOptions<T, K> {
  /** Equal neighbours count as out of order. Default false. */
  strict?: boolean;
}

export function sortThen<S extends Source, T, K, R>(
  name: string,
  source: Cursor<T>,
  options: SortOptions<T, K>,
  then: (sorted: T[]) => R,
): Value<S, R> {
  const { rank, compare } = ranking(name, options, source);
  const all: Ranked<T, K>[] = [];
  return visit(
    source,
    (item) => void all.push(rank(item, all.length)),
    () => then(all.sort(compare).map(({ item }) => item)),
  );
}

/**
 * A new array of the items in order. The sort is stable, and calls `key` once for each item.
 *
 * Memory: the whole input.
 *
 * @throws TypeError if two keys have no order.
 *
 * @example
 * ```ts
 * import { sorted } from 'iterloom';
 *
 * sorted([10, 9, 100]); // => [9, 10, 100]
 * sorted(['fig', 'pear', 'yam'], { key: (w) => w.length, reverse: true }); // => ['pear', 'fig', 'yam']
 * ```
 */
export function sorted<S extends Source, K = Item<S>>(
  source: S,
  options: SortOptions<Item<S>, K> = {},
): Value<S, Item<S>[]> {
  return sortThen('sorted', open('sorted', source), options, (items) => items);
}

/**
 * Whether the items are in order. It stops at the first one that is not.
 *
 * Memory: O(1).
 *
 * @throws TypeError if two keys have no order.
 *
 * @example
 * ```ts
 * import { isSorted } from 'iterloom';
 *
 * isSorted([1, 2, 2]); // => true
 * isSorted([1, 2, 2], { strict: true }); // => false
 * ```
 */
export function isSorted<S extends Source, K = Item<S>>(
  source: S,
  options: IsSortedOptions<Item<S>, K> = {},
): Value<S, boolean> {
  const input = open('isSorted', source);
  const { rank, compare } = ranking('isSorted', options, input);
  // The index breaks ties, so a falling one puts equal neighbours out of order.
  const step = options.strict ? -1 : 1;
  let previous: Ranked<Item<S>, K> | undefined;
  let isBroken = false;
  return visit(
    input,
    (item) => {
      const current = rank(item, previous ? previous.index + step : 0);
      isBroken = previous !== undefined && compare(previous, current) > 0;
      previous = current;
      return isBroken;
    },
    () => !isBroken,
  );
}
