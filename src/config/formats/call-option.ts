import { isThenable } from '../../errors/is-thenable.ts';
import { ConfigError, messageOf } from '../config-error.ts';
import type { Origin } from '../setting.ts';

/** Calls a function from the user's options, and gives its failure the place in the text. */
export function callOption<T>(option: string, origin: Origin, call: () => T): T {
  let result: T;
  try {
    result = call();
  } catch (cause) {
    throw new ConfigError(`${option} threw: ${messageOf(cause)}`, { ...origin, cause });
  }
  if (!isThenable(result)) return result;
  result.then(undefined, () => undefined);
  throw new TypeError(`${origin.source}: ${option} must not return a promise`);
}
