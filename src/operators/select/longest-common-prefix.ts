import { lazy } from '../../engine/iterators.ts';
import { ColumnsCursor } from '../../engine/shapes/columns-cursor.ts';
import type { SourceOfSources } from '../../engine/shapes/flatten-cursor.ts';
import { GatherStep } from '../../engine/steps/gather.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Item, Lazy } from '../../engine/types.ts';
import { deepEqual } from '../../values/equality.ts';
import { TakeWhileStep } from './take-while.ts';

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
  const shared = through(
    columns,
    new TakeWhileStep((column) => column.every((item) => deepEqual(column[0], item))),
  );
  return lazy(through(shared, new GatherStep((column) => column[0])));
}
