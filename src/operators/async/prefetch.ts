import { open } from '../../engine/open.ts';
import { PrefetchCursor } from '../../engine/shapes/prefetch-cursor.ts';
import { asyncLazy } from '../../engine/shapes/waiting-stages.ts';
import type { AsyncLazyIterator, Item, Source } from '../../engine/types.ts';
import { checkLimit } from '../../errors/checks.ts';

/**
 * Reads up to `n` items ahead, from the first read on, so that the source works while the reader
 * does. The source is still asked for one item at a time, and its error comes after its items.
 * An early stop waits up to 2 s for a pending read, and then for all of the source's clean-up.
 *
 * Memory: `n` items.
 *
 * @tasks read ahead, buffer a stream, preload
 *
 * @example
 * ```ts
 * import { countable, prefetch } from 'iterloom';
 *
 * const pages = countable('abcdef');
 * await using ahead = prefetch(pages, 2);
 * (await ahead.next()).value; // => 'a'
 * pages.itemsSeen; // => 3
 * ```
 */
export function prefetch<S extends Source>(source: S, n: number): AsyncLazyIterator<Item<S>> {
  checkLimit('prefetch', 'n', n);
  const input = open('prefetch', source);
  return asyncLazy(n > 0 ? new PrefetchCursor(input, n) : input);
}
