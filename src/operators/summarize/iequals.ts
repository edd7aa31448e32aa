import { openAll } from '../../engine/open-many.ts';
import { zipLongestCursor } from '../../engine/shapes/zip-cursors.ts';
import type { Combined, Source, Value } from '../../engine/types.ts';
import { isSameValue } from '../../values/equal-to.ts';
import { search } from './search.ts';

/** @fusible */
function hasDifference(row: unknown[]): boolean {
  if (row.length === 2) return !isSameValue(row[0], row[1]);
  for (let i = 1; i < row.length; i++) if (!isSameValue(row[0], row[i])) return true;
  return false;
}

/**
 * Whether all the sources have equal items in the same order. It stops at the first difference.
 *
 * Memory: O(1).
 *
 * @tasks compare two sequences, same items in order
 *
 * @example
 * ```ts
 * import { iequals } from 'iterloom';
 *
 * iequals('ab', ['a', 'b'], new Set('ab')); // => true
 * ```
 */
export function iequals<S extends Source[]>(...sources: S): Value<Combined<S>, boolean> {
  const rows = zipLongestCursor<unknown[]>(openAll('iequals', sources), Symbol('ended'));
  return search(rows, false, hasDifference);
}
