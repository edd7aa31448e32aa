import { getHeapStatistics } from 'node:v8';
import { sizeOf } from './size-of.ts';

/** The young generation counts towards V8's limit, but cannot hold a batch. */
const YOUNG_GENERATION = 48 * 2 ** 20;

export const heapLimit = (): number => {
  const limit = getHeapStatistics().heap_size_limit;
  return Math.max(limit - YOUNG_GENERATION, limit / 4);
};

/** How many additions, or how many bytes of them, pass between two looks at the heap. */
const LOOK_EVERY = 128;
const LOOK_EVERY_BYTES = 2 ** 20;

/**
 * Tells when what is being held has used up its share of memory. An estimate cannot see everything,
 * such as the long text that a short string was cut from, so it watches the heap as well.
 */
export class Budget {
  isSpent = false;
  private readonly limit: number;
  private readonly buffers = new WeakSet<object>();
  private readonly tightAbove = 0.8 * heapLimit();
  private leastHeap = Infinity;
  private used = 0;
  private count = 0;
  private nextLook = LOOK_EVERY_BYTES;

  constructor(limit: number) {
    this.limit = limit;
  }

  sizeOf(value: unknown): number {
    return sizeOf(value, this.buffers);
  }

  add(bytes: number): void {
    this.used += bytes;
    if (this.used >= this.limit) this.isSpent = true;
    else if (this.count++ % LOOK_EVERY === 0 || this.used >= this.nextLook) this.lookAtHeap();
  }

  private lookAtHeap(): void {
    const heap = getHeapStatistics().used_heap_size;
    this.nextLook = this.used + LOOK_EVERY_BYTES;
    this.leastHeap = Math.min(this.leastHeap, heap);
    // A heap that was full before is no reason to give up on a few small items.
    const hasGrown = this.used >= LOOK_EVERY_BYTES || heap - this.leastHeap > this.tightAbove / 16;
    // Large objects leave gaps in the heap's pages, so it can overflow long before it looks full.
    const hasLeapt = heap - this.leastHeap > Math.max(this.tightAbove / 2, 2 * this.used);
    if (hasLeapt || (heap > this.tightAbove && hasGrown)) this.isSpent = true;
  }
}
