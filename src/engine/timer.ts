import { Waiters } from './waiting.ts';

/** `setTimeout` fires at once when it is given more than this. */
export const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** The timer and the clock from before any test faked them. */
export const REAL_TIME: {
  setTimeout: (callback: () => void) => unknown;
  performance: { now(): number };
} = { setTimeout, performance };

/** How much sooner than the clock says a real timer can fire. */
const EARLY_MS = 2;

/** Tells the time, in agreement with the timers even where a test has faked only those. */
export class Clock {
  /** All the tools that fake timers can fake `Date`, but node:test leaves `performance` alone. */
  private readonly isFaked = setTimeout !== REAL_TIME.setTimeout;
  private skew = 0;

  now(): number {
    return (this.isFaked ? Date.now() : performance.now()) + this.skew;
  }

  /** Notes that a timer set for `time` has fired. */
  reach(time: number): void {
    const left = time - this.now();
    if (left > (this.isFaked ? 0 : EARLY_MS)) this.skew += left;
  }
}

/** Calls `ring` after a delay of any length. Returns the function that cancels it. */
export function startTimer(ms: number, ring: () => void): () => void {
  let timer: ReturnType<typeof setTimeout>;
  const wait = (left: number): void => {
    timer =
      left > LONGEST_TIMER_MS
        ? setTimeout(wait, LONGEST_TIMER_MS, left - LONGEST_TIMER_MS)
        : setTimeout(ring, Math.ceil(Math.max(left, 0)));
  };
  wait(ms);
  return () => clearTimeout(timer);
}

/** Waiters that a timer can wake too. */
export class Alarm extends Waiters {
  hasRung = false;
  private cancel: (() => void) | undefined = undefined;

  /** Starts the timer, unless it has been started since the last `clear()`. */
  set(ms: number): this {
    this.cancel ??= startTimer(ms, () => {
      this.hasRung = true;
      this.wake();
    });
    return this;
  }

  clear(): void {
    this.cancel?.();
    this.cancel = undefined;
    this.hasRung = false;
  }
}

/** Stops the thread. A browser's main thread does not allow that, and throws. */
export function blockFor(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}
