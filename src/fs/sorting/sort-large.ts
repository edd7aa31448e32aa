import { tmpdir } from 'node:os';
import { type Closing, Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { keyed, type OrderOr } from '../../engine/options/bare-key.ts';
import { ranking, type SortOptions } from '../../engine/options/ranking.ts';
import { isSignal, type Pulled } from '../../engine/signals.ts';
import type { AsyncLazyIterator, AsyncSource, Item, Source } from '../../engine/types.ts';
import { checkFlags, checkLimit, checkOptionalFunction } from '../../errors/checks.ts';
import { abortable } from '../../text/abortable.ts';
import { type FilePath, toPath } from '../file-path.ts';
import { FlowCursor } from '../flow.ts';
import { anchor } from '../paths/real-target.ts';
import { heapLimit } from './batch-reader.ts';
import type { Order } from './block.ts';
import { ExternalSort, type SortProgress } from './external-sort.ts';

/** Options of {@link sortLarge}. */
export interface SortLargeOptions<T, K> extends SortOptions<T, K> {
  /** Yields only the first of the items that have equal keys. */
  unique?: boolean | undefined;
  /**
   * About how many bytes of items to hold in memory. By default 64 MiB, or a quarter of the heap if
   * that is less.
   */
  maxMemory?: number | undefined;
  /** Where temporary files go: the system's temporary directory by default. It must exist. */
  tempDirectory?: FilePath | undefined;
  /** Stops the sort: the next item asked for, or the one awaited, throws the signal's reason. */
  signal?: AbortSignal | undefined;
  /** Is called after each batch is sorted, after each block is merged, and at the end. */
  onProgress?: ((progress: SortProgress) => void) | undefined;
}

const DEFAULT_MEMORY = 2 ** 26;

/** Yields the items of each array. */
class ItemCursor extends Stage<unknown[], unknown> {
  private items: unknown[] = [];
  private index = 0;

  pull(): Pulled<unknown> {
    while (this.index === this.items.length) {
      const items = this.source.pull();
      if (isSignal(items)) return items;
      this.items = items;
      this.index = 0;
    }
    return this.items[this.index++];
  }

  protected override release(): Closing {
    this.items = [];
    return super.release();
  }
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
  const { unique = false, tempDirectory = tmpdir(), signal, onProgress } = options;
  const { maxMemory = Math.min(DEFAULT_MEMORY, Math.floor(heapLimit() / 4)) } = options;
  checkFlags(name, options, ['reverse', 'unique']);
  checkLimit(name, 'maxMemory', maxMemory, 1);
  checkOptionalFunction(name, 'onProgress', onProgress);
  const directory = anchor(toPath(name, tempDirectory, 'tempDirectory'));
  const settings = { order, isUnique: unique, maxMemory, directory, onProgress };
  const sort = new ExternalSort(abortable(name, items, signal), settings);
  const sorted = new ItemCursor(new FlowCursor(sort, sort.batches()));
  return lazy<AsyncSource, Item<S>>(abortable(name, sorted, signal) as never);
}
