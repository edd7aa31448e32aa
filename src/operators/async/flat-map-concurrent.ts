import { Ring } from '../../engine/buffers/ring.ts';
import { closeAll } from '../../engine/closing.ts';
import type { Closing, Cursor } from '../../engine/cursor.ts';
import type { Ticket } from '../../engine/leases.ts';
import { open } from '../../engine/open.ts';
import { isHeldUp, Pause } from '../../engine/pacing.ts';
import { PrefetchCursor } from '../../engine/shapes/prefetch-cursor.ts';
import { asyncLazy } from '../../engine/shapes/waiting-stages.ts';
import { DONE, type Pulled, WAIT } from '../../engine/signals.ts';
import { LONGEST_TIMER_MS } from '../../engine/timer.ts';
import type { AsyncLazyIterator, Item, Source } from '../../engine/types.ts';
import { Waker } from '../../engine/waiting.ts';
import { checkFunction } from '../../errors/checks.ts';
import { Call, type ConcurrentCall } from './call.ts';
import {
  ConcurrentStage,
  type MapConcurrentOptions,
  type Settings,
  settingsOf,
} from './concurrent-stage.ts';
import { InnerCursor } from './inner-cursor.ts';

type Expander<T> = (item: T, call: ConcurrentCall) => unknown;

/** Reads one inner source ahead, and reports its failure at once, whether or not it is its turn. */
class LaneCursor<U> extends PrefetchCursor<U> {
  declare onError: (error: unknown) => void;

  start(): void {
    this.read();
  }

  /** Unless it has been read to its end, makes it fail after the items at hand, and says so. */
  halt(error: unknown): boolean {
    if (this.hasEnded && !this.failure) return false;
    this.fail(error);
    return true;
  }

  protected override onSourceError(error: unknown): void {
    this.fail(error);
    this.onError(error);
  }
}

interface Lane<U> {
  readonly cursor: LaneCursor<U>;
  readonly call: Call;
  readonly ticket: Ticket;
  /** Its own, so that an item costs the same however many lanes are silent. */
  readonly waker: Waker;
  isQueued: boolean;
}

class FlatConcurrentCursor<T, U> extends ConcurrentStage<T, U> {
  private readonly fn: Expander<T>;
  private readonly lanes = new Set<Lane<U>>();
  /** In order, every lane. Otherwise those that may have an item, which take turns. */
  private readonly queue = new Ring<Lane<U>>();
  private readonly pause = new Pause();

  constructor(source: Cursor<T>, fn: Expander<T>, settings: Settings) {
    super(source, settings);
    this.fn = fn;
  }

  pull(): Pulled<U> {
    for (;;) {
      if (this.mustWait()) return WAIT;
      // A lane that is always ready must not starve those that wait for a timer or I/O.
      if (isHeldUp()) return this.pause.wait();
      this.read();
      if (this.queue.length === 0) break;
      const item = this.settings.ordered ? this.pullFirst() : this.pullAny();
      if (item !== DONE) return item;
    }
    if (this.lanes.size > 0 && !this.failure) return this.alarm.wait();
    return this.mustWait() ? WAIT : this.idle();
  }

  /** `DONE` from these two means that another lane is to be tried. */
  private pullFirst(): Pulled<U> {
    try {
      const item = this.queue.get(0).cursor.pull();
      if (item === DONE) this.finish(this.queue.shift());
      return item;
    } catch (error) {
      this.untold = undefined;
      throw error;
    }
  }

  private pullAny(): Pulled<U> {
    const lane = this.queue.shift();
    lane.isQueued = false;
    try {
      const item = lane.waker.poll(() => lane.cursor.pull());
      if (item === DONE) this.finish(lane);
      else if (item !== WAIT) return (this.enqueue(lane), item);
    } catch (error) {
      // The other lanes' items at hand come before it.
      this.abandon(error);
    }
    return DONE;
  }

  private enqueue(lane: Lane<U>): void {
    if (!lane.isQueued && this.lanes.has(lane)) this.queue.push(lane);
    lane.isQueued = true;
  }

  private finish(lane: Lane<U>): void {
    this.lanes.delete(lane);
    this.leases.retire(lane.ticket);
  }

  protected hasRoom(): boolean {
    return this.lanes.size < this.settings.concurrency;
  }

  protected accept(item: T): void {
    const { fn } = this;
    const ticket = this.leases.issue();
    const call = new Call(ticket.index);
    let inner;
    try {
      inner = new InnerCursor<U>('flatMapConcurrent', fn(item, call), LONGEST_TIMER_MS);
    } catch (error) {
      Call.abort(call, error);
      return this.abandon(error);
    }
    const cursor = new LaneCursor(inner, Math.max(this.settings.buffer, 1));
    const waker = new Waker(() => (this.enqueue(lane), this.alarm.wake()));
    const lane = { cursor, call, ticket, waker, isQueued: false };
    cursor.onError = (error) => this.abandon(error);
    this.adopt?.(cursor);
    this.lanes.add(lane);
    this.enqueue(lane);
    // The callback may have closed or aborted its own pipeline.
    if (this.isClosed) this.endWork()?.catch(() => undefined);
    else if (this.failure) this.haltLanes();
    else cursor.start();
  }

  protected abandon(error: unknown): void {
    if (!this.failure) this.fail(error);
  }

  protected override fail(error: unknown): void {
    super.fail(error);
    this.haltLanes();
  }

  private haltLanes(): void {
    const error = this.failure?.error;
    for (const { cursor, call } of this.lanes) if (cursor.halt(error)) Call.abort(call, error);
  }

  protected override endWork(): Closing {
    const lanes = [...this.lanes];
    this.lanes.clear();
    this.queue.clear();
    for (const { call, waker } of lanes) {
      Call.abort(call, this.failure?.error);
      waker.leave();
    }
    return closeAll(lanes.map(({ cursor }) => cursor));
  }
}

/**
 * Yields every item of the source that `fn` makes of each item, reading up to `concurrency` of
 * those at once. `fn` may return a sync or async source, or a promise of one. Items keep the order
 * of `flatMap`, or come as they arrive with `ordered: false`.
 *
 * On the first failure, an abort or an early stop, the open inner sources are signalled and closed,
 * and then the source is.
 *
 * Memory: `buffer` items (at least one) for each of `concurrency` inner sources.
 *
 * @throws The first error of `fn` or of any source, or the signal's `reason`.
 *
 * @tasks read several streams concurrently, fan out
 *
 * @example
 * ```ts
 * import { flatMapConcurrent, sleep, toArray } from 'iterloom';
 *
 * async function* pages(user: string) {
 *   for (const page of [1, 2]) {
 *     await sleep(5);
 *     yield `${user} ${page}`;
 *   }
 * }
 * const all = flatMapConcurrent(['ada', 'alan'], pages, { concurrency: 2 });
 * await toArray(all); // => ['ada 1', 'ada 2', 'alan 1', 'alan 2']
 * ```
 */
export function flatMapConcurrent<S extends Source, U extends Source | PromiseLike<Source>>(
  source: S,
  fn: (item: Item<S>, call: ConcurrentCall) => U,
  options: MapConcurrentOptions = {},
): AsyncLazyIterator<Item<Awaited<U>>> {
  checkFunction('flatMapConcurrent', 'fn', fn);
  const settings = settingsOf('flatMapConcurrent', options);
  const input = open('flatMapConcurrent', source);
  return asyncLazy(new FlatConcurrentCursor<Item<S>, Item<Awaited<U>>>(input, fn, settings));
}
