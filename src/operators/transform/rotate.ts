import type { Cursor } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { StepStage } from '../../engine/shapes/step-stage.ts';
import { SKIP } from '../../engine/signals.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkInteger } from '../../errors/checks.ts';

/** Holds back the first `n` items, or all of them if `n` is negative. */
class RotateCursor<T> extends StepStage<T> {
  private readonly held: T[] = [];
  private room: number;

  constructor(
    source: Cursor<T>,
    private readonly n: number,
  ) {
    super(source);
    this.room = n;
  }

  protected step(item: T): T | typeof SKIP {
    if (this.room === 0) return item;
    this.room--;
    this.held.push(item);
    return SKIP;
  }

  protected override rest(): T[] {
    const { held, n } = this;
    return held.splice(n % held.length).concat(held);
  }
}

/**
 * Moves the first `n` items to the end or, for a negative `n`, that many from the end to the
 * front. An `n` beyond the length goes round again.
 *
 * Memory: `n` items; the whole input if `n` is negative.
 *
 * @example
 * ```ts
 * import { rotate } from 'iterloom';
 *
 * [...rotate([1, 2, 3, 4], 1)]; // => [2, 3, 4, 1]
 * [...rotate([1, 2, 3, 4], -1)]; // => [4, 1, 2, 3]
 * ```
 */
export function rotate<S extends Source>(source: S, n: number): Lazy<S, Item<S>> {
  checkInteger('rotate', 'n', n, -Infinity);
  return lazy(new RotateCursor(open('rotate', source), n));
}
