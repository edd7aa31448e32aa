import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { FlattenCursor } from '../../engine/shapes/flatten-cursor.ts';
import { MapStep } from '../../engine/steps/map.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { ByMode, Item, Lazy, Settled, Source, SyncSource } from '../../engine/types.ts';
import { checkFunction } from '../../errors/checks.ts';

/**
 * Yields every item of the source that `fn` makes of each item. On an async source, `fn` may
 * return an async source or a promise.
 *
 * Memory: O(1).
 *
 * @throws TypeError if `fn` returns no source, or an async one when `source` is sync.
 *
 * @example
 * ```ts
 * import { flatMap } from 'iterloom';
 *
 * [...flatMap(['a b', 'c'], (line) => line.split(' '))]; // => ['a', 'b', 'c']
 * ```
 */
export function flatMap<
  S extends Source,
  U extends ByMode<S, SyncSource, Source | PromiseLike<Source>>,
>(source: S, fn: (item: Item<S>, index: number) => U): Lazy<S, Item<Settled<S, U>>> {
  checkFunction('flatMap', 'fn', fn);
  const mapped = through(open('flatMap', source), new MapStep(fn));
  return lazy(new FlattenCursor(mapped, 'flatMap', 'the result of fn'));
}
