import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { SKIP } from '../../engine/signals.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Stepper } from '../../engine/steps/stepper.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';

class MarkEndsStep<T> implements Stepper<T, [boolean, boolean, T]> {
  private held: T | undefined = undefined;
  private count = 0;

  step(item: T): [boolean, boolean, T] | typeof SKIP {
    const { held } = this;
    this.held = item;
    const count = this.count++;
    return count > 0 ? [count === 1, false, held as T] : SKIP;
  }

  rest(): [boolean, boolean, T][] {
    return this.count > 0 ? [[this.count === 1, true, this.held as T]] : [];
  }
}

/**
 * Yields each item with whether it is the first and whether it is the last. It reads one ahead.
 *
 * Memory: O(1).
 *
 * @tasks is first or last item
 *
 * @example
 * ```ts
 * import { markEnds } from 'iterloom';
 *
 * [...markEnds('ab')]; // => [[true, false, 'a'], [false, true, 'b']]
 * ```
 */
export function markEnds<S extends Source>(
  source: S,
): Lazy<S, [isFirst: boolean, isLast: boolean, item: Item<S>]> {
  return lazy(through(open('markEnds', source), new MarkEndsStep()));
}
