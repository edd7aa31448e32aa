import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { FilterCursor } from './filter.ts';

/**
 * Yields the truthy items.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { compact } from 'iterloom';
 *
 * [...compact([0, 1, '', 'a', null, NaN])]; // => [1, 'a']
 * ```
 */
export function compact<S extends Source>(
  source: S,
): Lazy<S, Exclude<Item<S>, false | 0 | 0n | '' | null | undefined>>;
export function compact(source: Source): Source {
  return lazy(new FilterCursor(open('compact', source), (item) => !!item));
}

/**
 * Yields the items that are neither `null` nor `undefined`.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { filterNullish } from 'iterloom';
 *
 * [...filterNullish([0, null, '', undefined])]; // => [0, '']
 * ```
 */
export function filterNullish<S extends Source>(source: S): Lazy<S, NonNullable<Item<S>>>;
export function filterNullish(source: Source): Source {
  const input = open('filterNullish', source);
  return lazy(new FilterCursor(input, (item) => item !== undefined && item !== null));
}
