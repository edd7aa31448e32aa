import { tmpdir } from 'node:os';
import { type Closing, Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { isSignal, type Pulled } from '../../engine/signals.ts';
import type { AsyncLazyIterator, AsyncSource } from '../../engine/types.ts';
import { checkLimit, checkOptionalFunction } from '../../errors/checks.ts';
import { abortable } from '../../text/abortable.ts';
import { type FilePath, toPath } from '../file-path.ts';
import { type Flow, FlowCursor, type Resource } from '../flow.ts';
import { anchor } from '../paths/real-target.ts';
import { heapLimit } from './budget.ts';

/** How far {@link sortLarge} has come. */
export interface SortProgress {
  /** It reads the whole source, then merges what it has written, and yields while it merges. */
  phase: 'reading' | 'merging' | 'done';
  /** How many items have been read from the source. */
  itemsRead: number;
  /** How many items have been yielded. */
  itemsYielded: number;
  /** How many sorted runs the source has been cut into on disk: 0 if it fits in memory. */
  runs: number;
  /** How many bytes have been written to temporary files. */
  bytesWritten: number;
}

/** The options of the functions that use temporary files for what does not fit in memory. */
export interface SpillOptions {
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

export interface SpillSettings {
  name: string;
  maxMemory: number;
  directory: string;
  onProgress: SpillOptions['onProgress'];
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

export function spillSettings(name: string, options: SpillOptions): SpillSettings {
  const { tempDirectory = tmpdir(), onProgress } = options;
  const { maxMemory = Math.min(DEFAULT_MEMORY, Math.floor(heapLimit() / 4)) } = options;
  checkLimit(name, 'maxMemory', maxMemory, 1);
  checkOptionalFunction(name, 'onProgress', onProgress);
  return {
    name,
    maxMemory,
    directory: anchor(toPath(name, tempDirectory, 'tempDirectory')),
    onProgress,
  };
}

/** The items of a flow of batches. Closing the iterator closes the resource. */
export function itemsOf<T>(
  name: string,
  resource: Resource,
  batches: Flow<unknown[]>,
  signal: AbortSignal | undefined,
): AsyncLazyIterator<T> {
  const items = new ItemCursor(new FlowCursor(resource, batches));
  return lazy<AsyncSource, T>(abortable(name, items, signal) as never);
}
