import { open } from '../../engine/open.ts';
import { collectThen } from '../../engine/shapes/produce.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { badArgument, checkInteger } from '../../errors/checks.ts';

/**
 * Yields the items rotated left by 0, `steps`, twice `steps` and so on, until they are back where
 * they began. `steps` is 1 by default, and a negative one rotates right.
 *
 * Memory: the whole input.
 *
 * @example
 * ```ts
 * import { circularShifts } from 'iterloom';
 *
 * [...circularShifts([1, 2, 3])]; // => [[1, 2, 3], [2, 3, 1], [3, 1, 2]]
 * ```
 */
export function circularShifts<S extends Source>(source: S, steps = 1): Lazy<S, Item<S>[]> {
  const name = 'circularShifts';
  checkInteger(name, 'steps', steps, -Infinity);
  if (steps === 0) throw badArgument(name, 'steps', 'other than 0', steps, RangeError);
  return collectThen(open(name, source), function* (pool) {
    const n = pool.length;
    if (n === 0) return;
    let start = 0;
    do {
      yield pool.slice(start).concat(pool.slice(0, start));
      start = (start + (steps % n) + n) % n;
    } while (start > 0);
  });
}
