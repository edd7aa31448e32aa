import { Ring } from '../engine/buffers/ring.ts';
import { onAbort } from '../engine/on-abort.ts';
import { Clock, startTimer } from '../engine/timer.ts';
import { checkOptionalSignal } from '../errors/check-signal.ts';
import {
  badArgument,
  checkFunction,
  checkInteger,
  checkLimit,
  checkNumber,
  checkOptions,
} from '../errors/checks.ts';
import { signalIn } from './signal-argument.ts';

/** Options of {@link limiter}. */
export interface LimiterOptions {
  /** How many calls may run at once. By default any number may. */
  concurrency?: number | undefined;
  /** No span of `per` milliseconds sees more than `count` calls start. */
  rate?: { count: number; per: number } | undefined;
}

/** A limit that any number of callers share. */
export interface Limiter {
  /** How many calls are running. */
  readonly active: number;
  /** How many calls wait for their turn. */
  readonly waiting: number;
  /** Calls `fn` when its turn comes. If `signal` is aborted before that, it rejects at once. */
  run<R>(fn: () => R, options?: { signal?: AbortSignal | undefined }): Promise<Awaited<R>>;
  /** Gives `fn` under the limit. A signal in a call's last argument withdraws that call. */
  wrap<This, A extends unknown[], R>(
    fn: (this: This, ...args: A) => R,
  ): (this: This, ...args: A) => Promise<Awaited<R>>;
  /** Starts no call for the next `ms` milliseconds, as a `Retry-After` header asks. */
  pause(ms: number): void;
}

interface Waiter {
  /** Undefined once the caller has left. */
  admit: (() => void) | undefined;
}

class Gate {
  active = 0;
  waiting = 0;
  private readonly concurrency: number;
  private readonly rate: LimiterOptions['rate'];
  private readonly clock = new Clock();
  private queue = new Ring<Waiter>();
  /** When the calls of the last `per` milliseconds started. */
  private readonly starts = new Ring<number>();
  /** Calls that have been admitted, and that start in a moment. */
  private starting = 0;
  private pausedUntil = -Infinity;
  private cancelTimer: (() => void) | undefined = undefined;

  constructor(concurrency: number, rate: LimiterOptions['rate']) {
    this.concurrency = concurrency;
    this.rate = rate;
  }

  enter(fn: () => unknown, signal: AbortSignal | undefined): Promise<unknown> {
    if (signal?.aborted) return Promise.reject(signal.reason as Error);
    if (
      this.waiting + this.starting === 0 &&
      this.active < this.concurrency &&
      this.delay() === 0
    ) {
      this.reserve();
      return this.start(fn, undefined);
    }
    // A reaction runs in the async context of whoever added it, and not of the call that made room.
    return this.turn(signal).then(() => this.start(fn, signal));
  }

  pause(ms: number): void {
    this.pausedUntil = Math.max(this.pausedUntil, this.clock.now() + ms);
  }

  private turn(signal: AbortSignal | undefined): Promise<void> {
    return new Promise((resolve, reject) => {
      const waiter: Waiter = { admit: resolve };
      if (signal) {
        const stopListening = onAbort(signal, () => {
          stopListening();
          this.withdraw(waiter);
          reject(signal.reason as Error);
        });
        waiter.admit = () => resolve(stopListening());
      }
      this.queue.push(waiter);
      if (++this.waiting === 1) this.admit();
    });
  }

  private withdraw(waiter: Waiter): void {
    waiter.admit = undefined;
    if (--this.waiting === 0) this.clearTimer();
    if (this.queue.length <= 2 * this.waiting) return;
    const { queue } = this;
    this.queue = new Ring();
    while (queue.length > 0) {
      const other = queue.shift();
      if (other.admit) this.queue.push(other);
    }
  }

  private reserve(): void {
    this.active++;
    this.starting++;
  }

  private start(fn: () => unknown, signal: AbortSignal | undefined): Promise<unknown> {
    let result: Promise<unknown>;
    try {
      signal?.throwIfAborted();
      result = Promise.resolve(fn());
    } catch (error) {
      result = Promise.reject(error as Error);
    }
    this.starting--;
    // The time is taken afterwards, so that no clock that `fn` reads can see two starts too close.
    if (this.rate) {
      this.starts.push(this.clock.now());
      this.admit();
    }
    result.then(this.leave, this.leave);
    // A promise of its own, so that a rejection which the caller ignores is still reported.
    return result.then();
  }

  private readonly leave = (): void => {
    this.active--;
    this.admit();
  };

  /** How long the next call must wait. It is Infinity while that depends on calls that are starting. */
  private delay(): number {
    const { rate, starts } = this;
    if (!rate && this.pausedUntil === -Infinity) return 0;
    const now = this.clock.now();
    const pause = Math.max(this.pausedUntil - now, 0);
    if (!rate) return pause;
    while (starts.length > 0 && starts.get(0) + rate.per <= now) starts.shift();
    if (starts.length + this.starting < rate.count) return pause;
    return starts.length > 0 ? Math.max(starts.get(0) + rate.per - now, pause) : Infinity;
  }

  private admit(): void {
    while (this.waiting > 0 && this.active < this.concurrency && !this.cancelTimer) {
      const delay = this.delay();
      if (delay === Infinity) return;
      if (delay > 0) return this.admitAfter(delay);
      const { admit } = this.queue.shift();
      if (!admit) continue;
      this.waiting--;
      this.reserve();
      admit();
    }
  }

  private admitAfter(ms: number): void {
    const due = this.clock.now() + ms;
    this.cancelTimer = startTimer(ms, () => {
      this.cancelTimer = undefined;
      this.clock.reach(due);
      this.admit();
    });
  }

  private clearTimer(): void {
    this.cancelTimer?.();
    this.cancelTimer = undefined;
  }
}

function checkedRate(rate: unknown): LimiterOptions['rate'] {
  if (rate === undefined) return undefined;
  if (typeof rate !== 'object' || rate === null)
    throw badArgument('limiter', 'rate', '{ count, per }', rate);
  const { count, per } = rate as { count: number; per: number };
  checkInteger('limiter', 'rate.count', count, 1);
  checkNumber('limiter', 'rate.per', per, 0);
  return { count, per };
}

/**
 * Makes a limit on concurrency and rate that pipelines, retries and single calls can share. Calls
 * start in order, each in its caller's async context. An idle limiter holds no timer.
 *
 * Wrap the function first and retry that, so that each attempt counts.
 *
 * Memory: the calls that wait, and `rate.count` times.
 *
 * @tasks throttle API calls, limit concurrency, semaphore, rate limiting, requests per second, too
 * many requests 429, mutex, task queue
 *
 * @example
 * ```ts
 * import { seq } from 'iterloom';
 * import { limiter, retry } from 'iterloom/functions';
 *
 * const api = limiter({ concurrency: 4, rate: { count: 20, per: 1000 } });
 * const get = retry(api.wrap(async (id: number) => `user ${id}`));
 * await seq([1, 2]).mapConcurrent(get, { concurrency: 8 }).toArray(); // => ['user 1', 'user 2']
 * ```
 */
export function limiter(options: LimiterOptions = {}): Limiter {
  checkOptions('limiter', options);
  const { concurrency = Infinity } = options;
  checkLimit('limiter', 'concurrency', concurrency, 1);
  const gate = new Gate(concurrency, checkedRate(options.rate));
  return {
    get active() {
      return gate.active;
    },
    get waiting() {
      return gate.waiting;
    },
    run<R>(fn: () => R, settings?: { signal?: AbortSignal | undefined }) {
      checkFunction('limiter', 'fn', fn);
      checkOptionalSignal('limiter', settings?.signal);
      return gate.enter(fn, settings?.signal) as Promise<Awaited<R>>;
    },
    wrap<This, A extends unknown[], R>(fn: (this: This, ...args: A) => R) {
      checkFunction('limiter', 'fn', fn);
      return function (this: This, ...args: A) {
        return gate.enter(() => fn.apply(this, args), signalIn(args.at(-1))) as Promise<Awaited<R>>;
      };
    },
    pause(ms) {
      checkNumber('limiter', 'ms', ms);
      gate.pause(ms);
    },
  };
}
