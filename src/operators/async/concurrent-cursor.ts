import { Ring } from '../../engine/buffers/ring.ts';
import type { Closing, Cursor } from '../../engine/cursor.ts';
import type { Ticket } from '../../engine/leases.ts';
import { type Pulled, WAIT } from '../../engine/signals.ts';
import { isThenable } from '../../errors/is-thenable.ts';
import { Call, type ConcurrentCall } from './call.ts';
import { ConcurrentStage, type Settings } from './concurrent-stage.ts';

type Mapper<T> = (item: T, call: ConcurrentCall) => unknown;

/** One call, from its start until its result is yielded. */
interface Job<U> {
  readonly call: Call;
  readonly ticket: Ticket;
  /** `WAIT` until there is one to yield. */
  result: Pulled<U>;
  /** Its place among the jobs that have not been yielded. */
  slot: number;
}

/** Yields what `fn` makes of each item, with several calls running at once. */
export class ConcurrentCursor<T, U> extends ConcurrentStage<T, U> {
  private readonly fn: Mapper<T>;
  /** In the order of yielding: every job if that is the items' order, else the finished ones. */
  private readonly queue = new Ring<Job<U>>();
  private readonly jobs: Job<U>[] = [];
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
    this.forget(job);
    this.lent = job.ticket;
    this.read();
    return job.result;
  }

  /** Takes a job off the list of those that a stop must signal. */
  private forget(job: Job<U>): void {
    if (this.jobs[job.slot] !== job) return;
    const last = this.jobs.pop() as Job<U>;
    if (last !== job) this.jobs[(last.slot = job.slot)] = last;
  }

  private hasResult(): boolean {
    return this.queue.length > 0 && this.queue.get(0).result !== WAIT;
  }

  protected hasRoom(): boolean {
    const { concurrency, buffer } = this.settings;
    return this.running < concurrency && this.jobs.length < concurrency + buffer;
  }

  protected override hasNews(): boolean {
    return this.hasEnded || this.hasResult();
  }

  protected accept(item: T): void {
    const { fn, jobs } = this;
    const ticket = this.leases.issue();
    const job: Job<U> = { call: new Call(ticket.index), ticket, result: WAIT, slot: jobs.length };
    jobs.push(job);
    this.running++;
    if (this.settings.ordered) this.queue.push(job);
    try {
      const result = fn(item, job.call);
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
      this.forget(job);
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
    for (const { call, result } of this.jobs) {
      if (result === WAIT) Call.abort(call, this.failure?.error);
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
    for (const { call } of this.jobs.splice(0)) Call.abort(call, this.failure?.error);
    if (this.running > 0) return new Promise<void>((resolve) => (this.onIdle = resolve));
  }
}
