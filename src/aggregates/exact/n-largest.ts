import { keyed, type KeyOr } from '../../engine/options/bare-key.ts';
import type { OrderOptions } from '../../engine/types.ts';
import { checkInteger } from '../../errors/checks.ts';
import type { Aggregator } from '../../operators/records/aggregator.ts';
import { isNullish } from '../../values/compare-values.ts';
import { aggregatorOrder, type AnyOrderOptions, type SkipOrderOptions } from '../building/order.ts';
import { overValues } from '../building/over-values.ts';
import { savedList } from '../building/saved-state.ts';

interface Entry<T, K> {
  item: T;
  key: K;
}

interface Leaders<T, K> {
  /** Up to twice as many as are wanted, so that sorting is rare. */
  entries: Entry<T, K>[];
  /** The last entry that was kept at the last cut. An item must beat it. */
  bar: Entry<T, K> | undefined;
}

function leading<T, K>(
  name: string,
  sign: 1 | -1,
  n: number,
  options: AnyOrderOptions<T, K>,
): Aggregator<T, T[]> {
  checkInteger(name, 'n', n);
  const { key: keyOf, compare, check, skips, isNatural } = aggregatorOrder(name, options, sign);
  const best = ({ entries }: Leaders<T, K>): Entry<T, K>[] =>
    entries.toSorted((a, b) => compare(a.key, b.key)).slice(0, n);
  const items = (leaders: Leaders<T, K>): T[] => best(leaders).map(({ item }) => item);
  const start = (): Leaders<T, K> => ({ entries: [], bar: undefined });
  const add = (leaders: Leaders<T, K>, entry: Entry<T, K>): Leaders<T, K> => {
    if (!leaders.bar) check(entry.key);
    else if (compare(entry.key, leaders.bar.key) >= 0) return leaders;
    if (leaders.entries.push(entry) < 2 * n) return leaders;
    const entries = best(leaders);
    return { entries, bar: entries.at(-1) };
  };
  const needsKey = isNatural && !options.nullish;
  // A missing key is passed on as a missing value, which is then skipped or reported.
  const entryOf = (item: T): Entry<T, K> => {
    const key = skips && isNullish(item) ? (item as K) : keyOf(item);
    return (skips || needsKey) && isNullish(key) ? (key as never) : { item, key };
  };
  return overValues<T, Entry<T, K>, T[], Leaders<T, K>>(
    entryOf,
    {
      name,
      needsValue: needsKey,
      start,
      add,
      merge: (earlier, later) => best(later).reduce(add, earlier),
      finish: items,
      save: items,
      load: (saved) => (savedList(saved) as T[]).map(entryOf).reduce(add, start()),
    },
    skips,
  );
}

/**
 * The `n` largest items, the largest first, by `key` or `compare`. Of equal items, the earliest are
 * kept. `nullish: 'skip'` leaves out items whose key is missing.
 *
 * Memory: O(n).
 *
 * @example
 * ```ts
 * import { aggregate } from 'iterloom';
 * import * as agg from 'iterloom/aggregates';
 *
 * aggregate(['fig', 'banana', 'pear'], agg.nLargest(2, { key: (word) => word.length })); // => ['banana', 'pear']
 * ```
 */
export function nLargest<T, K = T>(
  n: number,
  options: KeyOr<OrderOptions<T, K> | SkipOrderOptions<T, K>, T, K> = {},
): Aggregator<T, T[]> {
  return leading<T, K>('nLargest', -1, n, keyed('nLargest', options));
}

/**
 * The `n` smallest items, the smallest first, by `key` or `compare`. Of equal items, the earliest
 * are kept. `nullish: 'skip'` leaves out items whose key is missing.
 *
 * Memory: O(n).
 *
 * @example
 * ```ts
 * import { aggregate } from 'iterloom';
 * import * as agg from 'iterloom/aggregates';
 *
 * aggregate([5, 1, 9, 3], agg.nSmallest(2)); // => [1, 3]
 * ```
 */
export function nSmallest<T, K = T>(
  n: number,
  options: KeyOr<OrderOptions<T, K> | SkipOrderOptions<T, K>, T, K> = {},
): Aggregator<T, T[]> {
  return leading<T, K>('nSmallest', 1, n, keyed('nSmallest', options));
}
