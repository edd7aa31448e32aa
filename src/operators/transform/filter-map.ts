import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { CallbackStage } from '../../engine/shapes/callback-stage.ts';
import { isSignal, type Pulled } from '../../engine/signals.ts';
import type { Item, Lazy, Settled, Source } from '../../engine/types.ts';
import { checkFunction } from '../../errors/checks.ts';

class FilterMapCursor<T, U> extends CallbackStage<T, U, [T]> {
  pull(): Pulled<U> {
    const { fn } = this;
    for (;;) {
      const item = this.pending ? this.pending.replay() : this.source.pull();
      if (isSignal(item)) return item;
      const result = this.pending ? this.outcome() : this.awaited(item, fn(item));
      if (isSignal(result)) return result;
      if (result !== undefined && result !== null) return result as U;
    }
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
  return lazy(new FilterMapCursor(open('filterMap', source), fn));
}
