import type { Cursor } from '../../engine/cursor.ts';
import { Driver } from '../../engine/driver.ts';
import { DONE, WAIT } from '../../engine/signals.ts';
import { Budget } from '../spilling/budget.ts';
import { awaiting, type Steps } from '../steps.ts';
import { addTo, type Block, emptyBlock, type Order } from './block.ts';
import { sizeOf } from '../spilling/size-of.ts';

/** What sorting adds for each item, in arrays of indexes and ranks. */
const SORTING_COST = 32;

/**
 * Once the disk is needed, small batches are quicker, since they stay in the processor's cache. They
 * grow with their number, so that a large input still merges in one pass.
 */
const laterBatchSize = (batches: number): number => 2 ** 24 + batches * 2 ** 18;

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
  private budget: Budget;

  constructor(source: Cursor<unknown>, order: Order, maxMemory: number) {
    this.source = source;
    this.driver = new Driver(source);
    this.order = order;
    this.maxMemory = maxMemory;
    this.budget = new Budget(maxMemory);
    this.batch = emptyBlock(order);
  }

  *next(): Steps<Block> {
    yield* awaiting(() => this.driver.request(() => this.fill()));
    const { batch } = this;
    this.batch = emptyBlock(this.order);
    this.batches++;
    this.budget = new Budget(Math.min(this.maxMemory, laterBatchSize(this.batches)));
    return batch;
  }

  private fill(): undefined | typeof WAIT {
    const { source, order, batch, budget } = this;
    const hasKeys = batch.keys !== batch.items;
    while (!budget.isSpent) {
      const item = source.pull();
      if (item === WAIT) return WAIT;
      this.hasEnded = item === DONE;
      if (this.hasEnded) break;
      const key = hasKeys ? order.key(item) : item;
      if (this.count++ === 0) order.check(key);
      addTo(batch, item, key);
      budget.add(SORTING_COST + budget.sizeOf(item) + (hasKeys ? sizeOf(key) : 0));
    }
    return undefined;
  }
}
