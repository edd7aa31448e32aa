import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { GatherCursor } from '../../engine/shapes/gather-cursor.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkInteger } from '../../errors/checks.ts';
import { TooLongError, TooShortError } from '../../errors/error-classes.ts';

/**
 * Yields the items of a source that must have exactly `n`. The length is checked as it is read.
 *
 * Memory: O(1).
 *
 * @throws TooShortError if the source ends early.
 *
 * @throws TooLongError in place of yielding one item too many.
 *
 * @example
 * ```ts
 * import { strictlyN } from 'iterloom';
 *
 * [...strictlyN('ab', 2)]; // => ['a', 'b']
 * [...strictlyN('ab', 3)]; // throws TooShortError
 * ```
 */
export function strictlyN<S extends Source>(source: S, n: number): Lazy<S, Item<S>> {
  checkInteger('strictlyN', 'n', n);
  const expected = `strictlyN: expected ${n} items, got`;
  let count = 0;
  return lazy(
    new GatherCursor(
      open('strictlyN', source),
      (item) => {
        if (count++ < n) return item;
        throw new TooLongError(`${expected} more`);
      },
      () => {
        if (count === n) return [];
        throw new TooShortError(`${expected} ${count}`);
      },
    ),
  );
}
