import { Stage } from '../../engine/cursor.ts';
import { open } from '../../engine/open.ts';
import { readInto } from '../../engine/shapes/produce.ts';
import { finish, type Terminal } from '../../engine/shapes/terminal.ts';
import type { Signal } from '../../engine/signals.ts';
import type { Item, Source, Value } from '../../engine/types.ts';

export class ToArrayTerminal<T> extends Stage<T, never> implements Terminal<T[]> {
  items: T[] = [];

  pull(): Signal {
    return readInto(this.items, this.source);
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
 * @example
 * ```ts
 * import { toArray } from 'iterloom';
 *
 * toArray(new Set([1, 2])); // => [1, 2]
 * ```
 */
export function toArray<S extends Source>(source: S): Value<S, Item<S>[]> {
  return finish(new ToArrayTerminal(open('toArray', source)));
}
