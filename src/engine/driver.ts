import type { Cursor } from './cursor.ts';
import { WAIT } from './signals.ts';
import { Waker } from './waiting.ts';

/** Work on a cursor that can be tried again each time it gives `WAIT`. */
export type Step<R> = () => R | typeof WAIT;

/** Starts a request that was queued behind an earlier one. */
type Queued = (() => void) & { next?: Queued };

/** Runs a step on a sync cursor, which gives `WAIT` only as a pause for fusion to step in. */
export function runSync<R>(cursor: Cursor<unknown>, step: Step<R>): R {
  try {
    for (;;) {
      const answer = step();
      if (answer !== WAIT) return answer;
    }
  } catch (error) {
    void closeQuietly(cursor);
    throw error;
  }
}

/** Closes a cursor because of an error, which a failure to close must not hide. */
export function closeQuietly(cursor: Pick<Cursor<unknown>, 'close'>): Promise<unknown> | undefined {
  try {
    return (cursor.close() as Promise<unknown> | undefined)?.catch(() => undefined);
  } catch {
    return undefined;
  }
}

/** Answers requests to an async cursor, in the order they were made, each in its own context. */
export class Driver {
  /** The step of the request that is being answered, if there is one. */
  step: Step<unknown> | undefined;
  #resolve!: (answer: never) => void;
  #queue: Queued | undefined;
  #last: Queued | undefined;
  #isWaiting = false;
  readonly #cursor: Cursor<unknown>;

  constructor(cursor: Cursor<unknown>) {
    this.#cursor = cursor;
  }

  request<R>(step: Step<R>): Promise<R> {
    return new Promise<R>((resolve) => {
      if (!this.step) return this.#begin(step, resolve);
      void new Promise<void>((admit: Queued) => {
        if (this.#queue) (this.#last as Queued).next = admit;
        else this.#queue = admit;
        this.#last = admit;
      }).then(() => this.#begin(step, resolve));
    });
  }

  #begin(step: Step<unknown>, resolve: (answer: never) => void): void {
    this.step = step;
    this.#resolve = resolve;
    this.#isWaiting = true;
    this.resume();
  }

  readonly resume = (): void => {
    if (!this.#isWaiting) return;
    this.#isWaiting = false;
    try {
      const answer = this.#waker.poll(this.step as Step<unknown>);
      if (answer === WAIT) this.#isWaiting = true;
      else {
        this.#resolve(answer as never);
        this.#advance();
      }
    } catch (error) {
      this.#resolve(this.#fail(error) as never);
    }
  };

  readonly #waker = new Waker(this.resume);

  #advance(): void {
    this.#waker.leave();
    if (this.#queue) this.#queue();
    else this.step = undefined;
    this.#queue = this.#queue?.next;
  }

  async #fail(error: unknown): Promise<never> {
    // Two microtasks later the caller is awaiting this promise, so a stack trace that is taken then
    // includes the caller's frame.
    await Promise.resolve(await closeQuietly(this.#cursor));
    try {
      const callers = (new Error().stack as string).replace(/.*\n.*/, '');
      const thrown = error as { stack: string };
      if (!thrown.stack.includes(callers)) thrown.stack += callers;
    } catch {
      // What was thrown has no stack, or is frozen.
    }
    void Promise.resolve().then(() => this.#advance());
    throw error;
  }
}
