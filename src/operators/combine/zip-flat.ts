import { lazy } from '../../engine/iterators.ts';
import { openAll } from '../../engine/open-many.ts';
import { zipCursor } from '../../engine/shapes/zip-cursors.ts';
import { MapStep } from '../../engine/steps/map.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Combined, Item, Lazy, Source } from '../../engine/types.ts';

/** A row of one item from each of the sources `S`, with the items that are arrays spread into it. */
export type FlatRow<S extends readonly unknown[]> = S extends readonly [infer Head, ...infer Tail]
  ? [
      ...(Item<Head> extends infer T ? (T extends readonly unknown[] ? T : [T]) : never),
      ...FlatRow<Tail>,
    ]
  : S extends readonly []
    ? []
    : FlatArray<Item<S[number]>[], 1>[];

/**
 * Like `zip`, but items that are arrays are spread into the row.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { enumerate, zipFlat } from 'iterloom';
 *
 * [...zipFlat(enumerate('ab'), [true, false])]; // => [[0, 'a', true], [1, 'b', false]]
 * ```
 */
export function zipFlat<S extends Source[]>(...sources: S): Lazy<Combined<S>, FlatRow<S>> {
  const rows = zipCursor<unknown[]>('zipFlat', openAll('zipFlat', sources));
  return lazy(through(rows, new MapStep((row) => row.flat() as FlatRow<S>)));
}
