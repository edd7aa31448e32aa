import { Ring } from '../../engine/buffers/ring.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { GatherCursor } from '../../engine/shapes/gather-cursor.ts';
import { SKIP } from '../../engine/signals.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { checkInteger } from '../../errors/checks.ts';

function takeFrom<T>(items: Ring<T>, count: number): T[] {
  const taken = new Array<T>(count);
  for (let i = 0; i < count; i++) taken[i] = items.shift();
  return taken;
}

/** Empties `items` into `count` arrays whose lengths differ by at most 1, the longer first. */
export function evenParts<T>(items: Ring<T>, count: number): T[][] {
  return Array.from({ length: count }, (_, i) =>
    takeFrom(items, Math.ceil(items.length / (count - i))),
  );
}

/**
 * Yields as few arrays of at most `n` items as it can, with lengths that differ by at most 1.
 *
 * Memory: O(n²), since the last `n` − 1 chunks may each have to give up an item.
 *
 * @example
 * ```ts
 * import { chunkedEven } from 'iterloom';
 *
 * [...chunkedEven([1, 2, 3, 4, 5, 6, 7], 3)]; // => [[1, 2, 3], [4, 5], [6, 7]]
 * ```
 */
export function chunkedEven<S extends Source>(source: S, n: number): Lazy<S, Item<S>[]> {
  checkInteger('chunkedEven', 'n', n, 1);
  const held = new Ring<Item<S>>();
  const doubtful = (n - 1) ** 2;
  return lazy(
    new GatherCursor(
      open('chunkedEven', source),
      (item) => {
        held.push(item);
        return held.length > doubtful ? takeFrom(held, n) : SKIP;
      },
      () => evenParts(held, Math.ceil(held.length / n)),
    ),
  );
}
