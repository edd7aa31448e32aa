import { type Cursor, Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import type { Pulled } from '../../engine/signals.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { type ErrorMatcher, errorTest } from '../../errors/error-match.ts';

class SuppressCursor<T> extends Stage<T> {
  private readonly isExpected: (error: unknown) => boolean;

  constructor(source: Cursor<T>, isExpected: (error: unknown) => boolean) {
    super(source);
    this.isExpected = isExpected;
  }

  pull(): Pulled<T> {
    try {
      return this.source.pull();
    } catch (error) {
      if (!this.isExpected(error)) throw error;
      // The error may have come from a stage whose own source is still open.
      return this.stop();
    }
  }
}

/**
 * Yields the items, and ends quietly if reading the source throws one of `errors`.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { iterSuppress, map } from 'iterloom';
 *
 * [...iterSuppress(map(['1', 'two', '3'], (text) => BigInt(text)), SyntaxError)]; // => [1n]
 * ```
 */
export function iterSuppress<S extends Source>(source: S, errors: ErrorMatcher): Lazy<S, Item<S>> {
  const isExpected = errorTest('iterSuppress', 'errors', errors);
  return lazy(new SuppressCursor(open('iterSuppress', source), isExpected));
}
