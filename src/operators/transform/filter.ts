import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { FilterStep } from '../../engine/steps/filter.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Item, Lazy, Source, Verdict } from '../../engine/types.ts';
import { checkFunction } from '../../errors/checks.ts';

/**
 * Yields the items that pass `pred`. On an async source, a promise from `pred` is awaited.
 *
 * Memory: O(1).
 *
 * @tasks keep matching items, where
 *
 * @example
 * ```ts
 * import { filter } from 'iterloom';
 *
 * [...filter([1, 2, 3, 4], (n) => n % 2 === 0)]; // => [2, 4]
 * ```
 */
export function filter<S extends Source, U extends Item<S>>(
  source: S,
  pred: (item: Item<S>, index: number) => item is U,
): Lazy<S, U>;
export function filter<S extends Source, R = never>(
  source: S,
  pred: (item: Item<S>, index: number) => Verdict<S, R>,
): Lazy<S, Item<S>>;
export function filter(source: Source, pred: (item: unknown, index: number) => unknown): Source {
  checkFunction('filter', 'pred', pred);
  return lazy(through(open('filter', source), new FilterStep(pred)));
}
