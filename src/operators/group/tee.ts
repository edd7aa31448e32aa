import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { copiesOf } from '../../engine/shapes/splitter.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkInteger } from '../../errors/checks.ts';

/**
 * Splits a source into `n` iterators that each yield every item. Async ones may be read
 * concurrently. The source is closed when the last of them is.
 *
 * Memory: the items that one open branch has read and another has not.
 *
 * @example
 * ```ts
 * import { tee } from 'iterloom';
 *
 * const [a, b] = tee(new Set([1, 2]).values());
 * [[...a], [...b]]; // => [[1, 2], [1, 2]]
 * ```
 */
export function tee<S extends Source>(source: S, n?: 2): [Lazy<S, Item<S>>, Lazy<S, Item<S>>];
export function tee<S extends Source>(source: S, n: number): Lazy<S, Item<S>>[];
export function tee(source: Source, n = 2): Source[] {
  checkInteger('tee', 'n', n);
  return copiesOf(open('tee', source), n).map((branch) => lazy(branch));
}
