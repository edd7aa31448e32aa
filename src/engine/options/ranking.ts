import type { Cursor } from '../cursor.ts';
import type { OrderOptions } from '../types.ts';
import { type Ordering, ordering } from './ordering.ts';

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

/** The `ordering` of a function that takes `reverse`, which its `compare` then includes. */
export function ranking<T, K>(
  name: string,
  options: SortOptions<T, K>,
  source: Pick<Cursor<unknown>, 'isAsync'>,
): Ordering<T, K> {
  // `ordering` is the one to refuse options that are no object.
  return ordering(name, options, source, (options as typeof options | null)?.reverse ? -1 : 1);
}

/** Orders ranked items by their keys, and then by their indexes. */
export function byRank<K>({
  compare,
}: Pick<Ordering<never, K>, 'compare'>): (a: Ranked<unknown, K>, b: Ranked<unknown, K>) => number {
  return (a, b) => compare(a.key, b.key) || a.index - b.index;
}
