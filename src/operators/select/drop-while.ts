import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { CallbackStage } from '../../engine/shapes/callback-stage.ts';
import { isSignal, type Pulled } from '../../engine/signals.ts';
import type { Item, Lazy, Source, Verdict } from '../../engine/types.ts';
import { checkFunction } from '../../errors/checks.ts';

export class DropWhileCursor<T> extends CallbackStage<T, T, [T]> {
  isDropping = true;

  pull(): Pulled<T> {
    const { fn } = this;
    for (;;) {
      const item = this.pending ? this.pending.replay() : this.source.pull();
      if (isSignal(item)) return item;
      if (!this.isDropping) return item;
      const skip = this.pending ? this.outcome() : this.awaited(item, fn(item));
      if (isSignal(skip)) return skip;
      if (skip) continue;
      this.isDropping = false;
      return item;
    }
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
  return lazy(new DropWhileCursor(open('dropWhile', source), pred));
}
