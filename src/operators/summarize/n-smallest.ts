import { heapPush, heapReplace } from '../../engine/buffers/binary-heap.ts';
import { open } from '../../engine/open.ts';
import { type Ranked, ranking } from '../../engine/options/ranking.ts';
import { TakeCursor } from '../../engine/shapes/take-cursor.ts';
import { visit } from '../../engine/shapes/terminal.ts';
import type { Item, OrderOptions, Source, Value } from '../../engine/types.ts';
import { checkLimit, checkOptions } from '../../errors/checks.ts';

function firstN<S extends Source, K>(
  name: string,
  source: S,
  n: number,
  options: OrderOptions<Item<S>, K>,
  reverse: boolean,
): Value<S, Item<S>[]> {
  type Entry = Ranked<Item<S>, K>;
  checkLimit(name, 'n', n);
  checkOptions(name, options);
  const input = open(name, source);
  const { rank, compare } = ranking(name, { ...options, reverse }, input);
  const worstFirst = (a: Entry, b: Entry): number => compare(b, a);
  const kept: Entry[] = [];
  let index = 0;
  return visit(
    n === 0 ? new TakeCursor(input, 0) : input,
    (item) => {
      const entry = rank(item, index++);
      if (kept.length < n) heapPush(kept, entry, worstFirst);
      else if (compare(entry, kept[0]) < 0) heapReplace(kept, entry, worstFirst);
    },
    () => kept.sort(compare).map(({ item }) => item),
  );
}

/**
 * The `n` least items, the least first, in O(log n) an item. Ties go to the earlier item.
 *
 * Memory: O(n).
 *
 * @throws TypeError if two keys have no order.
 *
 * @example
 * ```ts
 * import { nSmallest } from 'iterloom';
 *
 * nSmallest([5, 1, 4, 2], 2); // => [1, 2]
 * ```
 */
export function nSmallest<S extends Source, K = Item<S>>(
  source: S,
  n: number,
  options: OrderOptions<Item<S>, K> = {},
): Value<S, Item<S>[]> {
  return firstN('nSmallest', source, n, options, false);
}

/**
 * The `n` greatest items, the greatest first, in O(log n) an item. Ties go to the earlier item.
 *
 * Memory: O(n).
 *
 * @throws TypeError if two keys have no order.
 *
 * @example
 * ```ts
 * import { nLargest } from 'iterloom';
 *
 * nLargest(['fig', 'pear', 'yam'], 2, { key: (word) => word.length }); // => ['pear', 'fig']
 * ```
 */
export function nLargest<S extends Source, K = Item<S>>(
  source: S,
  n: number,
  options: OrderOptions<Item<S>, K> = {},
): Value<S, Item<S>[]> {
  return firstN('nLargest', source, n, options, true);
}
