import { type Closing, type Cursor, Stage } from './cursor.ts';
import type { Pulled } from './signals.ts';
import { Task } from './waiting.ts';

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return (
    typeof value === 'object' &&
    typeof (value as Partial<PromiseLike<unknown>> | null)?.then === 'function'
  );
}

/** For a callback that is never awaited: on an async source, a promise from it is an error. */
export function immediate<F extends ((...args: never[]) => unknown) | undefined>(
  name: string,
  param: string,
  fn: F,
  source: Pick<Cursor<unknown>, 'isAsync'>,
): F {
  if (!fn || !source.isAsync) return fn;
  const checked = (...args: never[]): unknown => {
    const result = fn(...args);
    if (!isThenable(result)) return result;
    result.then(undefined, () => undefined);
    throw new TypeError(`${name}: ${param} must not return a promise; await it in a map first`);
  };
  return checked as F;
}

/** Hands out an item a second time, once the promise that a callback made of it has settled. */
class ReplayCursor<T> extends Stage<T> {
  private readonly call = new Task<unknown>();
  private item: Pulled<T> | undefined;
  private isReplaying = false;

  pull(): Pulled<T> {
    if (!this.isReplaying) return (this.item = this.source.pull());
    return this.call.isRunning ? this.call.wait() : (this.item as T);
  }

  /** Gives `WAIT` for a promise, and its outcome when called again for the same item. */
  awaiting<A extends unknown[]>(fn: (...args: A) => unknown): (...args: A) => unknown {
    return (...args) => {
      if (this.isReplaying) {
        this.isReplaying = false;
        return this.call.poll();
      }
      const result = fn(...args);
      if (!isThenable(result)) return result;
      this.isReplaying = true;
      return this.call.start(result).wait();
    };
  }

  protected override release(): Closing {
    this.call.wake();
    return super.release();
  }
}

/**
 * A stage whose callback is awaited on async sources. There `fn` may give `WAIT`: hand it on
 * without changing any state, and the next pull repeats the item and gets the real result.
 */
export abstract class CallbackStage<In, Out, A extends unknown[] = [In, number]> extends Stage<
  In,
  Out
> {
  /** Call it unbound (`const { fn } = this`), or users would see the cursor as `this`. */
  readonly fn: (...args: A) => unknown;
  index = 0;

  constructor(source: Cursor<In>, fn: (...args: A) => unknown) {
    const replay = source.isAsync ? new ReplayCursor(source) : undefined;
    super(replay ?? source);
    this.fn = replay ? replay.awaiting(fn) : fn;
  }
}
