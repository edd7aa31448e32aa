import { produce } from '../../engine/shapes/produce.ts';
import type { LazyIterator } from '../../engine/types.ts';
import { checkFunction, checkOptionalFunction, checkOptions } from '../../errors/checks.ts';
import { type ErrorMatcher, errorTest } from '../../errors/error-match.ts';

/** Options of `iterExcept`. */
export interface IterExceptOptions<F> {
  /** Called once before `fn`, for the first item. */
  first?: (() => F) | undefined;
}

/**
 * Yields the results of calling `fn` until it throws one of `errors`. Any other error is thrown on.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { iterExcept } from 'iterloom';
 *
 * const view = new DataView(new Uint8Array([7, 8, 9]).buffer);
 * let offset = 0;
 * [...iterExcept(() => view.getUint8(offset++), RangeError)]; // => [7, 8, 9]
 * ```
 */
export function iterExcept<T, F = never>(
  fn: () => T,
  errors: ErrorMatcher,
  options: IterExceptOptions<F> = {},
): LazyIterator<T | F> {
  checkFunction('iterExcept', 'fn', fn);
  const isExpected = errorTest('iterExcept', 'errors', errors);
  checkOptions('iterExcept', options);
  const { first } = options;
  checkOptionalFunction('iterExcept', 'first', first);
  function* results(): Generator<T | F> {
    try {
      if (first) yield first();
      for (;;) yield fn();
    } catch (error) {
      if (!isExpected(error)) throw error;
    }
  }
  return produce(results());
}
