import { onAbort } from '../engine/on-abort.ts';
import { blockFor, Clock, startTimer } from '../engine/timer.ts';
import { unlessAborted } from '../engine/unless-aborted.ts';
import { badArgument } from '../errors/checks.ts';
import type { ErrorMatcher } from '../errors/error-match.ts';
import { isThenable } from '../errors/is-thenable.ts';
import { sleep } from '../operators/async/sleep.ts';
import { optionalTest } from './intercept.ts';
import { checkRetryOptions, type RetryOptions } from './retry-options.ts';
import { signalIn, withSignalArgument } from './signal-argument.ts';
import {
  type AnyFunction,
  type Callable,
  type Member,
  refuseGenerator,
  wrapOrDecorate,
  type Wrapper,
} from './wrapper.ts';

export type { Retried, RetryInfo, RetryOptions } from './retry-options.ts';

const DEFAULT_DELAY = 100;
const DEFAULT_MAX_DELAY = 30_000;

/** One call of the wrapped function, over all its attempts. */
interface Run {
  readonly call: () => unknown;
  readonly lastArgument: unknown;
  /** The time until the `timeout`. */
  readonly timeLeft: () => number;
  attempt: number;
  /** The error of the latest attempt that ran out of time, which is retried whatever `errors` says. */
  expired?: unknown;
  /** Aborts the latest attempt's signal. */
  controller?: AbortController;
  lastError?: unknown;
}

function block(ms: number, error: unknown): void {
  try {
    blockFor(ms);
  } catch {
    throw new TypeError('retry: this thread cannot wait, so fn must be async', { cause: error });
  }
}

function hasCode(error: unknown, code: string): boolean {
  const chain = new Set([error as { code?: unknown; cause?: never } | null | undefined]);
  for (const link of chain) {
    if (link?.code === code) return true;
    chain.add(link?.cause);
  }
  return false;
}

function throughCauses(matcher: ErrorMatcher | undefined): ErrorMatcher | undefined {
  if (typeof matcher === 'string') return (error: unknown) => hasCode(error, matcher);
  return Array.isArray(matcher) ? (matcher.map(throughCauses) as ErrorMatcher) : matcher;
}

function countdown(ms: number): () => number {
  if (ms === Infinity) return () => ms;
  const clock = new Clock();
  const deadline = clock.now() + ms;
  return () => deadline - clock.now();
}

/** Gives the wait after an attempt, which starts from `usual` if the options name no delay. */
function schedule(
  options: RetryOptions,
): (error: unknown, attempt: number, usual: number) => number {
  const { delay, backoff = 2, jitter = 0, random = Math.random, maxDelay } = options;
  return (error, attempt, usual) => {
    const chosen: unknown = typeof delay === 'function' ? delay(error, attempt) : undefined;
    if (chosen !== undefined) {
      if (Number.isFinite(chosen))
        return Math.min(Math.max(chosen as number, 0), maxDelay ?? Infinity);
      const mistake = badArgument('retry', 'the result of delay', 'a finite number', chosen);
      throw Object.assign(mistake, { cause: error });
    }
    const first = typeof delay === 'number' ? delay : usual;
    const longest = maxDelay ?? Math.max(DEFAULT_MAX_DELAY, first);
    const full = first && Math.min(first * backoff ** (attempt - 1), longest);
    return jitter > 0 ? full * (1 - jitter * random()) : full;
  };
}

function retrier(options: RetryOptions = {}): (fn: Callable) => Callable {
  checkRetryOptions(options);
  const { attempts = 3, timeout = Infinity, attemptTimeout = Infinity, signal, onRetry } = options;
  const matches = optionalTest('retry', throughCauses(options.errors));
  const waitFor = schedule(options);

  function timeoutError({ lastError }: Run): DOMException {
    const error = new DOMException(`retry: no success within ${timeout} ms`, 'TimeoutError');
    return Object.assign(error, { cause: lastError });
  }

  /** Gives the next wait, or throws if there is to be no next attempt. */
  function waitAfter(run: Run, error: unknown, usual: number): number {
    signal?.throwIfAborted();
    if (run.attempt >= attempts || !(matches(error) || (run.expired && error === run.expired)))
      throw error;
    signalIn(run.lastArgument)?.throwIfAborted();
    run.lastError = error;
    const wait = waitFor(error, run.attempt, usual);
    if (wait >= run.timeLeft()) throw timeoutError(run);
    return wait;
  }

  /** `limit` ends an attempt too. The caller's own signal is the function's to heed in one. */
  async function goOnAsync(
    run: Run,
    first: unknown,
    limit: AbortSignal | undefined,
  ): Promise<unknown> {
    for (let pending = (): unknown => first; ; pending = run.call, run.attempt++) {
      try {
        return await unlessAborted(pending(), limit);
      } catch (error) {
        if (limit?.aborted) run.controller?.abort(limit.reason);
        limit?.throwIfAborted();
        const delay = waitAfter(run, error, DEFAULT_DELAY);
        await untilAborted([limit, signalIn(run.lastArgument)], async ({ signal }) => {
          await unlessAborted(onRetry?.(error, { attempt: run.attempt, delay }), signal);
          await sleep(delay, { signal });
        });
      }
    }
  }

  function goOnInTime(run: Run, first: unknown): Promise<unknown> {
    if (timeout === Infinity) return goOnAsync(run, first, signal);
    return untilAborted([signal], (limit) => {
      const cancel = startTimer(run.timeLeft(), () => limit.abort(timeoutError(run)));
      return goOnAsync(run, first, limit.signal).finally(cancel);
    });
  }

  /** Gives up on an attempt that runs out of time, whether or not it heeds its signal. */
  function timed(run: Run, attempt: (signal: AbortSignal) => unknown): unknown {
    const controller = (run.controller = new AbortController());
    const result = attempt(controller.signal);
    if (!isThenable(result)) return result;
    const cancel = startTimer(attemptTimeout, () => {
      run.expired = new DOMException(
        `retry: the attempt took more than ${attemptTimeout} ms`,
        'TimeoutError',
      );
      controller.abort(run.expired);
    });
    return unlessAborted(result, controller.signal)
      .catch((error: unknown) => {
        // Its own listener may have turned the abort into another error.
        throw controller.signal.aborted ? controller.signal.reason : error;
      })
      .finally(cancel);
  }

  return (fn) => {
    refuseGenerator('retry', fn);
    return function (...args) {
      const call = (): unknown =>
        attemptTimeout === Infinity
          ? fn.apply(this, args)
          : timed(run, (own) => fn.apply(this, withSignalArgument(args, own)));
      const run: Run = {
        call,
        lastArgument: args.at(-1),
        timeLeft: countdown(timeout),
        attempt: 1,
      };
      for (; ; run.attempt++) {
        signal?.throwIfAborted();
        try {
          const result = call();
          return isThenable(result) ? goOnInTime(run, result) : result;
        } catch (error) {
          const delay = waitAfter(run, error, 0);
          onRetry?.(error, { attempt: run.attempt, delay });
          if (delay > 0 && !signal?.aborted) block(delay, error);
        }
      }
    };
  };
}

/** Runs `work` with a controller that aborts with any of the signals. */
async function untilAborted<T>(
  signals: (AbortSignal | undefined)[],
  work: (controller: AbortController) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  const listeners = signals.map((signal) => {
    if (signal?.aborted) controller.abort(signal.reason);
    return signal && onAbort(signal, () => controller.abort(signal.reason));
  });
  try {
    return await work(controller);
  } finally {
    for (const stopListening of listeners) stopListening?.();
  }
}

/**
 * Wraps a function so that a call that fails is made again, after waits that grow. When the attempts
 * are used up, the last error is thrown as it is. A sync function stays sync, so a `delay` given for
 * one blocks the thread. Without `fn` it is a decorator.
 *
 * If a call's last argument is an `AbortSignal`, or has one as its `signal`, no attempt follows an
 * abort. So `mapConcurrent(retry(fn))` stops with its pipeline.
 *
 * Memory: O(1).
 *
 * @throws The last error; a signal's `reason`; past `timeout`, a `DOMException` named
 * `TimeoutError` whose `cause` is the last error.
 *
 * @tasks exponential backoff, try again on failure, retry failed requests, flaky calls
 *
 * @example
 * ```ts
 * import { retry } from 'iterloom/functions';
 *
 * let calls = 0;
 * async function connect(host: string) {
 *   if (++calls < 3) throw Object.assign(new Error('busy'), { code: 'EBUSY' });
 *   return `${host} on attempt ${calls}`;
 * }
 * const patiently = retry(connect, { attempts: 5, errors: 'EBUSY', delay: 5, jitter: 0.5 });
 * await patiently('db'); // => 'db on attempt 3'
 * ```
 */
export function retry<F extends AnyFunction, const M extends ErrorMatcher = ErrorMatcher>(
  fn: F,
  options?: RetryOptions<M> | Member,
): F;
export function retry<const M extends ErrorMatcher = ErrorMatcher>(
  options?: RetryOptions<M>,
): Wrapper;
export function retry(...args: unknown[]): unknown {
  return wrapOrDecorate('retry', args, typeof args[0] === 'function' || args.length > 1, retrier);
}
