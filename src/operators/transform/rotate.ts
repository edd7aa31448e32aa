import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { SKIP } from '../../engine/signals.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Stepper } from '../../engine/steps/stepper.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkInteger } from '../../errors/checks.ts';

/** Holds back the first `n` items, or all of them if `n` is negative. */
class RotateStep<T> implements Stepper<T> {
  private readonly held: T[] = [];
  private room: number;

  constructor(private readonly n: number) {
    this.room = n;
  }

  step(item: T): T | typeof SKIP {
    if (this.room === 0) return item;
    this.room--;
    this.held.push(item);
    return SKIP;
  }

  rest(): T[] {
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
  return lazy(through(open('rotate', source), new RotateStep<Item<S>>(n)));
}
