import { checkOptionalSignal } from '../errors/check-signal.ts';
import {
  badArgument,
  checkDuration,
  checkLimit,
  checkNumber,
  checkOptionalFunction,
  checkOptions,
} from '../errors/checks.ts';
import type { ErrorMatcher } from '../errors/error-match.ts';
import type { Matched } from './catch-error.ts';

/** A failed attempt that is about to be repeated. */
export interface RetryInfo {
  /** The number of the attempt, from 1. */
  attempt: number;
  /** The wait before the next, in milliseconds. */
  delay: number;
}

/** The type of the errors that `retry` repeats for the matcher `M`. A code may be a cause's. */
export type Retried<M> = ErrorMatcher extends M
  ? unknown
  : M extends readonly (infer One)[]
    ? Retried<One>
    : M extends string
      ? Error & { code?: string }
      : Matched<M>;

/** The options of `retry`. Times are in milliseconds. */
export interface RetryOptions<M extends ErrorMatcher = ErrorMatcher> {
  /** The most calls to make, the first included. The default is 3, and `Infinity` is allowed. */
  attempts?: number | undefined;
  /**
   * Which errors are worth another attempt. The default is all. A code also matches an error that
   * has it in its chain of causes, which is where `fetch` puts `ECONNRESET`.
   */
  errors?: M | undefined;
  /**
   * The first wait. The default is 100 after a rejection, and 0 after a sync throw. A function gives
   * each wait as it is to be, without `backoff` or `jitter`, or `undefined` for the usual one.
   */
  delay?: number | ((error: Retried<M>, attempt: number) => number | undefined) | undefined;
  /** What each wait is multiplied by for the next. The default is 2. */
  backoff?: number | undefined;
  /** The longest wait. The default is 30,000, or `delay` if that is longer. */
  maxDelay?: number | undefined;
  /** The greatest share of a wait, from 0 to 1, to take off at random. The default is 0. */
  jitter?: number | undefined;
  /** The source of the jitter. The default is `Math.random`. */
  random?: (() => number) | undefined;
  /**
   * The most time for all attempts and waits together. It ends an async attempt that is running,
   * and a wait that would pass it is not begun. By default there is no limit.
   */
  timeout?: number | undefined;
  /**
   * The milliseconds that one attempt may take. The signal in its last argument is then aborted, and
   * the next attempt follows. If the last argument has no signal, `{ signal }` is added after it.
   */
  attemptTimeout?: number | undefined;
  /** Ends the call with the signal's reason, even in a wait or an attempt. */
  signal?: AbortSignal | undefined;
  /** Called before each wait. It is awaited if the function is async; its error ends the call. */
  onRetry?: ((error: Retried<M>, info: RetryInfo) => unknown) | undefined;
}

export function checkRetryOptions(options: RetryOptions): void {
  checkOptions('retry', options);
  const { attempts = 1, delay = 0, backoff = 1, maxDelay = 0, jitter = 0, timeout = 0 } = options;
  checkLimit('retry', 'attempts', attempts, 1);
  if (typeof delay !== 'function') checkNumber('retry', 'delay', delay, 0);
  checkNumber('retry', 'backoff', backoff, 1);
  checkDuration('retry', 'maxDelay', maxDelay);
  checkNumber('retry', 'jitter', jitter, 0);
  if (jitter > 1) throw badArgument('retry', 'jitter', 'at most 1', jitter, RangeError);
  checkDuration('retry', 'timeout', timeout);
  checkDuration('retry', 'attemptTimeout', options.attemptTimeout ?? 0);
  checkOptionalFunction('retry', 'random', options.random);
  checkOptionalFunction('retry', 'onRetry', options.onRetry);
  checkOptionalSignal('retry', options.signal);
}
