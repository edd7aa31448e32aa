import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { type Branch, Splitter } from '../../engine/shapes/splitter.ts';
import { judged } from '../../engine/steps/verdicts.ts';
import type { Item, Lazy, Predicate, Source, Verdict } from '../../engine/types.ts';

/**
 * Splits a source into the items that pass `pred` and those that fail it, in that order. `pred`
 * sees each item once. The source is closed when both iterators are.
 *
 * Memory: the items that were passed over for an open branch and that it has not read yet.
 *
 * @tasks split by a condition, split in two, separate matching items
 *
 * @example
 * ```ts
 * import { partition } from 'iterloom';
 *
 * const [even, odd] = partition([1, 2, 3, 4], (n) => n % 2 === 0);
 * [[...even], [...odd]]; // => [[2, 4], [1, 3]]
 * ```
 */
export function partition<S extends Source, U extends Item<S>>(
  source: S,
  pred: (item: Item<S>) => item is U,
): [Lazy<S, U>, Lazy<S, Exclude<Item<S>, U>>];
export function partition<S extends Source, R = never>(
  source: S,
  pred: (item: Item<S>) => Verdict<S, R>,
): [Lazy<S, Item<S>>, Lazy<S, Item<S>>];
export function partition(source: Source, pred: Predicate<unknown, unknown>): Source[] {
  const [input, test] = judged('partition', 'pred', pred, open('partition', source));
  const branches: Branch<unknown>[] = new Splitter(input, (item) => {
    branches[test(item) ? 0 : 1].offer(item);
  }).branches(2);
  return branches.map((branch) => lazy(branch));
}
