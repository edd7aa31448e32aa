import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { SKIP } from '../../engine/signals.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Stepper } from '../../engine/steps/stepper.ts';
import { judged } from '../../engine/steps/verdicts.ts';
import type { Item, Lazy, Predicate, Source, Verdict } from '../../engine/types.ts';

class FilterFalseStep<T> implements Stepper<T> {
  constructor(private readonly test: (item: T) => unknown) {}

  step(item: T): T | typeof SKIP {
    const { test } = this;
    return test(item) ? SKIP : item;
  }
}

/**
 * Yields the items that fail `pred`.
 *
 * Memory: O(1).
 *
 * @tasks exclude matching items, remove items by a condition
 *
 * @example
 * ```ts
 * import { filterFalse } from 'iterloom';
 *
 * [...filterFalse([1, 2, 3, 4], (n) => n % 2 === 0)]; // => [1, 3]
 * ```
 */
export function filterFalse<S extends Source, U extends Item<S>>(
  source: S,
  pred: (item: Item<S>) => item is U,
): Lazy<S, Exclude<Item<S>, U>>;
export function filterFalse<S extends Source, R = never>(
  source: S,
  pred: (item: Item<S>) => Verdict<S, R>,
): Lazy<S, Item<S>>;
export function filterFalse(source: Source, pred: Predicate<unknown>): Source {
  const input = open('filterFalse', source);
  const [items, test] = judged('filterFalse', 'pred', pred, input);
  return lazy(through(items, new FilterFalseStep(test)));
}
