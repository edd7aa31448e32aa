import { lazy } from '../../engine/iterators.ts';
import { ColumnsCursor } from '../../engine/shapes/columns-cursor.ts';
import type { SourceOfSources } from '../../engine/shapes/flatten-cursor.ts';
import type { Item, Lazy } from '../../engine/types.ts';

/**
 * Yields the columns of `rows`. There must be an end to the rows, but each may be endless.
 *
 * Memory: O(1) for each row, beyond the rows themselves.
 *
 * @throws UnequalIterablesError when one row ends before another.
 *
 * @tasks swap rows and columns
 *
 * @example
 * ```ts
 * import { transpose } from 'iterloom';
 *
 * [...transpose([[1, 2, 3], [4, 5, 6]])]; // => [[1, 4], [2, 5], [3, 6]]
 * ```
 */
export function transpose<S extends SourceOfSources>(rows: S): Lazy<S, Item<Item<S>>[]> {
  return lazy(new ColumnsCursor('transpose', rows, true));
}
