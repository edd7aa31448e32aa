import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { CycleCursor } from '../../engine/shapes/cycle-cursor.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';

/**
 * Yields the items over and over, reading the source once. An empty source yields nothing.
 *
 * Memory: the whole input.
 *
 * @tasks repeat forever, loop endlessly
 *
 * @example
 * ```ts
 * import { cycle, take } from 'iterloom';
 *
 * [...take(cycle('ab'), 5)]; // => ['a', 'b', 'a', 'b', 'a']
 * ```
 */
export function cycle<S extends Source>(source: S): Lazy<S, Item<S>> {
  return lazy(new CycleCursor(open('cycle', source), Infinity));
}
