import type { Cursor } from '../../engine/cursor.ts';
import { sortByKeys } from '../../values/sort-by-keys.ts';
import type { Flow, Resource } from '../flow.ts';
import type { SortProgress } from '../spilling/options.ts';
import { Step, type Steps } from '../steps.ts';
import { BatchReader } from './batch-reader.ts';
import { addTo, type Block, emptyBlock, type Order } from './block.ts';
import { mergeRuns } from './merge-runs.ts';
import { type Run, RunStore } from './run-store.ts';
import { sortStrings } from './sort-strings.ts';

export interface SortSettings {
  order: Order;
  isUnique: boolean;
  maxMemory: number;
  directory: string;
  onProgress: ((progress: SortProgress) => void) | undefined;
}

const isString = (key: unknown): key is string => typeof key === 'string';

function sortBlock({ items, keys }: Block, order: Order): Block {
  const indexes =
    (order.isNatural && keys.every(isString) ? sortStrings(keys, order.sign) : undefined) ??
    sortByKeys([...items.keys()], keys, order);
  const sorted = items.map((_, at) => items[indexes[at]]);
  return { items: sorted, keys: keys === items ? sorted : keys.map((_, at) => keys[indexes[at]]) };
}

function* firstOfEachKey(sorted: Iterable<Block | Step>, order: Order): Flow<Block> {
  // The latest item is held back, since the reader could change the key that the next is compared with.
  let latest: { item: unknown; key: unknown } | undefined;
  for (const part of sorted) {
    if (part instanceof Step) {
      yield part;
      continue;
    }
    const kept = emptyBlock(order);
    part.keys.forEach((key, at) => {
      if (latest && !order.compare(latest.key, key)) return;
      if (latest) addTo(kept, latest.item, latest.key);
      latest = { item: part.items[at], key };
    });
    yield kept;
  }
  const rest = emptyBlock(order);
  if (latest) addTo(rest, latest.item, latest.key);
  yield rest;
}

/** Sorts batches in memory, writes each to disk as a run, and merges the runs. */
export class ExternalSort implements Resource {
  readonly isAsync = true;
  private readonly source: Cursor<unknown>;
  private readonly settings: SortSettings;
  private readonly reader: BatchReader;
  private readonly store: RunStore;
  private readonly runs: Run[] = [];
  private itemsYielded = 0;

  constructor(source: Cursor<unknown>, settings: SortSettings) {
    const { order, maxMemory, directory } = settings;
    this.source = source;
    this.settings = settings;
    this.reader = new BatchReader(source, order, maxMemory);
    this.store = new RunStore(directory, order, maxMemory);
  }

  /** The items in order, an array at a time. */
  *batches(): Flow<unknown[]> {
    let sorted;
    while (!this.reader.hasEnded) sorted = yield* this.sortBatch();
    for (const part of sorted ?? this.merge(yield* this.fewRuns())) {
      yield part instanceof Step ? part : part.items;
      if (!(part instanceof Step)) this.itemsYielded += part.items.length;
    }
    this.report('done');
  }

  async close(): Promise<void> {
    try {
      await this.source.close();
    } finally {
      await this.store.close();
    }
  }

  /** Writes the next batch as a run, or gives it back if it is the whole input. */
  private *sortBatch(): Steps<Iterable<Block | Step> | undefined> {
    const batch = sortBlock(yield* this.reader.next(), this.settings.order);
    const sorted = this.filtered([batch]);
    const isAll = this.reader.hasEnded && this.runs.length === 0;
    if (!isAll && batch.items.length > 0) this.runs.push(yield* this.store.write(sorted));
    this.report('reading');
    return isAll ? sorted : undefined;
  }

  /** Merges neighbouring runs, which keeps the sort stable, until one last merge can take all. */
  private *fewRuns(): Steps<Run[]> {
    const { store } = this;
    let { runs } = this;
    for (;;) {
      yield* store.startPass();
      const { fanIn } = store;
      if (runs.length <= fanIn) return runs;
      const merged: Run[] = [];
      for (let at = 0; at < runs.length; at += fanIn) {
        merged.push(yield* store.write(this.merge(runs.slice(at, at + fanIn))));
      }
      runs = merged;
    }
  }

  private *merge(runs: Run[]): Flow<Block> {
    const flows = runs.map((run) => this.store.read(run));
    for (const part of this.filtered(mergeRuns(flows, this.settings.order))) {
      yield part;
      if (!(part instanceof Step)) this.report('merging');
    }
  }

  private filtered(sorted: Iterable<Block | Step>): Iterable<Block | Step> {
    const { isUnique, order } = this.settings;
    return isUnique ? firstOfEachKey(sorted, order) : sorted;
  }

  private report(phase: SortProgress['phase']): void {
    const { reader, itemsYielded, runs, store } = this;
    const { bytesWritten } = store;
    const { onProgress } = this.settings;
    onProgress?.({ phase, itemsRead: reader.count, itemsYielded, runs: runs.length, bytesWritten });
  }
}
