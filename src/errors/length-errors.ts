import { badArgument } from './checks.ts';
import { TooLongError, TooShortError } from './error-classes.ts';
import { isClass } from './error-match.ts';
import { isError } from './is-error.ts';

/**
 * Your own error for a source of the wrong length: an error, an error class (which gets the usual
 * message), or a function that gets the number of items read and returns or throws an error.
 */
export type LengthError = Error | (new (message: string) => Error) | ((count: number) => unknown);

/** Options of the functions that require a number of items. */
export interface LengthOptions {
  /** What to throw in place of a `TooShortError`. */
  tooShort?: LengthError | undefined;
  /** What to throw in place of a `TooLongError`. */
  tooLong?: LengthError | undefined;
}

export function checkLengthErrors(name: string, options: LengthOptions): void {
  for (const param of ['tooShort', 'tooLong'] as const) {
    const own = options[param];
    if (own !== undefined && typeof own !== 'function' && !isError(own)) {
      throw badArgument(name, param, 'an error, an error class or a function', own);
    }
  }
}

/** The error to throw, or `undefined` if the caller's function gave none. */
export function lengthError(
  options: LengthOptions,
  which: keyof LengthOptions,
  message: string,
  count: number,
): Error | undefined {
  const own = options[which] ?? (which === 'tooShort' ? TooShortError : TooLongError);
  if (typeof own !== 'function') return own;
  if (isClass(own)) return new (own as new (message: string) => Error)(message);
  const made = (own as (count: number) => unknown)(count);
  return isError(made) ? made : undefined;
}
