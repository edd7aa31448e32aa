import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { isSignal, SKIP } from '../../engine/signals.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { AwaitedCallback, Stepped, Stepper } from '../../engine/steps/stepper.ts';
import type { Item, Lazy, Source, Verdict } from '../../engine/types.ts';
import { checkFunction } from '../../errors/checks.ts';

export class DropWhileStep<T> implements Stepper<T> {
  private isDropping = true;

  constructor(readonly callback: AwaitedCallback<[T]>) {}

  step(item: T): Stepped<T> {
    if (!this.isDropping) return item;
    const { callback } = this;
    const drops = callback(item);
    if (isSignal(drops)) return drops;
    if (drops) return SKIP;
    this.isDropping = false;
    return item;
  }
}

/**
 * Skips items until one fails `pred`, and yields the rest from that one on. On an async source, a
 * promise from `pred` is awaited.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { dropWhile } from 'iterloom';
 *
 * [...dropWhile([1, 2, 5, 1], (n) => n < 3)]; // => [5, 1]
 * ```
 */
export function dropWhile<S extends Source, R = never>(
  source: S,
  pred: (item: Item<S>) => Verdict<S, R>,
): Lazy<S, Item<S>> {
  checkFunction('dropWhile', 'pred', pred);
  return lazy(through(open('dropWhile', source), new DropWhileStep(pred)));
}
