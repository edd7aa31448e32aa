import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { FilterStep } from '../../engine/steps/filter.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';

/**
 * Yields the items that are neither `null` nor `undefined`.
 *
 * Memory: O(1).
 *
 * @tasks remove nulls, remove undefined, skip missing values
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
  return lazy(through(input, new FilterStep((item) => item !== undefined && item !== null)));
}
