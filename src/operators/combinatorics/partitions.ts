import { open } from '../../engine/open.ts';
import { collectThen } from '../../engine/shapes/produce.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { subsets } from './powerset.ts';

/**
 * Yields each way to cut the items into runs, the fewest runs first.
 *
 * Memory: the whole input.
 *
 * @example
 * ```ts
 * import { partitions } from 'iterloom';
 *
 * [...partitions([1, 2, 3])]; // => [[[1, 2, 3]], [[1], [2, 3]], [[1, 2], [3]], [[1], [2], [3]]]
 * ```
 */
export function partitions<S extends Source>(source: S): Lazy<S, Item<S>[][]> {
  return collectThen(open('partitions', source), (pool) =>
    subsets(Math.max(0, pool.length - 1), (cuts) => {
      let start = 0;
      return [...cuts, pool.length].map((last) => pool.slice(start, (start = last + 1)));
    }),
  );
}
