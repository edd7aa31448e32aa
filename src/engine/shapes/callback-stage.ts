import { isThenable } from '../../errors/is-thenable.ts';
import { closeInOrder } from '../closing.ts';
import { type Closing, type Cursor, Stage } from '../cursor.ts';
import { awaitPatiently } from '../patience.ts';
import type { Pulled, WAIT } from '../signals.ts';
import { Task } from '../waiting.ts';

/** Hands out an item a second time, once the promise that a callback made of it has settled. */
class ReplayCursor<T> extends Stage<T> {
  readonly call = new Task<unknown>();
  item: T | undefined = undefined;
  declare work: Promise<unknown>;
  declare stage: { discard?: (result: unknown) => Closing };

  pull(): Pulled<T> {
    return this.call.isRunning ? this.call.wait() : (this.item as T);
  }

  protected override release(): Closing {
    this.call.wake();
    // The call may be using what the source holds open.
    const call = this.work.catch(() => undefined);
    const close = (): Closing => awaitPatiently(call, call.then(this.stage.discard));
    return closeInOrder([{ close }, this.source]);
  }
}

/** A stage whose callback is awaited on async sources. */
export abstract class CallbackStage<In, Out, A extends unknown[] = [In, number]> extends Stage<
  In,
  Out
> {
  /** Read it anew for each item, and call it unbound, or users would see the cursor as `this`. */
  fn: (...args: A) => unknown;
  index = 0;
  /** Set by a reader that owns the results, to free one that comes after the close. */
  declare discard?: (result: unknown) => Closing;
  declare private replay?: ReplayCursor<In>;

  constructor(source: Cursor<In>, fn: (...args: A) => unknown) {
    super(source);
    this.fn = fn;
  }

  /**
   * Takes what `fn` made of `item`, and gives `WAIT` if that must be awaited. Hand it on without
   * changing any state: the next pull repeats the item, and `fn` then gives the outcome.
   */
  protected awaited(item: In, result: unknown): unknown {
    return this.isAsync && isThenable(result) ? this.suspend(item, result) : result;
  }

  private suspend(item: In, work: PromiseLike<unknown>): typeof WAIT {
    const { source, fn } = this;
    const replay = (this.replay ??= new ReplayCursor(source));
    replay.item = item;
    replay.stage = this;
    replay.work = Promise.resolve(work);
    this.source = replay;
    this.fn = () => {
      this.source = source;
      this.fn = fn;
      return replay.call.poll();
    };
    return replay.call.start(replay.work).wait();
  }
}
