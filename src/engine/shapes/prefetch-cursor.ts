import { Ring } from '../buffers/ring.ts';
import type { Closing, Cursor } from '../cursor.ts';
import type { Ticket } from '../leases.ts';
import { type Pulled, WAIT } from '../signals.ts';
import { ReadAheadStage } from './read-ahead-stage.ts';

/** Keeps up to `n` items at hand. */
export class PrefetchCursor<T> extends ReadAheadStage<T> {
  private readonly items = new Ring<T>();
  private readonly tickets = new Ring<Ticket>();
  private readonly n: number;

  constructor(source: Cursor<T>, n: number) {
    super(source);
    this.n = n;
  }

  pull(): Pulled<T> {
    if (this.mustWait()) return WAIT;
    this.read();
    if (this.items.length === 0) return this.mustWait() ? WAIT : this.idle();
    const item = this.items.shift();
    this.lent = this.tickets.shift();
    this.read();
    return item;
  }

  protected hasRoom(): boolean {
    return this.items.length < this.n;
  }

  protected accept(item: T): void {
    this.items.push(item);
    this.tickets.push(this.leases.issue());
  }

  /** Frees the source even if the reader is away, unless the items at hand need it. */
  protected override onSourceError(error: unknown): void {
    super.onSourceError(error);
    if (!this.leases.hasResources) this.shutDownSoon();
  }

  protected override release(): Closing {
    this.items.clear();
    return super.release();
  }
}
