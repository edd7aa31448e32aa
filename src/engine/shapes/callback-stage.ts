import { isThenable } from '../../errors/is-thenable.ts';
import { closeInOrder } from '../closing.ts';
import { type Closing, type Cursor, Stage } from '../cursor.ts';
import { awaitPatiently } from '../patience.ts';
import type { Pulled, WAIT } from '../signals.ts';
import { Task } from '../waiting.ts';

/** The promise that a callback gave, from then until its stage has taken the outcome. */
class PendingCall<T> extends Task<unknown> {
  work: Promise<unknown> | undefined = undefined;
  private item: T | undefined = undefined;

  begin(item: T, work: PromiseLike<unknown>): typeof WAIT {
    this.item = item;
    return this.start((this.work = Promise.resolve(work))).wait();
  }

  replay(): Pulled<T> {
    return this.isRunning ? this.wait() : (this.item as T);
  }

  finish(): unknown {
    this.work = this.item = undefined;
    return this.poll();
  }
}

/**
 * A stage whose callback is awaited on async sources. It takes items by `read` and results by
 * `call`. When `call` gives `WAIT`, hand that on without changing any state: the next `read`
 * repeats the item, and `call` then gives the outcome.
 */
export abstract class CallbackStage<In, Out, A extends unknown[] = [In, number]> extends Stage<
  In,
  Out
> {
  /** In a stage it is for the callback alone: generated code leaves it out if that cannot see it. */
  protected index = 0;
  /** Set by a reader that owns the results, to free one that comes after the close. */
  declare discard?: (result: unknown) => Closing;
  protected readonly fn: (...args: unknown[]) => unknown;
  /** Only an async stage has one. */
  private readonly pending = (this.isAsync && new PendingCall()) as PendingCall<In>;

  constructor(source: Cursor<In>, fn: (...args: A) => unknown) {
    super(source);
    this.fn = fn as (...args: unknown[]) => unknown;
  }

  protected read(): Pulled<In> {
    return this.isAsync && this.pending.work ? this.pending.replay() : this.source.pull();
  }

  protected call(item: In): unknown {
    const { isAsync } = this;
    if (isAsync && this.pending.work) return this.pending.finish();
    const result = this.invoke(item);
    return isAsync && isThenable(result) ? this.pending.begin(item, result) : result;
  }

  /** Calls `fn` unbound, or users would see the cursor as `this`. */
  protected invoke(item: In): unknown {
    const { fn } = this;
    return fn(item, this.index);
  }

  protected override release(): Closing {
    if (!this.isAsync || !this.pending.work) return this.source.close();
    this.pending.wake();
    // The call may be using what the source holds open.
    const call = this.pending.work.catch(() => undefined);
    const close = (): Closing => awaitPatiently(call, call.then(this.discard));
    return closeInOrder([{ close }, this.source]);
  }
}

/** A `CallbackStage` whose callback gets no index. */
export abstract class UnaryCallbackStage<In, Out> extends CallbackStage<In, Out, [In]> {
  protected override invoke(item: In): unknown {
    const { fn } = this;
    return fn(item);
  }
}
