import type { DefaultOptions, OrderOptions, Selector } from '../../engine/types.ts';
import type { Aggregator } from '../../operators/records/aggregator.ts';
import { isNullish } from '../../values/compare-values.ts';
import { fallback } from '../building/fallback.ts';
import { aggregatorOrder, type AnyOrderOptions, type SkipOrderOptions } from '../building/order.ts';
import { overValues } from '../building/over-values.ts';
import { savedList } from '../building/saved-state.ts';

/** Absent until there is a value. */
type Best<V, K> = { value: V; key: K } | undefined;

/** Keeps the first value whose key is the least (`sign` -1) or the greatest (`sign` 1). */
function extreme<T, V, K, D>(
  name: string,
  sign: 1 | -1,
  callback: ((item: T) => V) | undefined,
  options: AnyOrderOptions<V, K> & DefaultOptions<D>,
): Aggregator<T, V | D> {
  const orDefault = fallback(name, options);
  const { key: keyOf, compare, check, isNatural, skips } = aggregatorOrder(name, options);
  const hasKey = options.key !== undefined;
  const add = (best: Best<V, K>, value: V): Best<V, K> => {
    const key = hasKey ? keyOf(value) : (value as unknown as K);
    if (skips && isNullish(key)) return best;
    if (!best) {
      check(key);
      return { value, key };
    }
    const areNumbers = isNatural && typeof key === 'number' && typeof best.key === 'number';
    if (areNumbers && sign * (key - (best.key as number)) <= 0) return best;
    return sign * compare(key, best.key) > 0 ? { value, key } : best;
  };
  return overValues<T, V, V | D, Best<V, K>>(
    callback,
    {
      name,
      needsValue: isNatural && !hasKey && !options.nullish,
      start: () => undefined,
      add,
      merge: (earlier, later) => (later ? add(earlier, later.value) : earlier),
      finish: (best) => (best ? best.value : orDefault()),
      save: (best) => (best ? [best.value] : []),
      load: (saved) => (savedList(saved) as V[]).reduce(add, undefined),
    },
    skips,
  );
}

/** With `nullish: 'skip'`, items whose value is `null` or `undefined` are left out. */
export function min<T, V = T, K = NonNullable<V>, D = undefined>(
  value: Selector<T, V> | undefined,
  options: SkipOrderOptions<NoInfer<NonNullable<V>>, K> & DefaultOptions<D>,
): Aggregator<T, NoInfer<NonNullable<V> | D>>;
/**
 * The least value; of equals, the first. To get the whole item, leave `value` undefined and give a
 * `key` option.
 *
 * Memory: O(1).
 *
 * @throws TooShortError if there is no item and no `default`.
 * @throws TypeError if two values have no order.
 *
 * @example
 * ```ts
 * import { aggregate } from 'iterloom';
 * import * as agg from 'iterloom/aggregates';
 *
 * aggregate(['pear', 'fig'], agg.min((word) => word.length)); // => 3
 * aggregate([4, null, 2], agg.min(undefined, { nullish: 'last' })); // => 2
 * ```
 */
export function min<T, V = T, K = V, D = never>(
  value?: Selector<T, V>,
  options?: OrderOptions<NoInfer<V>, K> & DefaultOptions<D>,
): Aggregator<T, NoInfer<V | D>>;
export function min<T, V = T, K = V, D = never>(
  value?: Selector<T, V>,
  options: AnyOrderOptions<V, K> & DefaultOptions<D> = {},
): Aggregator<T, NoInfer<V | D>> {
  return extreme<T, V, K, D>('min', -1, value, options);
}

/** With `nullish: 'skip'`, items whose value is `null` or `undefined` are left out. */
export function max<T, V = T, K = NonNullable<V>, D = undefined>(
  value: Selector<T, V> | undefined,
  options: SkipOrderOptions<NoInfer<NonNullable<V>>, K> & DefaultOptions<D>,
): Aggregator<T, NoInfer<NonNullable<V> | D>>;
/**
 * The greatest value; of equals, the first. To get the whole item, leave `value` undefined and give a
 * `key` option.
 *
 * Memory: O(1).
 *
 * @throws TooShortError if there is no item and no `default`.
 * @throws TypeError if two values have no order.
 *
 * @example
 * ```ts
 * import { aggregate } from 'iterloom';
 * import * as agg from 'iterloom/aggregates';
 *
 * aggregate(['pear', 'fig'], agg.max((word) => word.length)); // => 4
 * aggregate(['pear', 'yam'], agg.max(undefined, { key: (word) => word.length })); // => 'pear'
 * ```
 */
export function max<T, V = T, K = V, D = never>(
  value?: Selector<T, V>,
  options?: OrderOptions<NoInfer<V>, K> & DefaultOptions<D>,
): Aggregator<T, NoInfer<V | D>>;
export function max<T, V = T, K = V, D = never>(
  value?: Selector<T, V>,
  options: AnyOrderOptions<V, K> & DefaultOptions<D> = {},
): Aggregator<T, NoInfer<V | D>> {
  return extreme<T, V, K, D>('max', 1, value, options);
}
