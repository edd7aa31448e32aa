import { ChannelClosedError } from '../../errors/error-classes.ts';
import { Ring } from '../buffers/ring.ts';
import { type Closing, Cursor } from '../cursor.ts';
import type { Pulled } from '../signals.ts';
import { Waiters } from '../waiting.ts';

/** A source that is pushed to. @cold */
export class ChannelCursor<T> extends Cursor<T> {
  readonly isAsync: boolean = true;
  readonly items = new Ring<T>();
  /** A reader that stops waiting leaves no read under way. */
  readonly waitsIdly = true;
  hasEnded = false;
  protected readonly capacity: number;
  private readonly readers = new Waiters();
  /** Settles the `send` of each item beyond the capacity. */
  private readonly senders = new Ring<[admit: () => void, refuse: (error: unknown) => void]>();
  private failure: { error: unknown } | undefined = undefined;

  constructor(capacity: number) {
    super();
    this.capacity = capacity;
  }

  pull(): Pulled<T> {
    if (this.senders.length > 0) this.senders.shift()[0]();
    if (this.items.length > 0) return this.items.shift();
    if (this.failure) throw this.failure.error;
    return this.hasEnded ? this.stop() : this.readers.wait();
  }

  trySend(item: T): boolean {
    if (this.hasEnded || this.items.length >= this.capacity) return false;
    this.push(item);
    return true;
  }

  send(item: T): Promise<void> {
    if (this.trySend(item)) return Promise.resolve();
    const sending = new Promise<void>((resolve, reject) => {
      if (this.hasEnded) return reject(this.refusal());
      this.push(item);
      this.senders.push([resolve, reject]);
    });
    // A reader may leave at any time, which must not crash a sender that does not wait.
    if (this.isClosed || !this.hasEnded) sending.catch(() => undefined);
    return sending;
  }

  end(failure?: { error: unknown }): void {
    if (!this.hasEnded) this.failure = failure;
    this.hasEnded = true;
    this.readers.wake();
  }

  protected refusal(): unknown {
    return new ChannelClosedError('send: the channel is closed');
  }

  protected override release(): Closing {
    this.end();
    this.items.clear();
    const error = this.senders.length > 0 && this.refusal();
    while (this.senders.length > 0) this.senders.shift()[1](error);
  }

  private push(item: T): void {
    this.items.push(item);
    if (this.items.length === 1) this.readers.wake();
  }
}
