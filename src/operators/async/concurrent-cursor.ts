import { Ring } from '../../engine/buffers/ring.ts';
import type { Closing, Cursor } from '../../engine/cursor.ts';
import type { Ticket } from '../../engine/leases.ts';
import { type Pulled, WAIT } from '../../engine/signals.ts';
import { isThenable } from '../../errors/is-thenable.ts';
import { Call, type ConcurrentCall } from './call.ts';
import { ConcurrentStage, type Settings } from './concurrent-stage.ts';

type Mapper<T> = (item: T, call: ConcurrentCall) => unknown;

/** One call, from its start until its result is yielded. */
interface Job<U> extends Ticket {
  /** Gone once the result has been yielded or the call has failed: a stop then signals nothing. */
  call: Call | undefined;
  /** `WAIT` until there is one to yield. */
  result: Pulled<U>;
}

/** Yields what `fn` makes of each item, with several calls running at once. */
export class ConcurrentCursor<T, U> extends ConcurrentStage<T, U> {
  private readonly fn: Mapper<T>;
  /** In the order of yielding: every job if that is the items' order, else the finished ones. */
  private readonly queue = new Ring<Job<U>>();
  private yielded = 0;
  private running = 0;
  private keepsResults = true;
  private onIdle: (() => void) | undefined = undefined;

  constructor(source: Cursor<T>, fn: Mapper<T>, settings: Settings) {
    super(source, settings);
    this.fn = fn;
  }

  pull(): Pulled<U> {
    if (this.mustWait()) return WAIT;
    this.read();
    if (!this.hasResult()) {
      if (this.running > 0) return this.alarm.wait();
      return this.mustWait() ? WAIT : this.idle();
    }
    const job = this.queue.shift();
    job.call = undefined;
    this.yielded++;
    this.lent = job;
    this.read();
    return job.result;
  }

  private hasResult(): boolean {
    return this.queue.length > 0 && this.queue.get(0).result !== WAIT;
  }

  protected hasRoom(): boolean {
    const { concurrency, buffer } = this.settings;
    return this.running < concurrency && this.leases.issued - this.yielded < concurrency + buffer;
  }

  protected override hasNews(): boolean {
    return this.hasEnded || this.hasResult();
  }

  protected accept(item: T): void {
    const { fn, leases } = this;
    const call = new Call(leases.issued);
    const job = leases.enlist<Job<U>>({
      index: call.index,
      older: undefined,
      newer: undefined,
      leases: undefined,
      call,
      result: WAIT,
    });
    this.running++;
    if (this.settings.ordered) this.queue.push(job);
    try {
      const result = fn(item, call);
      if (!isThenable(result)) return this.settle(job, result, false);
      Promise.resolve(result).then(
        (value) => (this.settle(job, value, false), this.resume()),
        (error: unknown) => (this.settle(job, error, true), this.resume()),
      );
    } catch (error) {
      this.settle(job, error, true);
    }
  }

  private settle(job: Job<U>, outcome: unknown, failed: boolean): void {
    if (--this.running === 0) this.onIdle?.();
    if (failed) {
      job.call = undefined;
      this.abandon(outcome);
    } else if (this.keepsResults) {
      job.result = outcome as U;
      if (!this.settings.ordered) this.queue.push(job);
    }
    if (this.failure) this.closeIfSpent();
  }

  /** Drops what the running calls go on to give, which may be cut short. */
  protected abandon(error: unknown): void {
    if (!this.failure) this.keepsResults = false;
    this.fail(error);
  }

  protected override fail(error: unknown): void {
    super.fail(error);
    // Results that are ready may yet be yielded, and must then be of use.
    for (const { call, result } of this.leases.inUse() as Job<U>[]) {
      if (call && result === WAIT) Call.abort(call, this.failure?.error);
    }
    this.closeIfSpent();
  }

  /** After a failure, frees the source even if the reader is away, once no item needs it. */
  private closeIfSpent(): void {
    if (this.running === 0 && !this.hasResult() && !this.lent) this.shutDownSoon();
  }

  protected override endWork(): Closing {
    this.keepsResults = false;
    this.queue.clear();
    for (const { call } of this.leases.inUse() as Job<U>[]) {
      if (call) Call.abort(call, this.failure?.error);
    }
    if (this.running > 0) return new Promise<void>((resolve) => (this.onIdle = resolve));
  }
}
