import { open } from '../../engine/open.ts';
import type { Ranked } from '../../engine/options/ranking.ts';
import { visit } from '../../engine/shapes/terminal.ts';
import type { DefaultOptions, Item, OrderOptions, Source, Value } from '../../engine/types.ts';
import { ordering } from '../../values/ordering.ts';
import { orDefault } from './or-default.ts';

/** Finds the first least and the first greatest item in one pass. */
function extremes<S extends Source, K, R, D>(
  name: string,
  source: S,
  options: OrderOptions<Item<S>, K> & DefaultOptions<D>,
  pick: (least: Ranked<Item<S>, K>, greatest: Ranked<Item<S>, K>) => R,
): Value<S, R | D> {
  const input = open(name, source);
  const { key: keyOf, compare, check } = ordering(name, options, input);
  let least: Ranked<Item<S>, K> | undefined;
  let greatest: Ranked<Item<S>, K>;
  let index = 0;
  return visit(
    input,
    (item) => {
      const key = keyOf(item);
      if (!least) {
        check(key);
        least = greatest = { item, key, index };
      } else if (compare(key, least.key) < 0) least = { item, key, index };
      else if (compare(key, greatest.key) > 0) greatest = { item, key, index };
      index++;
    },
    () => (least ? pick(least, greatest) : orDefault(name, options)),
  );
}

/**
 * The least and the greatest item, in one pass; of equals, the first.
 *
 * Memory: O(1).
 *
 * @throws TooShortError if there is no item and no `default`.
 * @throws TypeError if two keys have no order.
 *
 * @example
 * ```ts
 * import { minmax } from 'iterloom';
 *
 * minmax([3, 1, 5]); // => [1, 5]
 * ```
 */
export function minmax<S extends Source, K = Item<S>, D = never>(
  source: S,
  options: OrderOptions<Item<S>, K> & DefaultOptions<D> = {},
): Value<S, [Item<S>, Item<S>] | D> {
  return extremes<S, K, [Item<S>, Item<S>], D>('minmax', source, options, (a, b) => [
    a.item,
    b.item,
  ]);
}

/**
 * The index of the first least item.
 *
 * Memory: O(1).
 *
 * @throws TooShortError if there is no item.
 * @throws TypeError if two keys have no order.
 *
 * @example
 * ```ts
 * import { argmin } from 'iterloom';
 *
 * argmin([3, 1, 5, 1]); // => 1
 * ```
 */
export function argmin<S extends Source, K = Item<S>>(
  source: S,
  options: OrderOptions<Item<S>, K> = {},
): Value<S, number> {
  return extremes<S, K, number, never>('argmin', source, options, (least) => least.index);
}

/**
 * The index of the first greatest item.
 *
 * Memory: O(1).
 *
 * @throws TooShortError if there is no item.
 * @throws TypeError if two keys have no order.
 *
 * @example
 * ```ts
 * import { argmax } from 'iterloom';
 *
 * argmax([3, 5, 1, 5]); // => 1
 * ```
 */
export function argmax<S extends Source, K = Item<S>>(
  source: S,
  options: OrderOptions<Item<S>, K> = {},
): Value<S, number> {
  return extremes<S, K, number, never>('argmax', source, options, (_, greatest) => greatest.index);
}
