import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { GatherCursor } from '../../engine/shapes/gather-cursor.ts';
import { SKIP } from '../../engine/signals.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkInteger } from '../../errors/checks.ts';

/**
 * Moves the first `n` items to the end or, for a negative `n`, that many from the end to the
 * front. An `n` beyond the length goes round again.
 *
 * Memory: `n` items; the whole input if `n` is negative.
 *
 * @example
 * ```ts
 * import { rotate } from 'iterloom';
 *
 * [...rotate([1, 2, 3, 4], 1)]; // => [2, 3, 4, 1]
 * [...rotate([1, 2, 3, 4], -1)]; // => [4, 1, 2, 3]
 * ```
 */
export function rotate<S extends Source>(source: S, n: number): Lazy<S, Item<S>> {
  checkInteger('rotate', 'n', n, -Infinity);
  const held: Item<S>[] = [];
  return lazy(
    new GatherCursor(
      open('rotate', source),
      (item) => (held.length === n ? item : (held.push(item), SKIP)),
      () => held.splice(n % held.length).concat(held),
    ),
  );
}
