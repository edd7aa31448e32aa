import { isThenable } from '../../errors/is-thenable.ts';
import { guards } from '../callbacks.ts';
import type { Closing } from '../cursor.ts';
import { awaitPatiently } from '../patience.ts';
import type { WAIT } from '../signals.ts';
import { Task } from '../waiting.ts';

type Callback = (...args: never) => unknown;

/** Awaits the promises of a step's callback, one at a time. */
export class PendingCall extends Task<unknown> {
  /** The latest promise, until the step has been given its outcome. */
  work: Promise<unknown> | undefined = undefined;
  /** The item for which it was made. */
  item: unknown = undefined;
  /** Set by a reader that owns the results, to free one that comes after the close. */
  discard: ((result: unknown) => Closing) | undefined = undefined;

  /** Makes the step's callback give `WAIT` for a promise, and at the next call its outcome. */
  constructor(step: { callback?: Callback }) {
    super();
    const fn = step.callback as Callback;
    const begin = (promise: unknown): typeof WAIT =>
      this.start((this.work = Promise.resolve(promise))).wait();
    const guarded = (...args: unknown[]): unknown => {
      if (this.work) {
        this.work = this.item = undefined;
        return this.poll();
      }
      const result = fn(...(args as never));
      return isThenable(result) ? begin(result) : result;
    };
    guards.set(guarded, [fn, begin]);
    step.callback = guarded;
  }

  /** Lets the call end, since it may be using what the source holds open. */
  close(): Closing {
    this.wake();
    const settled = Promise.resolve(this.work).catch(() => undefined);
    return awaitPatiently(settled, settled.then(this.discard));
  }
}
