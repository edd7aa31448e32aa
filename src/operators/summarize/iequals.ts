import { openAll } from '../../engine/open-many.ts';
import { zipLongestCursor } from '../../engine/shapes/zip-cursors.ts';
import type { Combined, Source, Value } from '../../engine/types.ts';
import { deepEqual } from '../../values/equality.ts';
import { search } from './search.ts';

/**
 * Whether all the sources have equal items in the same order. It stops at the first difference.
 *
 * Memory: O(1).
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
  return search(rows, false, (row: unknown[]) => {
    if (row.length === 2) return !deepEqual(row[0], row[1]);
    return row.slice(1).some((item) => !deepEqual(row[0], item));
  });
}
