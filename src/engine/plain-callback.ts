import { checkFunction } from '../errors/checks.ts';
import { immediate } from './callbacks.ts';
import type { Cursor } from './cursor.ts';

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
