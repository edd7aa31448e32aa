import type { DefaultOptions, Selector } from '../../engine/types.ts';
import type { Aggregator } from '../../operators/records/aggregator.ts';
import { identity } from '../../values/ordering.ts';
import { fallback } from '../building/fallback.ts';
import { skipsNullish, type SkipNullish } from '../building/nullish.ts';
import { overValues } from '../building/over-values.ts';
import { savedList } from '../building/saved-state.ts';

// A state is an array of no value or one, since any value can be an item.

function keepFirst<V>(kept: V[], value: V): V[] {
  return kept.length > 0 ? kept : [value];
}

function keepLast<V>(kept: V[], value: V): V[] {
  kept[0] = value;
  return kept;
}

function atEnd<T, V, D>(
  name: string,
  value: ((item: T) => V) | undefined,
  options: DefaultOptions<D>,
  add: (kept: V[], value: V) => V[],
): Aggregator<T, V | D> {
  const orDefault = fallback(name, options);
  return overValues<T, V, V | D, V[]>(
    value,
    {
      name,
      start: () => [],
      add,
      merge: (earlier, later) => later.reduce(add, earlier),
      finish: (kept) => (kept.length > 0 ? kept[0] : orDefault()),
      save: identity,
      load: (saved) => savedList(saved) as V[],
    },
    skipsNullish(name, options),
  );
}

/** With `nullish: 'skip'`, items whose value is `null` or `undefined` are left out. */
export function first<T, V = T, D = undefined>(
  value: Selector<T, V> | undefined,
  options: SkipNullish & DefaultOptions<D>,
): Aggregator<T, NoInfer<NonNullable<V> | D>>;
/**
 * The first item, or its value.
 *
 * Memory: O(1).
 *
 * @throws TooShortError if there is no item and no `default`.
 *
 * @example
 * ```ts
 * import { aggregate } from 'iterloom';
 * import * as agg from 'iterloom/aggregates';
 *
 * aggregate(['fig', 'pear'], agg.first((word) => word.length)); // => 3
 * ```
 */
export function first<T, V = T, D = never>(
  value?: Selector<T, V>,
  options?: DefaultOptions<D>,
): Aggregator<T, NoInfer<V | D>>;
export function first<T, V = T, D = never>(
  value?: Selector<T, V>,
  options: DefaultOptions<D> = {},
): Aggregator<T, NoInfer<V | D>> {
  return atEnd<T, V, D>('first', value, options, keepFirst);
}

/** With `nullish: 'skip'`, items whose value is `null` or `undefined` are left out. */
export function last<T, V = T, D = undefined>(
  value: Selector<T, V> | undefined,
  options: SkipNullish & DefaultOptions<D>,
): Aggregator<T, NoInfer<NonNullable<V> | D>>;
/**
 * The last item, or its value.
 *
 * Memory: O(1).
 *
 * @throws TooShortError if there is no item and no `default`.
 *
 * @example
 * ```ts
 * import { aggregate } from 'iterloom';
 * import * as agg from 'iterloom/aggregates';
 *
 * aggregate(['fig', 'pear'], agg.last()); // => 'pear'
 * ```
 */
export function last<T, V = T, D = never>(
  value?: Selector<T, V>,
  options?: DefaultOptions<D>,
): Aggregator<T, NoInfer<V | D>>;
export function last<T, V = T, D = never>(
  value?: Selector<T, V>,
  options: DefaultOptions<D> = {},
): Aggregator<T, NoInfer<V | D>> {
  return atEnd<T, V, D>('last', value, options, keepLast);
}
