import { WAIT } from './signals.ts';

/** Tells a driver to pull again. Calling it needlessly is harmless. */
export type Waker = () => void;

let currentWaker: Waker | undefined;

/** Runs `step` so that whatever makes it wait will call `waker`. */
export function poll<T>(step: () => T, waker: Waker): T {
  const outer = currentWaker;
  currentWaker = waker;
  try {
    return step();
  } finally {
    currentWaker = outer;
  }
}

/** The drivers that are waiting for one thing. Every `WAIT` starts here. */
export class Waiters {
  private first: Waker | undefined = undefined;
  private others: Set<Waker | undefined> | undefined = undefined;

  /** Notes the driver that is pulling, and gives the signal to return to it. */
  wait(): typeof WAIT {
    this.first ??= currentWaker;
    if (this.first !== currentWaker) (this.others ??= new Set()).add(currentWaker);
    return WAIT;
  }

  /** Resumes the drivers on this stack: for promise and timer callbacks only. */
  wakeNow(): void {
    const { first, others } = this;
    this.first = this.others = undefined;
    first?.();
    others?.forEach((waker) => waker?.());
  }

  /** Resumes the drivers once the running code has returned. */
  wake(): void {
    if (this.first) queueMicrotask(() => this.wakeNow());
  }
}

/** A promise that a cursor can poll. It can be started again once it has settled. */
export class Task<T> extends Waiters {
  isRunning = false;
  private failed = false;
  private outcome: unknown = undefined;
  private readonly fulfil = (value: unknown): void => this.settle(value, false);
  private readonly reject = (error: unknown): void => this.settle(error, true);

  start(work: T | PromiseLike<T>): this {
    Promise.resolve(work).then(this.fulfil, this.reject);
    this.isRunning = true;
    return this;
  }

  /** Gives `WAIT`, then the value; or throws the rejection. */
  poll(): T | typeof WAIT {
    if (this.isRunning) return this.wait();
    if (this.failed) throw this.outcome;
    return this.outcome as T;
  }

  private settle(outcome: unknown, failed: boolean): void {
    this.isRunning = false;
    this.outcome = outcome;
    this.failed = failed;
    this.wakeNow();
  }
}
