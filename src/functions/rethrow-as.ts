import { checkFunction, checkOptions, describe } from '../errors/checks.ts';
import { type ErrorMatcher, errorTest, isClass } from '../errors/error-match.ts';
import { isInstanceOf } from '../errors/is-instance-of.ts';
import { isObject } from '../values/value-kinds.ts';
import { intercept, settle } from './intercept.ts';
import { checkMessage } from './raise.ts';
import { type AnyFunction, wrapOrDecorate, type Wrapper } from './wrapper.ts';

/** An error class that takes a message, or a function that makes a new error of the one caught. */
export type ErrorReplacement = (new (message: string) => Error) | ((error: unknown) => Error);

/** The options of `rethrowAs`. */
export interface RethrowAsOptions {
  /** The message to give an error class. The default is that of the error caught. */
  message?: string | undefined;
}

function messageOf(error: unknown): string {
  const text = isObject(error) && 'message' in error ? error.message : error;
  return typeof text === 'string' ? text : describe(error);
}

function construct(Kind: ErrorReplacement, message: string, caught: unknown): Error {
  let made = Reflect.construct(Kind, [message]) as Error;
  // An AggregateError takes its errors first, unless a subclass has its own parameters.
  if (
    isInstanceOf(made, AggregateError) &&
    (made as AggregateError).errors.every((one) => typeof one === 'string') &&
    (made as AggregateError).errors.join('') === message
  ) {
    made = Reflect.construct(Kind, [[caught], message]) as Error;
  }
  // Other classes, such as SuppressedError, take it later still.
  if (made.message === '')
    Reflect.defineProperty(made, 'message', { value: message, writable: true, configurable: true });
  return made;
}

function fail(replacement: unknown, cause: unknown): never {
  if (!isObject(replacement)) {
    const got = describe(replacement);
    throw new TypeError(`rethrowAs: replacement must return an error, got ${got}`, { cause });
  }
  // Set afterwards, since many error classes do not hand their options on.
  if (replacement !== cause && (replacement as Error).cause === undefined) {
    const descriptor = { value: cause, writable: true, configurable: true };
    Reflect.defineProperty(replacement, 'cause', descriptor);
  }
  throw replacement as Error;
}

/**
 * Wraps a function so that a matching error is replaced by another, whose `cause` it becomes.
 * Without `fn` it is a decorator.
 *
 * Memory: O(1).
 *
 * @tasks wrap an error, error cause
 *
 * @example
 * ```ts
 * import { rethrowAs } from 'iterloom/functions';
 *
 * class BadRequest extends Error {
 *   override name = 'BadRequest';
 * }
 * const parseBody = rethrowAs(JSON.parse, SyntaxError, BadRequest, { message: 'not JSON' });
 * parseBody('{'); // throws BadRequest
 * ```
 */
export function rethrowAs<F extends AnyFunction>(
  fn: F,
  errors: ErrorMatcher,
  replacement: ErrorReplacement,
  options?: RethrowAsOptions,
): F;
export function rethrowAs(
  errors: ErrorMatcher,
  replacement: ErrorReplacement,
  options?: RethrowAsOptions,
): Wrapper;
export function rethrowAs(...args: unknown[]): unknown {
  return wrapOrDecorate(
    'rethrowAs',
    args,
    !['object', 'undefined'].includes(typeof args[2]),
    (errors: ErrorMatcher, replacement: ErrorReplacement, options: RethrowAsOptions = {}) => {
      const matches = errorTest('rethrowAs', 'errors', errors);
      checkFunction('rethrowAs', 'replacement', replacement);
      checkOptions('rethrowAs', options);
      const { message } = options;
      checkMessage('rethrowAs', message);
      const replace = (error: unknown): unknown =>
        isClass(replacement)
          ? construct(replacement, message ?? messageOf(error), error)
          : (replacement as (error: unknown) => unknown)(error);
      return (fn) =>
        intercept(fn, matches, (error) => {
          const finish = (made: unknown): never => fail(made, error);
          return settle(() => replace(error), finish, finish);
        });
    },
    'replacement',
  );
}
