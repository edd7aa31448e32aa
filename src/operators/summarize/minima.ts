import { open } from '../../engine/open.ts';
import { keyed, type OrderOr } from '../../engine/options/bare-key.ts';
import { ordering } from '../../engine/options/ordering.ts';
import { visit } from '../../engine/steps/terminal.ts';
import type { Item, OrderOptions, Source, Value } from '../../engine/types.ts';

function ties<S extends Source, K>(
  name: string,
  source: S,
  options: OrderOptions<Item<S>, K>,
  sign: 1 | -1,
): Value<S, Item<S>[]> {
  const input = open(name, source);
  const { key: keyOf, compare, check } = ordering(name, options, input);
  let tied: Item<S>[] = [];
  let best: K;
  const add = (item: Item<S>): void => {
    const key = keyOf(item);
    if (tied.length === 0) check(key);
    const order = tied.length === 0 ? 1 : sign * compare(key, best);
    if (order > 0) [tied, best] = [[item], key];
    else if (order === 0) tied.push(item);
  };
  return visit(input, add, () => tied);
}

/**
 * All the items that tie for the least, in their order. An empty source gives an empty array.
 *
 * Memory: the ties so far.
 *
 * @example
 * ```ts
 * import { minima } from 'iterloom';
 *
 * minima(['ox', 'ant', 'bee'], (word) => word.length); // => ['ox']
 * ```
 */
export function minima<S extends Source, K = Item<S>, Compare = never>(
  source: S,
  options: OrderOr<OrderOptions<Item<S>, K>, Item<S>, K, Compare> = {},
): Value<S, Item<S>[]> {
  return ties<S, K>('minima', source, keyed('minima', options), -1);
}

/**
 * All the items that tie for the greatest, in their order. An empty source gives an empty array.
 *
 * Memory: the ties so far.
 *
 * @example
 * ```ts
 * import { maxima } from 'iterloom';
 *
 * maxima(['ox', 'ant', 'bee'], (word) => word.length); // => ['ant', 'bee']
 * ```
 */
export function maxima<S extends Source, K = Item<S>, Compare = never>(
  source: S,
  options: OrderOr<OrderOptions<Item<S>, K>, Item<S>, K, Compare> = {},
): Value<S, Item<S>[]> {
  return ties<S, K>('maxima', source, keyed('maxima', options), 1);
}
