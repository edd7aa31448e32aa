import { type Closing, Cursor } from '../engine/cursor.ts';
import { DONE, type Pulled, WAIT } from '../engine/signals.ts';
import { Waiters } from '../engine/waiting.ts';
import type { Batch } from './worker.ts';

/** A round trip this long makes the cost of a message small, and keeps the threads evenly busy. */
const TARGET_MS = 20;
const MAX_SIZE = 1024;

/** Cuts a source into batches, and holds no item back for a source that has gone quiet. */
export class BatchCursor extends Cursor<Batch> {
  readonly isAsync: boolean = true;
  private readonly source: Cursor<unknown>;
  private readonly isAdaptive: boolean;
  private readonly waiters = new Waiters();
  private size: number;
  private items: unknown[] = [];
  private start = 0;
  private timer: NodeJS.Immediate | undefined;
  private isDue = false;

  /** Without a `size`, it starts at 1 and follows what `record` is told. */
  constructor(source: Cursor<unknown>, size: number | undefined) {
    super();
    this.source = source;
    this.isAdaptive = size === undefined;
    this.size = size ?? 1;
  }

  pull(): Pulled<Batch> {
    while (this.items.length < this.size) {
      const item = this.source.pull();
      if (item !== WAIT && item !== DONE) this.items.push(item);
      else if (this.items.length === 0) return item;
      else if (item === DONE || this.isDue) break;
      else return this.waitOneTurn();
    }
    const batch = { items: this.items, start: this.start };
    this.start += this.items.length;
    this.items = [];
    this.cancelTimer();
    return batch;
  }

  /** Notes how long a batch took, from sending it to having its results. */
  record({ items }: Batch, ms: number): void {
    if (!this.isAdaptive) return;
    const fitting = Math.ceil((items.length * TARGET_MS) / Math.max(ms, 1));
    this.size = Math.min(fitting, this.size * 2, MAX_SIZE);
  }

  protected override release(): Closing {
    this.cancelTimer();
    return this.source.close();
  }

  /** What the source has at hand comes within this turn of the event loop. */
  private waitOneTurn(): typeof WAIT {
    this.timer ??= setImmediate(() => {
      this.isDue = true;
      this.waiters.wake();
    });
    return this.waiters.wait();
  }

  private cancelTimer(): void {
    clearImmediate(this.timer);
    this.timer = undefined;
    this.isDue = false;
  }
}
