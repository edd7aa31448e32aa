import { Stage } from '../../engine/cursor.ts';
import { open } from '../../engine/open.ts';
import { finish, type Terminal } from '../../engine/shapes/terminal.ts';
import { isSignal, type Signal } from '../../engine/signals.ts';
import type { Source, Value } from '../../engine/types.ts';

class CountTerminal extends Stage<unknown, never> implements Terminal<number> {
  count = 0;

  pull(): Signal {
    for (; ; this.count++) {
      const item = this.source.pull();
      if (isSignal(item)) return item;
    }
  }

  result(): number {
    return this.count;
  }
}

/**
 * Counts the items by reading them all.
 *
 * Memory: O(1).
 *
 * @tasks number of items, length, size, count items, how many
 *
 * @example
 * ```ts
 * import { ilen } from 'iterloom';
 *
 * ilen('a😀'); // => 2
 * ```
 */
export function ilen<S extends Source>(source: S): Value<S, number> {
  return finish(new CountTerminal(open('ilen', source)));
}
