import type { Cursor } from '../cursor.ts';
import type { OrderOptions } from '../types.ts';
import { ordering } from './ordering.ts';

/** Options of the functions that sort, or rely on sorted input. */
export interface SortOptions<T, K> extends OrderOptions<T, K> {
  /** Put the greatest first; equal items keep their order. Default false. */
  reverse?: boolean | undefined;
}

/** An item with its key, worked out once, and the index that breaks ties. */
export interface Ranked<T, K> {
  item: T;
  key: K;
  index: number;
}

export interface Ranking<T, K> {
  rank: (item: T, index: number) => Ranked<T, K>;
  compare: (a: Ranked<T, K>, b: Ranked<T, K>) => number;
}

export function ranking<T, K>(
  name: string,
  options: SortOptions<T, K>,
  source: Pick<Cursor<unknown>, 'isAsync'>,
): Ranking<T, K> {
  const { key, compare, check } = ordering(name, options, source);
  const sign = options.reverse ? -1 : 1;
  return {
    rank(item, index) {
      const ranked = { item, key: key(item), index };
      if (index === 0) check(ranked.key);
      return ranked;
    },
    compare: (a, b) => sign * compare(a.key, b.key) || a.index - b.index,
  };
}
