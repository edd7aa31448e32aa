import { checkOptionalFunction, checkOptions } from '../errors/checks.ts';
import { type ErrorMatcher, errorTest } from '../errors/error-match.ts';
import { intercept } from './intercept.ts';
import { flavourOf, type Member, wrapOrDecorate } from './wrapper.ts';

/** What a silenced call gives. With neither option, it is `undefined`. */
export interface SilenceOptions<D> {
  /** The value to give. */
  default?: D;
  /** Makes the value to give, anew for each error. */
  fallback?: ((error: unknown) => D) | undefined;
}

/** The result `R` of a function that gives `D` in place of an error. */
export type Silenced<R, D> = [R] extends [never]
  ? D
  : R extends PromiseLike<infer T>
    ? Promise<T | Awaited<D>>
    : R extends Generator<infer T, infer Return, infer Next>
      ? Generator<T, Return | D, Next>
      : R extends AsyncGenerator<infer T, infer Return, infer Next>
        ? AsyncGenerator<T, Return | D, Next>
        : R | D;

/** An async or generator function cannot be a matcher, so it must be the one to wrap. */
const isNoPredicate = (value: unknown): boolean =>
  typeof value === 'function' && /^(Async|Generator)/.test(flavourOf(value));

/**
 * Wraps a function so that a matching error gives a default in its place, or ends its generator.
 * Without `fn` it is a decorator, for a method whose return type admits that default.
 *
 * Memory: O(1).
 *
 * @tasks ignore errors, suppress exceptions
 *
 * @example
 * ```ts
 * import { silence } from 'iterloom/functions';
 *
 * const toBigInt = silence((text: string) => BigInt(text), SyntaxError, { default: 0n });
 * toBigInt('12'); // => 12n
 * toBigInt('twelve'); // => 0n
 * ```
 */
export function silence<This, A extends unknown[], R, D = undefined>(
  fn: (this: This, ...args: A) => R,
  errors: ErrorMatcher,
  options?: SilenceOptions<D>,
): (this: This, ...args: A) => Silenced<R, D>;
export function silence<D = undefined>(
  errors: ErrorMatcher,
  options?: SilenceOptions<D>,
): <This, A extends unknown[], R>(
  fn: (this: This, ...args: A) => R,
  member?: Member,
) => (this: This, ...args: A) => Silenced<R, D>;
export function silence(...args: unknown[]): unknown {
  const startsWithFunction =
    isNoPredicate(args[0]) ||
    args.length > 2 ||
    Array.isArray(args[1]) ||
    !['object', 'undefined'].includes(typeof args[1]);
  return wrapOrDecorate(
    'silence',
    args,
    startsWithFunction,
    (errors: ErrorMatcher, options: SilenceOptions<unknown> = {}) => {
      const matches = errorTest('silence', 'errors', errors);
      checkOptions('silence', options);
      const { default: value, fallback } = options;
      checkOptionalFunction('silence', 'fallback', fallback);
      if (fallback && 'default' in options) {
        throw new TypeError('silence: options must have a default or a fallback, not both');
      }
      return (fn) => intercept(fn, matches, (error) => (fallback ? fallback(error) : value));
    },
    'errors',
  );
}
