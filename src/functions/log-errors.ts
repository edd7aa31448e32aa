import { checkFunction, checkOptions } from '../errors/checks.ts';
import type { ErrorMatcher } from '../errors/error-match.ts';
import { intercept, optionalTest, settle } from './intercept.ts';
import { type AnyFunction, type Member, wrapOrDecorate, type Wrapper } from './wrapper.ts';

/** The call in which an error happened. */
export interface FailedCall {
  /** The function's name, which is empty if it has none. */
  name: string;
  args: unknown[];
}

/** The options of `logErrors`. */
export interface LogErrorsOptions {
  /** Which errors to log. The default is all. */
  errors?: ErrorMatcher | undefined;
  /** Writes the log, and is not awaited. The default is `console.error`, without the arguments. */
  onError?: ((error: unknown, call: FailedCall) => unknown) | undefined;
}

function logToConsole(error: unknown, { name }: Pick<FailedCall, 'name'>): void {
  console.error('%s failed:', name || 'A call', error);
}

/**
 * Wraps a function so that its errors are logged and then thrown on. If logging fails, that goes to
 * the console and never hides the error. Without `fn` it is a decorator.
 *
 * Memory: O(1).
 *
 * @tasks log exceptions
 *
 * @example
 * ```ts
 * import { logErrors } from 'iterloom/functions';
 *
 * const log: string[] = [];
 * const parse = logErrors(JSON.parse, { onError: (_, { name, args }) => log.push(`${name} ${args}`) });
 * parse('{'); // throws SyntaxError
 * log; // => ['parse {']
 * ```
 */
export function logErrors<F extends AnyFunction>(fn: F, options?: LogErrorsOptions | Member): F;
export function logErrors(options?: LogErrorsOptions): Wrapper;
export function logErrors(...args: unknown[]): unknown {
  return wrapOrDecorate(
    'logErrors',
    args,
    typeof args[0] === 'function' || args.length > 1,
    (options: LogErrorsOptions = {}) => {
      checkOptions('logErrors', options);
      const { errors, onError = logToConsole } = options;
      const matches = optionalTest('logErrors', errors);
      checkFunction('logErrors', 'onError', onError);
      return (fn) =>
        intercept(fn, matches, (error, args) => {
          settle(
            () => onError(error, { name: fn.name, args }),
            undefined,
            (failure) => logToConsole(failure, { name: 'logErrors: onError' }),
          );
          throw error;
        });
    },
  );
}
