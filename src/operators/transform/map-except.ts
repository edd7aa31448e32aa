import { immediate } from '../../engine/callbacks.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { FilterCursor } from '../../engine/shapes/filter-cursor.ts';
import { GatherCursor, SKIP } from '../../engine/shapes/gather-cursor.ts';
import { MapCursor } from '../../engine/shapes/map-cursor.ts';
import type { Item, Lazy, Settled, Source, Truth } from '../../engine/types.ts';
import { checkFunction } from '../../errors/checks.ts';
import { type ErrorMatcher, errorTest } from '../../errors/error-match.ts';
import { isThenable } from '../../errors/is-thenable.ts';
import { identity } from '../../values/ordering.ts';

/** Makes `fn` give `SKIP` in place of a matching error, and if `awaits`, of such a rejection. */
function forgiving<T>(
  name: string,
  fn: (item: T) => unknown,
  errors: ErrorMatcher,
  awaits: boolean,
): (item: T) => unknown {
  const isExpected = errorTest(name, 'errors', errors);
  const forgive = (error: unknown): typeof SKIP => {
    if (isExpected(error)) return SKIP;
    throw error;
  };
  return (item) => {
    try {
      const result = fn(item);
      return awaits && isThenable(result) ? Promise.resolve(result).catch(forgive) : result;
    } catch (error) {
      return forgive(error);
    }
  };
}

/**
 * Yields what `fn` makes of each item, leaving out those for which it throws one of `errors`. On
 * an async source, a promise from `fn` is awaited, and its rejection counts as a throw.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { mapExcept } from 'iterloom';
 *
 * [...mapExcept(['1', 'two', '3'], BigInt, SyntaxError)]; // => [1n, 3n]
 * ```
 */
export function mapExcept<S extends Source, U>(
  source: S,
  fn: (item: Item<S>) => U,
  errors: ErrorMatcher,
): Lazy<S, Settled<S, U>> {
  checkFunction('mapExcept', 'fn', fn);
  const input = open('mapExcept', source);
  const attempt = forgiving('mapExcept', fn, errors, input.isAsync);
  return lazy(new GatherCursor(new MapCursor<Item<S>, Settled<S, U>>(input, attempt), identity));
}

/**
 * Yields the items for which `validator` returns, whatever it returns, and leaves out those for
 * which it throws one of `errors`.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { filterExcept } from 'iterloom';
 *
 * [...filterExcept(['1', 'two', '3'], BigInt, SyntaxError)]; // => ['1', '3']
 * ```
 */
export function filterExcept<S extends Source, R = never>(
  source: S,
  validator: (item: Item<S>) => Truth<R> | void,
  errors: ErrorMatcher,
): Lazy<S, Item<S>> {
  const name = 'filterExcept';
  checkFunction(name, 'validator', validator);
  const input = open(name, source);
  // Guarded from outside, so that `errors` cannot swallow the complaint about a promise.
  const attempt = immediate(name, 'validator', forgiving(name, validator, errors, false), input);
  return lazy(new FilterCursor(input, (item) => attempt(item) !== SKIP));
}
