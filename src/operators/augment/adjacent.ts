import { Ring } from '../../engine/buffers/ring.ts';
import { plainCallback } from '../../engine/callbacks.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { GatherCursor, SKIP } from '../../engine/shapes/gather-cursor.ts';
import type { Item, Lazy, Predicate, Source } from '../../engine/types.ts';
import { checkInteger, checkOptions } from '../../errors/checks.ts';

/** Options of `adjacent`. */
export interface AdjacentOptions {
  /** How many items on each side of a match count as near it. Default 1. */
  distance?: number | undefined;
}

/**
 * Yields each item with whether it passes `pred` or is near one that does, like the context lines
 * of `grep`. `pred` sees each item once.
 *
 * Memory: O(distance).
 *
 * @example
 * ```ts
 * import { adjacent } from 'iterloom';
 *
 * [...adjacent('abc', (letter) => letter === 'c')]; // => [[false, 'a'], [true, 'b'], [true, 'c']]
 * ```
 */
export function adjacent<S extends Source, R = never>(
  source: S,
  pred: Predicate<Item<S>, R>,
  options: AdjacentOptions = {},
): Lazy<S, [isNear: boolean, item: Item<S>]> {
  checkOptions('adjacent', options);
  const { distance = 1 } = options;
  checkInteger('adjacent', 'distance', distance);
  const input = open('adjacent', source);
  const test = plainCallback('adjacent', 'pred', pred, input);
  const held = new Ring<Item<S>>();
  let yielded = 0;
  let latestMatch = -Infinity;
  const oldest = (): [boolean, Item<S>] => [yielded++ - latestMatch <= distance, held.shift()];
  return lazy(
    new GatherCursor(
      input,
      (item) => {
        if (test(item)) latestMatch = yielded + held.length;
        held.push(item);
        return held.length > distance ? oldest() : SKIP;
      },
      () => Array.from({ length: held.length }, oldest),
    ),
  );
}
