import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Stepper } from '../../engine/steps/stepper.ts';
import { judged } from '../../engine/steps/verdicts.ts';
import type { Item, Lazy, Source, Verdict } from '../../engine/types.ts';

class TakeThroughStep<T> implements Stepper<T> {
  private hasFailed = false;

  constructor(private readonly test: (item: T) => unknown) {}

  isOver(): boolean {
    return this.hasFailed;
  }

  step(item: T): T {
    const { test } = this;
    if (!test(item)) this.hasFailed = true;
    return item;
  }
}

/**
 * Like `takeWhile`, but also yields the first item that fails `pred`.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { takeWhileInclusive } from 'iterloom';
 *
 * [...takeWhileInclusive([1, 2, 5, 1], (n) => n < 3)]; // => [1, 2, 5]
 * ```
 */
export function takeWhileInclusive<S extends Source, R = never>(
  source: S,
  pred: (item: Item<S>) => Verdict<S, R>,
): Lazy<S, Item<S>> {
  const input = open('takeWhileInclusive', source);
  const [items, test] = judged('takeWhileInclusive', 'pred', pred, input);
  return lazy(through(items, new TakeThroughStep(test)));
}
