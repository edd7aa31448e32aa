import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { FilterStep } from '../../engine/steps/filter.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';

/**
 * Yields the truthy items.
 *
 * Memory: O(1).
 *
 * @tasks remove falsy values, remove empty strings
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
  return lazy(through(open('compact', source), new FilterStep((item) => !!item)));
}
