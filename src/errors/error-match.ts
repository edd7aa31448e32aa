import { badArgument } from './checks.ts';
import { isInstanceOf } from './is-instance-of.ts';
import { isThenable } from './is-thenable.ts';

/**
 * Which errors to act on: an error class, a predicate, a Node error `code` such as `'ENOENT'`, or
 * an array of those.
 */
export type ErrorMatcher =
  | (abstract new (...args: never[]) => unknown)
  | ((error: unknown) => boolean)
  | string
  | readonly ErrorMatcher[];

/** Tells a class, to be used with `instanceof`, from a predicate. */
export function isClass(fn: object): boolean {
  const { prototype } = fn as { prototype?: unknown };
  // Only a class has a read-only `prototype`; errors from compiled code may be plain functions.
  return (
    isInstanceOf(prototype, Error) ||
    Object.getOwnPropertyDescriptor(fn, 'prototype')?.writable === false
  );
}

/** Checks a matcher and turns it into a test. */
export function errorTest(
  name: string,
  param: string,
  matcher: ErrorMatcher,
): (error: unknown) => boolean {
  const tests = ([matcher] as unknown[])
    .flat(Infinity)
    .map((one): ((error: unknown) => unknown) => {
      if (typeof one === 'string')
        return (error) => (error as { code?: unknown } | null)?.code === one;
      if (typeof one !== 'function') {
        throw badArgument(
          name,
          param,
          'an error class, a predicate, a code or an array of them',
          one,
        );
      }
      return isClass(one)
        ? (error) => isInstanceOf(error, one)
        : (one as (error: unknown) => unknown);
    });
  return (error) =>
    tests.some((test) => {
      const verdict = test(error);
      if (!isThenable(verdict)) return verdict;
      verdict.then(undefined, () => undefined);
      throw new TypeError(`${name}: ${param} must not return a promise`, { cause: error });
    });
}
