import { lazy } from '../../engine/iterators.ts';
import { openAll } from '../../engine/open-many.ts';
import { isScalar, type Spread, type SpreadMode } from '../../engine/options/scalars.ts';
import { MapCursor } from '../../engine/shapes/map-cursor.ts';
import { zipCursor } from '../../engine/shapes/zip-cursors.ts';
import type { Lazy } from '../../engine/types.ts';
import { checkArray, checkOptions } from '../../errors/checks.ts';

/** Options of `zipBroadcast`. */
export interface ZipBroadcastOptions {
  /** Throw unless all the sources have the same length. Default false. */
  strict?: boolean | undefined;
}

/**
 * Like `zip`, but a string, a byte array or a value that is no source is repeated in every row.
 * With no source at all, there is one row.
 *
 * Memory: O(1).
 *
 * @throws UnequalIterablesError with `strict`, when one source ends before another.
 *
 * @example
 * ```ts
 * import { zipBroadcast } from 'iterloom';
 *
 * [...zipBroadcast([[1, 2], 'kg'])]; // => [[1, 'kg'], [2, 'kg']]
 * ```
 */
export function zipBroadcast<V extends unknown[]>(
  values: readonly [...V],
  options: ZipBroadcastOptions = {},
): Lazy<SpreadMode<V>, { [I in keyof V]: Spread<V[I]> }> {
  checkArray('zipBroadcast', 'values', values);
  checkOptions('zipBroadcast', options);
  const template: unknown[] = [...values];
  const varying = [...template.keys()].filter((column) => !isScalar(template[column]));
  const sources =
    varying.length > 0
      ? varying.map((column) => template[column])
      : template.slice(0, 1).map(() => [0]);
  const rows = zipCursor<unknown[]>(
    'zipBroadcast',
    openAll('zipBroadcast', sources),
    options.strict,
  );
  return lazy(
    new MapCursor(rows, (items) => {
      const row = [...template];
      varying.forEach((column, index) => (row[column] = items[index]));
      return row;
    }),
  );
}
