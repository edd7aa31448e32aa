import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { ChunkedStep } from '../../engine/steps/chunked.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkInteger, checkOptions } from '../../errors/checks.ts';

/** Options of `chunked`. */
export interface ChunkedOptions {
  /** Throw if the last chunk is short. Default false. */
  strict?: boolean | undefined;
}

/**
 * Yields arrays of `n` items; the last may be shorter.
 *
 * Memory: O(n).
 *
 * @throws UnequalIterablesError with `strict`, if the last chunk is short.
 *
 * @tasks split an array into batches, batch, chunks of n, groups of n, bulk insert, split into
 * pages
 *
 * @example
 * ```ts
 * import { chunked } from 'iterloom';
 *
 * [...chunked([1, 2, 3, 4, 5], 2)]; // => [[1, 2], [3, 4], [5]]
 * ```
 */
export function chunked<S extends Source>(
  source: S,
  n: number,
  options: ChunkedOptions = {},
): Lazy<S, Item<S>[]> {
  checkInteger('chunked', 'n', n, 1);
  checkOptions('chunked', options);
  return lazy(through(open('chunked', source), new ChunkedStep(n, options.strict ?? false)));
}
