import { lazy } from '../../engine/iterators.ts';
import { openAll, splitOptions } from '../../engine/open-many.ts';
import { zipLongestCursor } from '../../engine/shapes/zip-cursors.ts';
import type { Combined, Item, Lazy, Source } from '../../engine/types.ts';

/** Options of `zipLongest`. */
export interface ZipLongestOptions<F> {
  /** What stands in for the items of a source that has ended. Default `undefined`. */
  fill?: F;
}

/** A row of one item from each of the sources `S`, any of which may be the fill `F`. */
export type FilledRow<S extends readonly unknown[], F> = {
  -readonly [I in keyof S]: Item<S[I]> | F;
};

/**
 * Like `zip`, but goes on until the longest source ends, with `fill` for the others.
 *
 * Memory: O(1).
 *
 * @tasks zip uneven lengths
 *
 * @example
 * ```ts
 * import { zipLongest } from 'iterloom';
 *
 * [...zipLongest([1, 2], 'a', { fill: '-' })]; // => [[1, 'a'], [2, '-']]
 * ```
 */
export function zipLongest<S extends Source[]>(
  ...sources: S
): Lazy<Combined<S>, FilledRow<S, undefined>>;
export function zipLongest<S extends Source[], F = undefined>(
  ...args: [...sources: S, options: ZipLongestOptions<F> | undefined]
): Lazy<Combined<S>, FilledRow<S, F>>;
export function zipLongest(...args: unknown[]): Source {
  const [sources, { fill }] = splitOptions<ZipLongestOptions<unknown>>('zipLongest', args, [
    'fill',
  ]);
  return lazy(zipLongestCursor(openAll('zipLongest', sources), fill));
}
