import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { type Branch, Splitter } from '../../engine/shapes/splitter.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkLength } from '../../errors/checks.ts';

/**
 * Deals the items out in turn to `n` iterators. The source is closed when the last of them is.
 *
 * Memory: the items dealt to open branches that have not read them yet.
 *
 * @tasks deal among workers, shard
 *
 * @example
 * ```ts
 * import { distribute } from 'iterloom';
 *
 * const [odd, even] = distribute([1, 2, 3, 4, 5], 2);
 * [[...odd], [...even]]; // => [[1, 3, 5], [2, 4]]
 * ```
 */
export function distribute<S extends Source>(source: S, n: number): Lazy<S, Item<S>>[] {
  checkLength('distribute', 'n', n, 1);
  let index = 0;
  const branches: Branch<Item<S>>[] = new Splitter(open('distribute', source), (item) => {
    branches[index++ % n].offer(item);
  }).branches(n);
  return branches.map((branch) => lazy<S, Item<S>>(branch));
}
