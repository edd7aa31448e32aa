import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { DONE, isSignal } from '../../engine/signals.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { AwaitedCallback, Stepped, Stepper } from '../../engine/steps/stepper.ts';
import type { Item, Lazy, Source, Verdict } from '../../engine/types.ts';
import { checkFunction } from '../../errors/checks.ts';

export class TakeWhileStep<T> implements Stepper<T> {
  constructor(readonly callback: AwaitedCallback<[T]>) {}

  step(item: T): Stepped<T> {
    const { callback } = this;
    const keep = callback(item);
    if (isSignal(keep)) return keep;
    return keep ? item : DONE;
  }
}

/**
 * Yields items until one fails `pred`, then closes the source. On an async source, a promise from
 * `pred` is awaited.
 *
 * Memory: O(1).
 *
 * @tasks stop at a condition, break early
 *
 * @example
 * ```ts
 * import { takeWhile } from 'iterloom';
 *
 * [...takeWhile([1, 2, 5, 1], (n) => n < 3)]; // => [1, 2]
 * ```
 */
export function takeWhile<S extends Source, U extends Item<S>>(
  source: S,
  pred: (item: Item<S>) => item is U,
): Lazy<S, U>;
export function takeWhile<S extends Source, R = never>(
  source: S,
  pred: (item: Item<S>) => Verdict<S, R>,
): Lazy<S, Item<S>>;
export function takeWhile(source: Source, pred: (item: unknown) => unknown): Source {
  checkFunction('takeWhile', 'pred', pred);
  return lazy(through(open('takeWhile', source), new TakeWhileStep(pred)));
}
