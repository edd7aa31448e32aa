import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { keyed } from '../../engine/options/bare-key.ts';
import type { SortOptions } from '../../engine/options/ranking.ts';
import type { Item, Selector, Source, Value } from '../../engine/types.ts';
import { checkFunction } from '../../errors/checks.ts';
import { sorted } from './sorted.ts';

/**
 * An array of the items in the order of `key`. This is lodash's name for `sorted(source, key)`,
 * which is the main one.
 *
 * Memory: O(n).
 *
 * @example
 * ```ts
 * import { sortBy } from 'iterloom';
 *
 * sortBy(['ant', 'ox'], (word) => word.length); // => ['ox', 'ant']
 * ```
 */
export function sortBy<S extends Source, K>(
  source: S,
  key: Selector<Item<S>, K>,
): Value<S, Item<S>[]> {
  checkFunction('sortBy', 'key', key);
  const items = lazy<S, Item<S>>(open('sortBy', source)) as unknown as S;
  return sorted<S, K>(items, keyed<SortOptions<Item<S>, K>>('sortBy', key));
}
