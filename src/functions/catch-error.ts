import { checkFunction, checkOptions, describe } from '../errors/checks.ts';
import type { ErrorMatcher } from '../errors/error-match.ts';
import { LibraryError } from '../errors/library-error.ts';
import { optionalTest, settle } from './intercept.ts';
import type { Outcome } from './outcome.ts';
import { checkMessage } from './raise.ts';

/** The type of the errors that a matcher matches. */
export type Matched<M> = M extends string
  ? Error & { code: M }
  : M extends abstract new (...args: never[]) => infer E
    ? E
    : M extends (error: unknown) => error is infer E
      ? E
      : M extends readonly (infer One)[]
        ? ErrorMatcher extends One
          ? unknown
          : Matched<One>
        : unknown;

/** The options of `expectError`. */
export interface ExpectErrorOptions {
  /** The message to throw if nothing else is thrown. */
  message?: string | undefined;
  /** What to throw in place of a `NotThrownError`: an error, or a function that makes one of the result. */
  error?: Error | ((result: unknown) => unknown) | undefined;
}

function attempt(
  name: string,
  fn: () => unknown,
  errors: ErrorMatcher | undefined,
  onValue: (value: unknown) => unknown,
  onMatch: (error: unknown) => unknown = (error) => error,
): unknown {
  checkFunction(name, 'fn', fn);
  const matches = optionalTest(name, errors);
  return settle(fn, onValue, (error) => {
    if (matches(error)) return onMatch(error);
    throw error;
  });
}

/**
 * Calls a function and gives the error that it throws, or `undefined` if it throws none. An error
 * that does not match is thrown on. For an async function the answer is a promise.
 *
 * Memory: O(1).
 *
 * @throws An error from `fn` that does not match; TypeError if `fn` is not a function or `errors`
 * is not a matcher.
 *
 * @tasks try catch as a function
 *
 * @example
 * ```ts
 * import { catchError } from 'iterloom/functions';
 *
 * catchError(() => BigInt('x'), SyntaxError)?.name; // => 'SyntaxError'
 * catchError(() => BigInt('1'), SyntaxError); // => undefined
 * ```
 */
export function catchError<R, const M extends ErrorMatcher>(
  fn: () => R,
  errors?: M,
): Outcome<R, Matched<M> | undefined>;
export function catchError(fn: () => unknown, errors?: ErrorMatcher): unknown {
  return attempt('catchError', fn, errors, () => undefined);
}

/**
 * Calls a function and tells whether it throws. An error that does not match is thrown on. For an
 * async function the answer is a promise.
 *
 * Memory: O(1).
 *
 * @throws An error from `fn` that does not match; TypeError if `fn` is not a function or `errors`
 * is not a matcher.
 *
 * @example
 * ```ts
 * import { readFile } from 'node:fs/promises';
 * import { throws } from 'iterloom/functions';
 *
 * throws(() => new URL('nowhere'), TypeError); // => true
 * await throws(() => readFile('absent.txt'), 'ENOENT'); // => true
 * ```
 */
export function throws<R>(fn: () => R, errors?: ErrorMatcher): Outcome<R, boolean>;
export function throws(fn: () => unknown, errors?: ErrorMatcher): unknown {
  return attempt(
    'throws',
    fn,
    errors,
    () => false,
    () => true,
  );
}

/**
 * The error of `expectError`, for a function that did not throw.
 *
 * @example
 * ```ts
 * import { expectError, NotThrownError, throws } from 'iterloom/functions';
 *
 * throws(() => expectError(() => 1), NotThrownError); // => true
 * ```
 */
export class NotThrownError extends LibraryError {
  override readonly name = 'NotThrownError';

  /** @internal */
  override get iterloomClass(): string {
    return 'NotThrownError';
  }
}

/**
 * Calls a function that must throw, and gives its error. An error that does not match is thrown on.
 * For an async function the answer is a promise.
 *
 * Memory: O(1).
 *
 * @throws {NotThrownError} If the function returns.
 * @example
 * ```ts
 * import { expectError } from 'iterloom/functions';
 *
 * expectError(() => BigInt('x'), SyntaxError).name; // => 'SyntaxError'
 * expectError(() => BigInt('1'), SyntaxError); // throws NotThrownError
 * ```
 */
export function expectError<R, const M extends ErrorMatcher>(
  fn: () => R,
  errors?: M,
  options?: ExpectErrorOptions,
): Outcome<R, Matched<M>>;
export function expectError(
  fn: () => unknown,
  errors?: ErrorMatcher,
  options: ExpectErrorOptions = {},
): unknown {
  checkOptions('expectError', options);
  const { message, error } = options;
  checkMessage('expectError', message);
  return attempt('expectError', fn, errors, (value) => {
    if (error) throw typeof error === 'function' ? error(value) : error;
    throw new NotThrownError(message ?? `expectError: fn must throw, but gave ${describe(value)}`);
  });
}
