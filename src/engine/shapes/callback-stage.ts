import { isThenable } from '../../errors/is-thenable.ts';
import { closeInOrder } from '../closing.ts';
import { type Closing, type Cursor, Stage } from '../cursor.ts';
import { awaitPatiently } from '../patience.ts';
import type { Pulled, WAIT } from '../signals.ts';
import { Task } from '../waiting.ts';

/** The promise that a callback gave for an item. */
class PendingCall<T> extends Task<unknown> {
  declare work: Promise<unknown>;
  declare private item: T;

  begin(item: T, work: PromiseLike<unknown>): typeof WAIT {
    this.item = item;
    return this.start((this.work = Promise.resolve(work))).wait();
  }

  /** The item once more, when its promise has settled. */
  replay(): Pulled<T> {
    return this.isRunning ? this.wait() : this.item;
  }
}

/**
 * A stage whose callback is awaited on async sources. When `awaited` gives `WAIT`, hand that on
 * without changing any state. The call is then `pending`: take the item from its `replay()`, and
 * the result from `outcome()`. Each subclass reads its source and calls `fn` in its own code, since
 * the runtime is slow in code that many classes share.
 */
export abstract class CallbackStage<In, Out, A extends unknown[] = [In, number]> extends Stage<
  In,
  Out
> {
  /** Call it unbound, or users would see the cursor as `this`. */
  protected readonly fn: (...args: A) => unknown;
  /** A subclass that uses it in another way must declare it again. @countedFor fn 2 */
  protected index = 0;
  /** Set by a reader that owns the results, to free one that comes after the close. */
  declare discard?: (result: unknown) => Closing;
  /** @setIf isAsync */
  declare protected pending?: PendingCall<In> | undefined;
  declare private call?: PendingCall<In>;

  constructor(source: Cursor<In>, fn: (...args: A) => unknown) {
    super(source);
    this.fn = fn;
  }

  /** Takes what `fn` made of `item`, and gives `WAIT` if that must be awaited. */
  protected awaited(item: In, result: unknown): unknown {
    if (this.isAsync && isThenable(result)) {
      return (this.pending = this.call ??= new PendingCall()).begin(item, result);
    }
    return result;
  }

  protected outcome(): unknown {
    this.pending = undefined;
    return this.call?.poll();
  }

  protected override release(): Closing {
    if (!this.pending) return this.source.close();
    this.pending.wake();
    // The call may be using what the source holds open.
    const call = this.pending.work.catch(() => undefined);
    const close = (): Closing => awaitPatiently(call, call.then(this.discard));
    return closeInOrder([{ close }, this.source]);
  }
}
