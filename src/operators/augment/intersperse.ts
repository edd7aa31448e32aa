import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { FlattenCursor } from '../../engine/shapes/flatten-cursor.ts';
import { MapCursor } from '../../engine/shapes/map-cursor.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkInteger, checkOptions } from '../../errors/checks.ts';

/** Options of `intersperse`. */
export interface IntersperseOptions {
  /** How many items come between two separators. Default 1. */
  every?: number | undefined;
}

/**
 * Yields the items with `separator` between them, but not before the first or after the last.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { intersperse } from 'iterloom';
 *
 * [...intersperse('abcde', '-', { every: 2 })].join(''); // => 'ab-cd-e'
 * ```
 */
export function intersperse<S extends Source, U>(
  source: S,
  separator: U,
  options: IntersperseOptions = {},
): Lazy<S, Item<S> | U> {
  checkOptions('intersperse', options);
  const { every = 1 } = options;
  checkInteger('intersperse', 'every', every, 1);
  const parts = new MapCursor(open('intersperse', source), (item, index) =>
    index > 0 && index % every === 0 ? [separator, item] : [item],
  );
  return lazy(new FlattenCursor(parts, 'intersperse', 'each part'));
}
