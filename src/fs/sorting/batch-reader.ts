import { getHeapStatistics } from 'node:v8';
import type { Cursor } from '../../engine/cursor.ts';
import { Driver } from '../../engine/driver.ts';
import { DONE, WAIT } from '../../engine/signals.ts';
import { awaiting, type Steps } from '../steps.ts';
import { addTo, type Block, emptyBlock, type Order } from './block.ts';
import { sizeOf } from './size-of.ts';

/** What sorting adds for each item, in arrays of indexes and ranks. */
const SORTING_COST = 32;

/** The heap is looked at each time that a batch has grown by this much. */
const CHECK_EVERY = 2 ** 20;

/**
 * Once the disk is needed, small batches are quicker, since they stay in the processor's cache. They
 * grow with their number, so that a large input still merges in one pass.
 */
const laterBatchSize = (batches: number): number => 2 ** 24 + batches * 2 ** 18;

/** The young generation counts towards V8's limit, but cannot hold a batch. */
const YOUNG_GENERATION = 48 * 2 ** 20;

export const heapLimit = (): number => {
  const limit = getHeapStatistics().heap_size_limit;
  return Math.max(limit - YOUNG_GENERATION, limit / 4);
};

/** An item can hold more than its estimate shows, as a substring holds the text that it is from. */
const isHeapTight = (): boolean => getHeapStatistics().used_heap_size > 0.8 * heapLimit();

/** Reads a source in batches that fit in memory. */
export class BatchReader {
  count = 0;
  hasEnded = false;
  private readonly source: Cursor<unknown>;
  private readonly driver: Driver;
  private readonly order: Order;
  private readonly maxMemory: number;
  private batch: Block;
  private batches = 0;
  private size = 0;
  private nextCheck = CHECK_EVERY;

  constructor(source: Cursor<unknown>, order: Order, maxMemory: number) {
    this.source = source;
    this.driver = new Driver(source);
    this.order = order;
    this.maxMemory = maxMemory;
    this.batch = emptyBlock(order);
  }

  *next(): Steps<Block> {
    yield* awaiting(() => this.driver.request(() => this.fill()));
    const { batch } = this;
    this.batch = emptyBlock(this.order);
    this.batches++;
    this.size = 0;
    this.nextCheck = CHECK_EVERY;
    return batch;
  }

  private fill(): undefined | typeof WAIT {
    const { source, order, batch, batches } = this;
    const hasKeys = batch.keys !== batch.items;
    const limit = Math.min(this.maxMemory, batches > 0 ? laterBatchSize(batches) : Infinity);
    while (this.size < limit) {
      const item = source.pull();
      if (item === WAIT) return WAIT;
      this.hasEnded = item === DONE;
      if (this.hasEnded) break;
      const key = hasKeys ? order.key(item) : item;
      if (this.count++ === 0) order.check(key);
      addTo(batch, item, key);
      this.size += SORTING_COST + sizeOf(item) + (hasKeys ? sizeOf(key) : 0);
      if (this.size < this.nextCheck) continue;
      if (isHeapTight()) break;
      this.nextCheck = this.size + CHECK_EVERY;
    }
    return undefined;
  }
}
