import { checkRoom } from '../../engine/check-room.ts';
import { Stage } from '../../engine/cursor.ts';
import { open } from '../../engine/open.ts';
import { finish, type Terminal } from '../../engine/shapes/terminal.ts';
import { isSignal, type Signal } from '../../engine/signals.ts';
import type { Item, Source, Value } from '../../engine/types.ts';

class ToArrayTerminal<T> extends Stage<T, never> implements Terminal<T[]> {
  private readonly items: T[] = [];

  pull(): Signal {
    const { items } = this;
    for (;;) {
      const item = this.source.pull();
      if (isSignal(item)) return item;
      items.push(item);
    }
  }

  result(): T[] {
    return this.items;
  }
}

/**
 * Reads all the items into a new array.
 *
 * Memory: the whole input.
 *
 * @tasks collect, convert to an array, async iterator to array, materialize
 *
 * @example
 * ```ts
 * import { toArray } from 'iterloom';
 *
 * toArray(new Set([1, 2])); // => [1, 2]
 * ```
 */
export function toArray<S extends Source>(source: S): Value<S, Item<S>[]> {
  return finish(new ToArrayTerminal(checkRoom('toArray', open('toArray', source))));
}
