import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { GatherCursor, SKIP } from '../../engine/shapes/gather-cursor.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';

/**
 * Yields each item with whether it is the first and whether it is the last. It reads one ahead.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { markEnds } from 'iterloom';
 *
 * [...markEnds('ab')]; // => [[true, false, 'a'], [false, true, 'b']]
 * ```
 */
export function markEnds<S extends Source>(
  source: S,
): Lazy<S, [isFirst: boolean, isLast: boolean, item: Item<S>]> {
  let held: [boolean, boolean, Item<S>] | undefined;
  return lazy(
    new GatherCursor<Item<S>, [boolean, boolean, Item<S>]>(
      open('markEnds', source),
      (item) => {
        const ready = held ?? SKIP;
        held = [!held, false, item];
        return ready;
      },
      () => (held ? [[held[0], true, held[2]]] : []),
    ),
  );
}
