import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { SlidingWindowStep } from '../../engine/steps/sliding-window.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Item, Lazy, Source, Tuple } from '../../engine/types.ts';
import { checkInteger, checkOptions } from '../../errors/checks.ts';

/** Options of `slidingWindow`. */
export interface SlidingWindowOptions {
  /** Yield a source that has some items, but fewer than `n`, as one window. Default false. */
  allowShorter?: boolean | undefined;
}

/**
 * Yields every run of `n` neighbouring items, each as a new array.
 *
 * Memory: O(n).
 *
 * @tasks rolling window, moving window, n-grams, overlapping chunks
 *
 * @example
 * ```ts
 * import { slidingWindow } from 'iterloom';
 *
 * [...slidingWindow([1, 2, 3, 4], 3)]; // => [[1, 2, 3], [2, 3, 4]]
 * [...slidingWindow([1, 2], 3, { allowShorter: true })]; // => [[1, 2]]
 * ```
 */
export function slidingWindow<S extends Source, N extends number = number>(
  source: S,
  n: N,
  options?: SlidingWindowOptions & { allowShorter?: false | undefined },
): Lazy<S, Tuple<Item<S>, N>>;
export function slidingWindow<S extends Source>(
  source: S,
  n: number,
  options?: SlidingWindowOptions,
): Lazy<S, Item<S>[]>;
export function slidingWindow(
  source: Source,
  n: number,
  options: SlidingWindowOptions = {},
): Source {
  checkInteger('slidingWindow', 'n', n, 1);
  checkOptions('slidingWindow', options);
  const input = open('slidingWindow', source);
  return lazy(through(input, new SlidingWindowStep(n, options.allowShorter ?? false)));
}
