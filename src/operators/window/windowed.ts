import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { GatherCursor, SKIP } from '../../engine/shapes/gather-cursor.ts';
import type { Item, Lazy, Source, Tuple } from '../../engine/types.ts';
import { checkInteger, checkOptions } from '../../errors/checks.ts';

/** Options of `windowed`. */
export interface WindowedOptions<F> {
  /** How far each window starts after the one before. Default 1. */
  step?: number | undefined;
  /** What fills up a short last window. Default `undefined`. */
  fill?: F;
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
  checkInteger('windowed', 'n', n, 1);
  checkOptions('windowed', options);
  const { step = 1, fill } = options;
  checkInteger('windowed', 'step', step, 1);
  let window = new Array<Item<S> | F>(0);
  // Below 0 while it skips the items between two windows.
  let filled = 0;
  let hasNew = false;
  return lazy(
    new GatherCursor(
      open('windowed', source),
      (item) => {
        if (filled++ < 0) return SKIP;
        window[filled - 1] = item;
        hasNew = filled < n;
        if (hasNew) return SKIP;
        const full = window;
        window = new Array<Item<S> | F>(n);
        filled = n - step;
        for (let i = 0; i < filled; i++) window[i] = full[i + step];
        return full;
      },
      () =>
        hasNew ? [Array.from({ length: n }, (_, i) => (i < filled ? window[i] : (fill as F)))] : [],
    ),
  );
}
