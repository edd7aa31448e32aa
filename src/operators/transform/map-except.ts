import type { Cursor } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { CallbackStage } from '../../engine/shapes/callback-stage.ts';
import { isSignal, type Pulled } from '../../engine/signals.ts';
import type { Item, Lazy, Settled, Source, Verdict } from '../../engine/types.ts';
import { checkFunction } from '../../errors/checks.ts';
import { type ErrorMatcher, errorTest } from '../../errors/error-match.ts';

/** Leaves out the items for which the callback throws an expected error, or rejects with one. */
class MapExceptCursor<T, U> extends CallbackStage<T, U, [T]> {
  constructor(
    source: Cursor<T>,
    fn: (item: T) => unknown,
    private readonly isExpected: (error: unknown) => boolean,
  ) {
    super(source, fn);
  }

  pull(): Pulled<U> {
    const { fn } = this;
    for (;;) {
      const item = this.pending ? this.pending.replay() : this.source.pull();
      if (isSignal(item)) return item;
      try {
        return (this.pending ? this.outcome() : this.awaited(item, fn(item))) as Pulled<U>;
      } catch (error) {
        if (!this.isExpected(error)) throw error;
      }
    }
  }
}

class FilterExceptCursor<T> extends CallbackStage<T, T, [T]> {
  constructor(
    source: Cursor<T>,
    validator: (item: T) => unknown,
    private readonly isExpected: (error: unknown) => boolean,
  ) {
    super(source, validator);
  }

  pull(): Pulled<T> {
    const { fn } = this;
    for (;;) {
      const item = this.pending ? this.pending.replay() : this.source.pull();
      if (isSignal(item)) return item;
      try {
        const result = this.pending ? this.outcome() : this.awaited(item, fn(item));
        return isSignal(result) ? result : item;
      } catch (error) {
        if (!this.isExpected(error)) throw error;
      }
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
  return lazy(new MapExceptCursor(input, fn, errorTest('mapExcept', 'errors', errors)));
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
  return lazy(new FilterExceptCursor(input, validator, errorTest(name, 'errors', errors)));
}
