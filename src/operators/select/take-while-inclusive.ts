import { type Cursor, Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { judged } from '../../engine/shapes/verdicts.ts';
import { isSignal, type Pulled } from '../../engine/signals.ts';
import type { Item, Lazy, Source, Verdict } from '../../engine/types.ts';

class TakeThroughCursor<T> extends Stage<T> {
  private readonly test: (item: T) => unknown;
  private isOver = false;

  constructor(source: Cursor<T>, test: (item: T) => unknown) {
    super(source);
    this.test = test;
  }

  pull(): Pulled<T> {
    if (this.isOver) return this.stop();
    const { test } = this;
    const item = this.source.pull();
    if (isSignal(item)) return item;
    if (!test(item)) this.isOver = true;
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
  return lazy(new TakeThroughCursor(...judged('takeWhileInclusive', 'pred', pred, input)));
}
