import { badArgument } from '../../errors/checks.ts';
import { isThenable } from '../../errors/is-thenable.ts';
import { useStrictChecks } from '../../errors/strict-checks.ts';
import { guardSpentChains, lend } from './spent-chains.ts';
import { refuseUnknownOptions } from './unknown-options.ts';

function refusingPromises<A extends unknown[]>(fn: (...args: A) => unknown): (...args: A) => void {
  return (...args) => {
    const result = fn(...args);
    if (!isThenable(result)) return;
    result.then(undefined, () => undefined);
    throw new TypeError(
      'forEach: fn returned a promise, which is not awaited on a sync source; put toAsync() before forEach, and await the result',
    );
  };
}

let removeGuards: (() => void) | undefined;

/**
 * Turns three silent mistakes into a `TypeError` that names the remedy:
 * - a terminal or a loop on a chain, or any other lazy result, that has ended or was closed;
 * - an unknown option, in any entry point;
 * - a promise returned to `forEach` on a sync source.
 *
 * It is meant for development and tests, and makes pipelines slower. Turn it on before you build
 * them. Off, the default, it costs nothing for each item.
 *
 * Memory: while it is on, a few marks for each iterator, which are freed with it.
 *
 * @tasks catch mistakes, debug an empty result
 *
 * @example
 * ```ts
 * import { seq, setStrict } from 'iterloom';
 *
 * setStrict(true);
 * const numbers = seq([1, 2]);
 * numbers.sum(); // => 3
 * numbers.ilen(); // throws TypeError
 * setStrict(false);
 * ```
 */
export function setStrict(enabled: boolean): void {
  if (typeof enabled !== 'boolean')
    throw badArgument('setStrict', 'enabled', 'true or false', enabled);
  removeGuards?.();
  removeGuards = enabled ? guardSpentChains() : undefined;
  useStrictChecks(
    enabled ? { options: refuseUnknownOptions, forEach: refusingPromises, lend } : undefined,
  );
}
