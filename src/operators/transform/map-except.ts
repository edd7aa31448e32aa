import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { isSignal, SKIP } from '../../engine/signals.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { AwaitedCallback, Stepped, Stepper } from '../../engine/steps/stepper.ts';
import type { Item, Lazy, Settled, Source, Verdict } from '../../engine/types.ts';
import { checkFunction } from '../../errors/checks.ts';
import { type ErrorMatcher, errorTest } from '../../errors/error-match.ts';

/** Leaves out the items for which the callback throws an expected error, or rejects with one. */
class MapExceptStep<T, U> implements Stepper<T, U> {
  constructor(
    readonly callback: AwaitedCallback<[T], U>,
    private readonly isExpected: (error: unknown) => boolean,
  ) {}

  step(item: T): Stepped<U> {
    const { callback } = this;
    try {
      return callback(item);
    } catch (error) {
      if (!this.isExpected(error)) throw error;
      return SKIP;
    }
  }
}

class FilterExceptStep<T> implements Stepper<T> {
  constructor(
    readonly callback: AwaitedCallback<[T]>,
    private readonly isExpected: (error: unknown) => boolean,
  ) {}

  step(item: T): Stepped<T> {
    const { callback } = this;
    try {
      const result = callback(item);
      return isSignal(result) ? result : item;
    } catch (error) {
      if (!this.isExpected(error)) throw error;
      return SKIP;
    }
  }
}

/**
 * Yields what `fn` makes of each item, leaving out those for which it throws one of `errors`. On
 * an async source, a promise from `fn` is awaited, and its rejection counts as a throw.
 *
 * Memory: O(1).
 *
 * @tasks skip items that throw, ignore errors in map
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
  return lazy(
    through(
      input,
      new MapExceptStep(
        fn as (item: Item<S>) => Settled<S, U>,
        errorTest('mapExcept', 'errors', errors),
      ),
    ),
  );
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
  validator: (item: Item<S>) => Verdict<S, R> | void,
  errors: ErrorMatcher,
): Lazy<S, Item<S>> {
  const name = 'filterExcept';
  checkFunction(name, 'validator', validator);
  const input = open(name, source);
  return lazy(through(input, new FilterExceptStep(validator, errorTest(name, 'errors', errors))));
}
