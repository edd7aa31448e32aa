import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { MapStep } from '../../engine/steps/map.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Item, Lazy, Settled, Source } from '../../engine/types.ts';
import { checkFunction } from '../../errors/checks.ts';

/**
 * Yields what `fn` makes of each item. On an async source, a promise from `fn` is awaited.
 *
 * Memory: O(1).
 *
 * @tasks transform each item
 *
 * @example
 * ```ts
 * import { map } from 'iterloom';
 *
 * [...map(['a', 'b'], (letter, index) => `${index}${letter}`)]; // => ['0a', '1b']
 * ```
 */
export function map<S extends Source, U>(
  source: S,
  fn: (item: Item<S>, index: number) => U,
): Lazy<S, Settled<S, U>> {
  checkFunction('map', 'fn', fn);
  const step = new MapStep(fn as (item: Item<S>, index: number) => Settled<S, U>);
  return lazy(through(open('map', source), step));
}
