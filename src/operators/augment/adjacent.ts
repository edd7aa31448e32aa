import { Ring } from '../../engine/buffers/ring.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { SKIP } from '../../engine/signals.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Stepper } from '../../engine/steps/stepper.ts';
import { judged } from '../../engine/steps/verdicts.ts';
import type { Item, Lazy, Source, Verdict } from '../../engine/types.ts';
import { checkInteger, checkOptions } from '../../errors/checks.ts';

/** Options of `adjacent`. */
export interface AdjacentOptions {
  /** How many items on each side of a match count as near it. Default 1. */
  distance?: number | undefined;
}

class AdjacentStep<T> implements Stepper<T, [boolean, T]> {
  private readonly held = new Ring<T>();
  /** How many of the next items to be yielded are near a match. */
  private near = 0;

  constructor(
    private readonly test: (item: T) => unknown,
    private readonly distance: number,
  ) {}

  step(item: T): [boolean, T] | typeof SKIP {
    const { held, test, distance } = this;
    held.push(item);
    if (test(item)) this.near = held.length + distance;
    return held.length > distance ? this.oldest() : SKIP;
  }

  private oldest(): [boolean, T] {
    return [this.near-- > 0, this.held.shift()];
  }

  rest(): [boolean, T][] {
    return Array.from({ length: this.held.length }, () => this.oldest());
  }
}

/**
 * Yields each item with whether it passes `pred` or is near one that does, like the context lines
 * of `grep`. `pred` sees each item once.
 *
 * Memory: O(distance).
 *
 * @example
 * ```ts
 * import { adjacent } from 'iterloom';
 *
 * [...adjacent('abc', (letter) => letter === 'c')]; // => [[false, 'a'], [true, 'b'], [true, 'c']]
 * ```
 */
export function adjacent<S extends Source, R = never>(
  source: S,
  pred: (item: Item<S>) => Verdict<S, R>,
  options: AdjacentOptions = {},
): Lazy<S, [isNear: boolean, item: Item<S>]> {
  checkOptions('adjacent', options);
  const { distance = 1 } = options;
  checkInteger('adjacent', 'distance', distance);
  const [input, test] = judged('adjacent', 'pred', pred, open('adjacent', source));
  return lazy(through(input, new AdjacentStep(test, distance)));
}
