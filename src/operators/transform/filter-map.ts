import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { isSignal, SKIP } from '../../engine/signals.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { AwaitedCallback, Stepped, Stepper } from '../../engine/steps/stepper.ts';
import type { Item, Lazy, Settled, Source } from '../../engine/types.ts';
import { checkFunction } from '../../errors/checks.ts';

class FilterMapStep<T, U> implements Stepper<T, U> {
  constructor(readonly callback: AwaitedCallback<[T], U | null | undefined>) {}

  step(item: T): Stepped<U> {
    const { callback } = this;
    const result = callback(item);
    if (isSignal(result)) return result;
    return result ?? SKIP;
  }
}

/**
 * Yields what `fn` makes of each item, leaving out `null` and `undefined`. On an async source, a
 * promise from `fn` is awaited.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { filterMap } from 'iterloom';
 *
 * [...filterMap(['a1', 'b', 'c3'], (text) => /\d/.exec(text)?.[0])]; // => ['1', '3']
 * ```
 */
export function filterMap<S extends Source, U>(
  source: S,
  fn: (item: Item<S>) => U,
): Lazy<S, NonNullable<Settled<S, U>>> {
  checkFunction('filterMap', 'fn', fn);
  return lazy(
    through(
      open('filterMap', source),
      new FilterMapStep(fn as (item: Item<S>) => NonNullable<Settled<S, U>>),
    ),
  );
}
