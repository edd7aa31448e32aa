import { closeQuietly } from '../../engine/driver.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { badArgument, checkLength, checkLimit, checkOptions } from '../../errors/checks.ts';
import { TeeCursor } from './tee-cursor.ts';

/** Options of `tee`. */
export interface TeeOptions {
  /**
   * The most items that a branch of an async source may be ahead of the slowest open one, for which
   * it then waits. By default there is no limit.
   */
  maxLag?: number | undefined;
}

/**
 * Splits a source into `n` iterators that each yield every item. Async ones may be read
 * concurrently. The source is closed when the last of them is.
 *
 * Memory: the items that one open branch has read and another has not, up to `maxLag`. With that
 * limit, read the branches concurrently: one that is neither read nor closed holds up the rest.
 *
 * @throws TypeError if `maxLag` is given for a sync source, which cannot wait.
 *
 * @tasks copy an iterator, fork a stream, multiple consumers, iterate twice
 *
 * @example
 * ```ts
 * import { tee } from 'iterloom';
 *
 * const [a, b] = tee(new Set([1, 2]).values());
 * [[...a], [...b]]; // => [[1, 2], [1, 2]]
 * ```
 */
export function tee<S extends Source>(
  source: S,
  n?: 2,
  options?: TeeOptions,
): [Lazy<S, Item<S>>, Lazy<S, Item<S>>];
export function tee<S extends Source>(
  source: S,
  n: number,
  options?: TeeOptions,
): Lazy<S, Item<S>>[];
export function tee(source: Source, n = 2, options: TeeOptions = {}): Source[] {
  checkLength('tee', 'n', n);
  checkOptions('tee', options);
  const { maxLag = Infinity } = options;
  checkLimit('tee', 'maxLag', maxLag, 1);
  const input = open('tee', source);
  if (maxLag < Infinity && !input.isAsync) {
    throw badArgument('tee', 'source', 'async to wait for maxLag (see toAsync)', source);
  }
  if (n === 0) void closeQuietly(input);
  return n === 0 ? [] : TeeCursor.split(input, n, maxLag).map((branch) => lazy(branch));
}
