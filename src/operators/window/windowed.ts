import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { SKIP } from '../../engine/signals.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Stepper } from '../../engine/steps/stepper.ts';
import type { Item, Lazy, Source, Tuple } from '../../engine/types.ts';
import { checkInteger, checkLength, checkOptions } from '../../errors/checks.ts';

/** Options of `windowed`. */
export interface WindowedOptions<F> {
  /** How far each window starts after the one before. Default 1. */
  step?: number | undefined;
  /** What fills up a short last window. Default `undefined`. */
  fill?: F;
}

class WindowedStep<T> implements Stepper<T, T[]> {
  private window: T[] = [];
  /** Below 0 while it skips the items between two windows. */
  private filled = 0;
  private hasNew = false;

  constructor(
    private readonly size: number,
    private readonly stride: number,
    private readonly fill: T,
  ) {}

  step(item: T): T[] | typeof SKIP {
    const { window, size, stride } = this;
    const place = this.filled++;
    if (place < 0) return SKIP;
    window[place] = item;
    this.hasNew = place + 1 < size;
    if (this.hasNew) return SKIP;
    const next = new Array<T>(size);
    for (let i = stride; i < size; i++) next[i - stride] = window[i];
    this.window = next;
    this.filled = size - stride;
    return window;
  }

  rest(): T[][] {
    const { window, filled, fill, size } = this;
    return this.hasNew
      ? [Array.from({ length: size }, (_, i) => (i < filled ? window[i] : fill))]
      : [];
  }
}

/**
 * Yields arrays of `n` neighbouring items, one every `step` items. A last window that runs past
 * the end is filled up, and is yielded only if it has an item that no other had.
 *
 * Memory: O(n).
 *
 * @example
 * ```ts
 * import { windowed } from 'iterloom';
 *
 * [...windowed([1, 2, 3, 4, 5, 6], 3, { step: 2, fill: 0 })]; // => [[1, 2, 3], [3, 4, 5], [5, 6, 0]]
 * ```
 */
export function windowed<S extends Source, F = undefined, N extends number = number>(
  source: S,
  n: N,
  options?: WindowedOptions<F>,
): Lazy<S, Tuple<Item<S> | F, N>>;
export function windowed<S extends Source, F>(
  source: S,
  n: number,
  options: WindowedOptions<F> = {},
): Lazy<S, (Item<S> | F)[]> {
  checkLength('windowed', 'n', n, 1);
  checkOptions('windowed', options);
  const { step = 1, fill } = options;
  checkInteger('windowed', 'step', step, 1);
  return lazy(through(open('windowed', source), new WindowedStep<Item<S> | F>(n, step, fill as F)));
}
