import { open } from '../../engine/open.ts';
import { ranking, type SortOptions } from '../../engine/options/ranking.ts';
import { GatherCursor } from '../../engine/shapes/gather-cursor.ts';
import { collectThen } from '../../engine/shapes/produce.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';

/**
 * Yields the distinct items in sorted order. Of those that sort alike, it keeps the first.
 *
 * Memory: the whole input.
 *
 * @throws TypeError if two keys have no order.
 *
 * @example
 * ```ts
 * import { uniqueSorted } from 'iterloom';
 *
 * [...uniqueSorted([[3, 4], [1, 2], [3, 4]])]; // => [[1, 2], [3, 4]]
 * ```
 */
export function uniqueSorted<S extends Source, K = Item<S>>(
  source: S,
  options: SortOptions<Item<S>, K> = {},
): Lazy<S, Item<S>> {
  const input = open('uniqueSorted', source);
  const { rank, compare } = ranking('uniqueSorted', options, input);
  // All have one index, so that equal keys compare as 0; the sort itself is stable.
  const ranked = new GatherCursor(input, (item) => rank(item, 0));
  return collectThen(ranked, (all) =>
    all
      .sort(compare)
      .filter((entry, i) => i === 0 || compare(all[i - 1], entry) !== 0)
      .map(({ item }) => item),
  );
}
