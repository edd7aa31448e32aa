import { tryOpen } from '../../engine/open.ts';
import type { Source, Value } from '../../engine/types.ts';
import { isThenable } from '../../errors/is-thenable.ts';
import { disposerOf } from './context.ts';

/**
 * Closes an iterator, a stream or a disposable, and does nothing to a value that cannot be closed.
 * The result is a promise if the value is async.
 *
 * Memory: O(1).
 *
 * @throws What the value's own cleanup throws. If the value is async, the promise rejects with it.
 *
 * @example
 * ```ts
 * import { close, seq } from 'iterloom';
 *
 * const letters = seq('abc');
 * close(letters);
 * [...letters]; // => []
 * close([1, 2]); // => undefined
 * ```
 */
export function close<S extends Source>(iterator: S): Value<S, void>;
export function close(iterator: unknown): void | Promise<void>;
export function close(iterator: unknown): void | Promise<void> {
  const cursor = tryOpen(iterator);
  const { return: finish } = Object(iterator) as Partial<Iterator<unknown>>;
  const isStream =
    cursor?.isAsync && ('getReader' in Object(iterator) || 'pipe' in Object(iterator));
  const closeNow = (): unknown => {
    if (typeof finish === 'function') return finish.call(iterator);
    return isStream ? cursor.close() : disposerOf(iterator, cursor?.isAsync)?.();
  };
  const closing = cursor?.isAsync ? new Promise((resolve) => resolve(closeNow())) : closeNow();
  if (isThenable(closing)) return Promise.resolve(closing).then(() => undefined);
}
