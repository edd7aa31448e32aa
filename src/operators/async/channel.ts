import { Ring } from '../../engine/buffers/ring.ts';
import { type Closing, Cursor } from '../../engine/cursor.ts';
import { withMembers } from '../../engine/members.ts';
import type { Pulled } from '../../engine/signals.ts';
import type { AsyncLazyIterator } from '../../engine/types.ts';
import { Waiters } from '../../engine/waiting.ts';
import { checkLimit, checkOptions } from '../../errors/checks.ts';
import { asyncLazy } from './to-async.ts';

/**
 * An item was sent to a channel that was closed, or whose reader had left.
 *
 * @example
 * ```ts
 * import { channel } from 'iterloom';
 *
 * const jobs = channel<string>();
 * jobs.close();
 * await jobs.send('late'); // throws ChannelClosedError
 * ```
 */
export class ChannelClosedError extends Error {
  override readonly name = 'ChannelClosedError';
}

/** Options of `channel`. */
export interface ChannelOptions {
  /** How many unread items fit before `send` waits: 16 by default. With 0, each waits to be read. */
  capacity?: number;
}

/** An async iterator of the items that are sent to it. */
export interface Channel<T> extends AsyncLazyIterator<T> {
  /**
   * Queues an item, and resolves once there is room for it. Rejects with `ChannelClosedError` if
   * the channel is closed, or if the reader leaves first.
   */
  readonly send: (item: T) => Promise<void>;
  /** Queues an item only if the channel is open and has room now, and tells whether it did. */
  readonly trySend: (item: T) => boolean;
  /** Ends the channel after the items sent so far, those still waiting for room included. */
  readonly close: () => void;
  /** Like `close`, but the reader gets `error` after the items. */
  readonly fail: (error: unknown) => void;
  /** Whether it takes no more items. */
  readonly closed: boolean;
  /** The items sent and not yet read. */
  readonly size: number;
}

/** A source that is pushed to. */
export class ChannelCursor<T> extends Cursor<T> {
  readonly items = new Ring<T>();
  hasEnded = false;
  protected readonly capacity: number;
  private readonly readers = new Waiters();
  /** Settles the `send` of each item beyond the capacity. */
  private readonly senders = new Ring<[admit: () => void, refuse: (error: unknown) => void]>();
  private failure: { error: unknown } | undefined = undefined;

  constructor(capacity: number) {
    super(true);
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

/**
 * A queue from any number of senders to a reader, with backpressure: `send` resolves only when
 * there is room. The channel is itself the async iterator of its items. Several readers each get
 * different items.
 *
 * Memory: `capacity` items, and one for each `send` that is waiting.
 *
 * @example
 * ```ts
 * import { channel, toArray } from 'iterloom';
 *
 * const numbers = channel<number>({ capacity: 1 });
 * async function produce() {
 *   for (const n of [1, 2, 3]) await numbers.send(n);
 * }
 * produce().then(numbers.close, numbers.fail);
 * await toArray(numbers); // => [1, 2, 3]
 * ```
 */
export function channel<T>(options: ChannelOptions = {}): Channel<T> {
  checkOptions('channel', options);
  const { capacity = 16 } = options;
  checkLimit('channel', 'capacity', capacity);
  const cursor = new ChannelCursor<T>(capacity);
  return withMembers(asyncLazy(cursor), {
    send: (item: T) => cursor.send(item),
    trySend: (item: T) => cursor.trySend(item),
    close: () => cursor.end(),
    fail: (error: unknown) => cursor.end({ error }),
    get closed() {
      return cursor.hasEnded;
    },
    get size() {
      return cursor.items.length;
    },
  });
}
