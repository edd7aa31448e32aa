import { open } from '../../engine/open.ts';
import { keyed, type OrderOr } from '../../engine/options/bare-key.ts';
import { ranking, type SortOptions } from '../../engine/options/ranking.ts';
import type { AsyncLazyIterator, Item, Source } from '../../engine/types.ts';
import { checkFlags } from '../../errors/checks.ts';
import { abortable } from '../../text/abortable.ts';
import { itemsOf, type SpillOptions, spillSettings } from '../spilling/options.ts';
import type { Order } from './block.ts';
import { ExternalSort } from './external-sort.ts';

/** Options of {@link sortLarge}. */
export interface SortLargeOptions<T, K> extends SortOptions<T, K>, SpillOptions {
  /** Yields only the first of the items that have equal keys. */
  unique?: boolean | undefined;
}

/**
 * Sorts more items than fit in memory, stably and in the order of `sorted`. The result is async
 * for any source, and the first item comes once the whole source has been read.
 *
 * Input past `maxMemory` goes through temporary files, which have no name and so vanish even if the
 * process is killed. Its items are copied as by `structuredClone`: an instance of a class comes
 * back as a plain object.
 *
 * Memory: about `maxMemory`, and at most two file descriptors.
 *
 * @throws TypeError if two keys have no order, or if an item that must go to disk cannot be cloned.
 * A full disk is an Error with the code `ENOSPC` that names the directory.
 *
 * @tasks sort a large file, external sort, sort on disk, larger than memory
 *
 * @example
 * ```ts
 * import { lines, readText, sortLarge, writeLines } from 'iterloom/fs';
 *
 * await writeLines('words.txt', ['pear', 'fig', 'pear', 'apple']);
 * await writeLines('words.txt', sortLarge(lines('words.txt'), { unique: true }));
 * await readText('words.txt'); // => 'apple\nfig\npear\n'
 * ```
 */
export function sortLarge<S extends Source, K = Item<S>, Compare = never>(
  source: S,
  options: OrderOr<SortLargeOptions<Item<S>, K>, Item<S>, K, Compare> = {},
): AsyncLazyIterator<Item<S>> {
  options = keyed<SortLargeOptions<Item<S>, K>>('sortLarge', options);
  const name = 'sortLarge';
  const items = open(name, source);
  const order = ranking(name, options, { isAsync: true }) as Order;
  const { unique = false, signal } = options;
  checkFlags(name, options, ['reverse', 'unique']);
  const settings = { ...spillSettings(name, options), order, isUnique: unique };
  const sort = new ExternalSort(abortable(name, items, signal), settings);
  return itemsOf(name, sort, sort.batches(), signal);
}
