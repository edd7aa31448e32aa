import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { type Branch, Splitter } from '../../engine/shapes/splitter.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkInteger } from '../../errors/checks.ts';

/** One chunk of `ichunked`: a plain iterator, even when it comes from a chain. */
export type LazyChunk<S> = Lazy<S, Item<S>>;

/**
 * Like `chunked`, but each chunk is a lazy iterator, and they can be read in any order. The source
 * is closed once this iterator is and no open chunk needs more of it.
 *
 * Memory: O(1) if the chunks are read in order; else the items of those passed over.
 *
 * @example
 * ```ts
 * import { ichunked } from 'iterloom';
 *
 * const [first, second] = ichunked([1, 2, 3], 2);
 * [[...second], [...first]]; // => [[3], [1, 2]]
 * ```
 */
export function ichunked<S extends Source>(source: S, n: number): Lazy<S, LazyChunk<S>> {
  checkInteger('ichunked', 'n', n, 1);
  let chunk: Branch<Item<S>>;
  let left = 0;
  const splitter = new Splitter(open('ichunked', source), (item) => {
    if (left === 0) {
      left = n;
      chunk = splitter.branch();
      chunks.offer(lazy(chunk));
    }
    chunk.offer(item);
    if (--left === 0) chunk.complete();
  });
  const chunks: Branch<LazyChunk<S>> = splitter.branch();
  return lazy(chunks);
}
