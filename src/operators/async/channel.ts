import { withMembers } from '../../engine/members.ts';
import { ChannelCursor } from '../../engine/shapes/channel-cursor.ts';
import { asyncLazy } from '../../engine/shapes/waiting-stages.ts';
import type { AsyncLazyIterator } from '../../engine/types.ts';
import { checkLimit, checkOptions } from '../../errors/checks.ts';

/** Options of `channel`. */
export interface ChannelOptions {
  /** How many unread items fit before `send` waits: 16 by default. With 0, each waits to be read. */
  capacity?: number | undefined;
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

/**
 * A queue from any number of senders to a reader, with backpressure: `send` resolves only when
 * there is room. The channel is itself the async iterator of its items. Several readers each get
 * different items.
 *
 * Memory: `capacity` items, and one for each `send` that is waiting.
 *
 * @tasks producer consumer, async queue, push items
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
