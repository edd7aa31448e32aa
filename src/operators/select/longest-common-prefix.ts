import { lazy } from '../../engine/iterators.ts';
import { ColumnsCursor } from '../../engine/shapes/columns-cursor.ts';
import type { SourceOfSources } from '../../engine/shapes/flatten-cursor.ts';
import { GatherCursor } from '../../engine/shapes/gather-cursor.ts';
import type { Item, Lazy } from '../../engine/types.ts';
import { deepEqual } from '../../values/equality.ts';
import { TakeWhileCursor } from './take-while.ts';

/**
 * Yields the items that all of `sequences` start with, compared by value.
 *
 * Memory: O(1) for each sequence, beyond the sequences themselves.
 *
 * @example
 * ```ts
 * import { longestCommonPrefix } from 'iterloom';
 *
 * [...longestCommonPrefix(['flow', 'flat', 'flu'])].join(''); // => 'fl'
 * ```
 */
export function longestCommonPrefix<S extends SourceOfSources>(
  sequences: S,
): Lazy<S, Item<Item<S>>> {
  const columns = new ColumnsCursor<Item<Item<S>>>('longestCommonPrefix', sequences, false);
  const shared = new TakeWhileCursor(columns, (column) =>
    column.every((item) => deepEqual(column[0], item)),
  );
  return lazy(new GatherCursor(shared, (column) => column[0]));
}
