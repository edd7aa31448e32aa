import { Stage } from '../core/cursor.ts';
import { open } from '../core/open.ts';
import { isSignal, type Signal } from '../core/signals.ts';
import { finish, type Terminal } from '../core/terminal.ts';
import type { Source, Value } from '../core/types.ts';

export class CountTerminal extends Stage<unknown, never> implements Terminal<number> {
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
