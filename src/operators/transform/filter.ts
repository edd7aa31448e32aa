import { CallbackStage } from '../../engine/callbacks.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { isSignal, type Pulled } from '../../engine/signals.ts';
import type { Item, Lazy, Source, Verdict } from '../../engine/types.ts';
import { checkFunction } from '../../errors/checks.ts';

export class FilterCursor<T> extends CallbackStage<T, T> {
  pull(): Pulled<T> {
    for (;;) {
      const item = this.source.pull();
      if (isSignal(item)) return item;
      const { fn } = this;
      const keep = this.awaited(item, fn(item, this.index));
      if (isSignal(keep)) return keep;
      this.index++;
      if (keep) return item;
    }
  }
}

/**
 * Yields the items that pass `pred`. On an async source, a promise from `pred` is awaited.
 *
 * Memory: O(1).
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
export function filter<S extends Source>(
  source: S,
  pred: (item: Item<S>, index: number) => Verdict<S>,
): Lazy<S, Item<S>>;
export function filter(source: Source, pred: (item: unknown, index: number) => unknown): Source {
  checkFunction('filter', 'pred', pred);
  return lazy(new FilterCursor(open('filter', source), pred));
}
