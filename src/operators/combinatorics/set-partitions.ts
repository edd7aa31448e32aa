import { open } from '../../engine/open.ts';
import { collectThen } from '../../engine/shapes/produce.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkInteger, checkLimit, checkOptions } from '../../errors/checks.ts';
import { type Chooser, search } from './search.ts';

/** Options of `setPartitions`. */
export interface SetPartitionsOptions {
  /** The number of blocks. By default, every number in turn. */
  k?: number | undefined;
  /** The fewest items in a block. */
  minSize?: number | undefined;
  /** The most items in a block. */
  maxSize?: number | undefined;
}

/**
 * Chooses the last item of each block, then a block for each other item from back to front. Both
 * offer only what can be completed within the sizes, so the search meets no dead end.
 */
function* splitInto<T>(pool: T[], k: number, min: number, max: number): Generator<T[][]> {
  const n = pool.length;
  if (k * min > n || k * max < n) return;
  const chooseLast: Chooser = (block, previous, lasts) => {
    const later = k - 1 - block;
    const choice =
      Math.max(
        previous,
        block > 0 ? lasts[block - 1] : -1,
        (block + 1) * min - 2,
        n - 2 - later * max,
      ) + 1;
    return choice < n - later ? choice : -1;
  };
  for (const lasts of search(k, chooseLast, (chosen) => chosen)) {
    const others: [item: T, firstBlock: number][] = [];
    for (let index = n - 1, block = k; index >= 0; index--) {
      if (block > 0 && lasts[block - 1] === index) block--;
      else others.push([pool[index], block]);
    }
    const sizes = lasts.map(() => 1);
    let lacking = k * (min - 1);
    const chooseBlock: Chooser = (place, previous) => {
      if (previous >= 0 && --sizes[previous] < min) lacking++;
      const limit = lacking < n - k - place ? max : min;
      let block = Math.max(previous + 1, others[place][1]);
      while (block < k && sizes[block] >= limit) block++;
      if (block === k) return -1;
      if (sizes[block]++ < min) lacking--;
      return block;
    };
    yield* search(n - k, chooseBlock, (chosen) => {
      const blocks = lasts.map((): T[] => []);
      for (let place = n - k; place-- > 0;) blocks[chosen[place]].push(others[place][0]);
      blocks.forEach((block, index) => block.push(pool[lasts[index]]));
      return blocks;
    });
  }
}

/**
 * Yields each way to divide the items into blocks, the fewest blocks first. Ways that break a limit
 * of size are never generated.
 *
 * Memory: the whole input.
 *
 * @example
 * ```ts
 * import { setPartitions } from 'iterloom';
 *
 * [...setPartitions([1, 2, 3], { k: 2 })]; // => [[[1], [2, 3]], [[1, 2], [3]], [[2], [1, 3]]]
 * ```
 */
export function setPartitions<S extends Source>(
  source: S,
  options: SetPartitionsOptions = {},
): Lazy<S, Item<S>[][]> {
  const name = 'setPartitions';
  checkOptions(name, options);
  const { k, minSize = 1, maxSize = Infinity } = options;
  if (k !== undefined) checkInteger(name, 'k', k, 1);
  checkInteger(name, 'minSize', minSize);
  checkLimit(name, 'maxSize', maxSize);
  return collectThen(open(name, source), function* (pool) {
    for (let blocks = k ?? 1; blocks <= (k ?? pool.length); blocks++) {
      yield* splitInto(pool, blocks, minSize || 1, Math.min(maxSize, pool.length));
    }
  });
}
