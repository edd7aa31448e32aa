import { badArgument } from '../errors/checks.ts';
import { isClass } from '../errors/error-match.ts';
import { isObject } from '../values/value-kinds.ts';

export function checkMessage(name: string, message: unknown): void {
  if (message === undefined || typeof message === 'string') return;
  throw badArgument(name, 'message', 'a string', message);
}

/**
 * Throws where only an expression may stand. It takes an error, an error class with its arguments,
 * or a message for a plain `Error`.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { raise } from 'iterloom/functions';
 *
 * const ports = new Map([['http', 80]]);
 * ports.get('http') ?? raise('no such port'); // => 80
 * ports.get('ftp') ?? raise(RangeError, 'no such port'); // throws RangeError
 * ```
 */
export function raise(error: Error): never;
export function raise(message: string, options?: ErrorOptions): never;
export function raise<A extends unknown[]>(Kind: new (...args: A) => Error, ...args: A): never;
export function raise(error: unknown, ...args: unknown[]): never {
  if (isObject(error)) throw error as Error;
  if (typeof error === 'string') throw new Error(error, args[0] as ErrorOptions | undefined);
  if (typeof error === 'function' && isClass(error)) throw Reflect.construct(error, args) as Error;
  throw badArgument('raise', 'error', 'an error, an error class or a message', error);
}
