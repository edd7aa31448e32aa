import { ValueSet } from '../../collections/value-set.ts';
import { open } from '../../engine/open.ts';
import { keying } from '../../engine/options/keying.ts';
import { collectThen } from '../../engine/shapes/produce.ts';
import type { EqualityOptions, Item, Lazy, Source } from '../../engine/types.ts';
import { mayCrowd } from '../../values/crowding.ts';
import { isObject } from '../../values/value-kinds.ts';
import { rising } from './combinations.ts';
import { itemsAt, search } from './search.ts';

/** Yields what `emit` makes of each subset of the indices below `n`, the smallest first. */
export function* subsets<R>(n: number, emit: (indices: readonly number[]) => R): Generator<R> {
  for (let r = 0; r <= n; r++) yield* search(r, rising(n, r), emit);
}

/**
 * Yields the `combinations` of every size, the shortest first.
 *
 * Memory: the whole input.
 *
 * @tasks all subsets
 *
 * @example
 * ```ts
 * import { powerset } from 'iterloom';
 *
 * [...powerset([1, 2])]; // => [[], [1], [2], [1, 2]]
 * ```
 */
export function powerset<S extends Source>(source: S): Lazy<S, Item<S>[]> {
  return collectThen(open('powerset', source), (pool) => subsets(pool.length, itemsAt(pool)));
}

/**
 * Yields each subset of the distinct items as a `Set`, the smallest first. If objects are among the
 * items, the sets are `ValueSet`s.
 *
 * Memory: the whole input.
 *
 * @example
 * ```ts
 * import { powersetOfSets } from 'iterloom';
 *
 * [...powersetOfSets([1, 2, 1])].map((set) => [...set]); // => [[], [1], [2], [1, 2]]
 * ```
 */
export function powersetOfSets<S extends Source>(
  source: S,
  options: EqualityOptions = {},
): Lazy<S, Set<Item<S>>> {
  const input = open('powersetOfSets', source);
  const { byValue } = keying('powersetOfSets', options, input);
  return collectThen(input, (items) => {
    const Kind = (byValue && items.some((item) => isObject(item) || mayCrowd(item))
      ? ValueSet
      : Set)<Item<S>>;
    const pool = [...new Kind(items)];
    const itemsOf = itemsAt(pool);
    return subsets(pool.length, (indices) => new Kind(itemsOf(indices)));
  });
}
