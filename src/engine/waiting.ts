import { WAIT } from './signals.ts';

let current: Waker | undefined;

/**
 * Whether a driver, or another reader that can be woken, is pulling somewhere up the call stack.
 */
export const isPolling = (): boolean => current !== undefined;

/**
 * Whoever pulls and can be told to pull again: a driver, or a stage that reads by
 * itself. It resumes in the async context in which it began to wait, whoever wakes it, because a
 * promise's callback runs in the context that attached it.
 */
export class Waker {
  /** Pulls again. Calling it needlessly must be harmless. */
  resume: () => void;
  /** Counts the requests that it has served, each of which may have come from another context. */
  turn = 0;
  /** Set while it waits. */
  ring: (() => void) | undefined;

  constructor(resume: () => void) {
    this.resume = resume;
  }

  /** Runs `step` so that whatever makes it wait will wake this. */
  poll<T>(step: () => T): T {
    const outer = current;
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    current = this;
    try {
      return step();
    } finally {
      current = outer;
    }
  }

  /** Begins to wait, in the context of the moment. */
  arm(): this {
    if (!this.ring) void new Promise<void>((ring) => (this.ring = ring)).then(this.resume);
    return this;
  }

  wake(): void {
    this.ring?.();
    this.ring = undefined;
  }

  /** Ends its turn and stops waiting, so that a silent source does not keep a pipeline that has gone. */
  leave(): void {
    this.ring = undefined;
    this.turn++;
  }
}

/** Those who are waiting for one thing. Every `WAIT` starts here. */
export class Waiters {
  #wakers: Waker[] = [];
  #sweepAt = 0;

  /** Remembers the reader that is pulling, to wake it later, and returns `WAIT` for it. */
  wait(waker = current): typeof WAIT {
    if (waker && this.#wakers.push(waker.arm()) > this.#sweepAt + 4) {
      this.#wakers = [...new Set(this.#wakers)].filter(({ ring }) => ring);
      this.#sweepAt = 2 * this.#wakers.length;
    }
    return WAIT;
  }

  /** Resumes them in the order they came, once the running code has returned. */
  wake(): void {
    for (let i = 0; i < this.#wakers.length; i++) this.#wakers[i].wake();
    while (this.#wakers.length > 0) this.#wakers.pop();
  }
}

/** A promise that a cursor can poll. It can be started again once it has settled. */
export class Task<T> extends Waiters {
  isRunning: boolean | undefined;
  /** The promise's callback is in the context of whoever started it, and resumes them directly. */
  #starter: Waker | undefined;
  #turn: number | undefined;
  #failed: boolean | undefined;
  #outcome: unknown;

  readonly #settle = (outcome: unknown, failed?: boolean): void => {
    this.isRunning = false;
    this.#outcome = outcome;
    this.#failed = failed;
    super.wake();
    if (this.#starter?.turn === this.#turn) this.#starter?.resume();
  };

  readonly #reject = (error: unknown): void => this.#settle(error, true);

  start(work: T | PromiseLike<T>): this {
    Promise.resolve(work).then(this.#settle, this.#reject);
    this.isRunning = true;
    this.#starter = current;
    this.#turn = current?.turn;
    return this;
  }

  override wait(): typeof WAIT {
    return current === this.#starter && current?.turn === this.#turn ? WAIT : super.wait();
  }

  override wake(): void {
    super.wait(this.#starter);
    super.wake();
  }

  /** Gives `WAIT`, then the value; or throws the rejection. */
  poll(): T | typeof WAIT {
    if (this.isRunning) return this.wait();
    if (this.#failed) throw this.#outcome;
    return this.#outcome as T;
  }
}
