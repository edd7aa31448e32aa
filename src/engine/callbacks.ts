import { checkFunction } from '../errors/checks.ts';
import { isThenable } from '../errors/is-thenable.ts';
import type { Cursor } from './cursor.ts';

/**
 * The two parts of a callback that `immediate` has wrapped. Generated code calls them directly,
 * without the wrapper.
 */
export const guards = new WeakMap<object, [fn: object, check: (result: unknown) => unknown]>();

/** Throws if a callback that is never awaited has returned a promise. */
export function refusePromise(name: string, param: string, result: unknown): void {
  if (!isThenable(result)) return;
  result.then(undefined, () => undefined);
  throw new TypeError(`${name}: ${param} must not return a promise; await it in a map first`);
}

/** For a callback that is never awaited: on an async source, a promise from it is an error. */
export function immediate<F extends ((...args: never[]) => unknown) | undefined>(
  name: string,
  param: string,
  fn: F,
  source: Pick<Cursor<unknown>, 'isAsync'>,
): F {
  if (!fn || !source.isAsync) return fn;
  const check = (result: unknown): unknown => (refusePromise(name, param, result), result);
  const guarded = (...args: never[]): unknown => check(fn(...args));
  guards.set(guarded, [fn, check]);
  return guarded as F;
}

/** Checks a required callback that is never awaited, and guards it as `immediate` does. */
export function plainCallback<F extends (...args: never[]) => unknown>(
  name: string,
  param: string,
  fn: F,
  source: Cursor<unknown>,
): F {
  checkFunction(name, param, fn);
  return immediate(name, param, fn, source);
}
