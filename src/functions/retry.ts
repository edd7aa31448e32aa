import { blockFor } from '../engine/timer.ts';
import { unlessAborted } from '../engine/unless-aborted.ts';
import { checkOptionalSignal } from '../errors/check-signal.ts';
import {
  badArgument,
  checkLimit,
  checkNumber,
  checkOptionalFunction,
  checkOptions,
} from '../errors/checks.ts';
import type { ErrorMatcher } from '../errors/error-match.ts';
import { isThenable } from '../errors/is-thenable.ts';
import { sleep } from '../operators/async/sleep.ts';
import { optionalTest } from './intercept.ts';
import {
  type AnyFunction,
  type Callable,
  type Member,
  refuseGenerator,
  wrapOrDecorate,
  type Wrapper,
} from './wrapper.ts';

/** A failed attempt that is about to be repeated. */
export interface RetryInfo {
  /** The number of the attempt, from 1. */
  attempt: number;
  /** The wait before the next, in milliseconds. */
  delay: number;
}

/** The options of `retry`. Times are in milliseconds. */
export interface RetryOptions {
  /** The most calls to make, the first included. The default is 3, and `Infinity` is allowed. */
  attempts?: number | undefined;
  /** Which errors are worth another attempt. The default is all. */
  errors?: ErrorMatcher | undefined;
  /** The first wait. The default is 100 after a rejection, and 0 after a sync throw. */
  delay?: number | undefined;
  /** What each wait is multiplied by for the next. The default is 2. */
  backoff?: number | undefined;
  /** The longest wait. The default is 30,000, or `delay` if that is longer. */
  maxDelay?: number | undefined;
  /** The greatest share of a wait, from 0 to 1, to take off at random. The default is 0. */
  jitter?: number | undefined;
  /** The source of the jitter. The default is `Math.random`. */
  random?: (() => number) | undefined;
  /** Ends the call with the signal's reason, even in a wait or an attempt. */
  signal?: AbortSignal | undefined;
  /** Called before each wait. It is awaited if the function is async; its error ends the call. */
  onRetry?: ((error: unknown, info: RetryInfo) => unknown) | undefined;
}

const DEFAULT_DELAY = 100;

function block(ms: number, error: unknown): void {
  try {
    blockFor(ms);
  } catch {
    throw new TypeError('retry: this thread cannot wait, so fn must be async', { cause: error });
  }
}

function checkRetryOptions(options: RetryOptions): void {
  checkOptions('retry', options);
  const { attempts = 1, delay = 0, backoff = 1, maxDelay = 0, jitter = 0, signal } = options;
  checkLimit('retry', 'attempts', attempts, 1);
  checkNumber('retry', 'delay', delay, 0);
  checkNumber('retry', 'backoff', backoff, 1);
  if (maxDelay !== Infinity) checkNumber('retry', 'maxDelay', maxDelay, 0);
  checkNumber('retry', 'jitter', jitter, 0);
  if (jitter > 1) throw badArgument('retry', 'jitter', 'at most 1', jitter, RangeError);
  checkOptionalFunction('retry', 'random', options.random);
  checkOptionalFunction('retry', 'onRetry', options.onRetry);
  checkOptionalSignal('retry', signal);
}

function retrier(options: RetryOptions = {}): (fn: Callable) => Callable {
  checkRetryOptions(options);
  const { attempts = 3, delay, backoff = 2, jitter = 0, random = Math.random } = options;
  const { maxDelay = Math.max(30_000, delay ?? 0), signal, onRetry } = options;
  const matches = optionalTest('retry', options.errors);

  /** Gives the next wait, or throws if there is to be no next attempt. */
  function waitAfter(error: unknown, attempt: number, first: number): number {
    signal?.throwIfAborted();
    if (attempt >= attempts || !matches(error)) throw error;
    const full = first && Math.min(first * backoff ** (attempt - 1), maxDelay);
    return jitter > 0 ? full * (1 - jitter * random()) : full;
  }

  async function goOnAsync(call: () => unknown, first: unknown, attempt: number): Promise<unknown> {
    for (let pending = (): unknown => first; ; pending = call, attempt++) {
      try {
        return await unlessAborted(pending(), signal);
      } catch (error) {
        const wait = waitAfter(error, attempt, delay ?? DEFAULT_DELAY);
        await unlessAborted(onRetry?.(error, { attempt, delay: wait }), signal);
        await sleep(wait, { signal });
      }
    }
  }

  return (fn) => {
    refuseGenerator('retry', fn);
    return function (...args) {
      const call = (): unknown => fn.apply(this, args);
      for (let attempt = 1; ; attempt++) {
        signal?.throwIfAborted();
        try {
          const result = call();
          return isThenable(result) ? goOnAsync(call, result, attempt) : result;
        } catch (error) {
          const wait = waitAfter(error, attempt, delay ?? 0);
          onRetry?.(error, { attempt, delay: wait });
          if (wait > 0 && !signal?.aborted) block(wait, error);
        }
      }
    };
  };
}

/**
 * Wraps a function so that a call that fails is made again, after waits that grow. When the attempts
 * are used up, the last error is thrown as it is. A sync function stays sync, so a `delay` given for
 * one blocks the thread. Without `fn` it is a decorator.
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
export function retry<F extends AnyFunction>(fn: F, options?: RetryOptions | Member): F;
export function retry(options?: RetryOptions): Wrapper;
export function retry(...args: unknown[]): unknown {
  return wrapOrDecorate('retry', args, typeof args[0] === 'function' || args.length > 1, retrier);
}
