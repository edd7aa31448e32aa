import { checkRoom } from '../../engine/check-room.ts';
import { open } from '../../engine/open.ts';
import type { Terminal } from '../../engine/steps/stepper.ts';
import { finish } from '../../engine/steps/terminal.ts';
import type { Item, Source, Value } from '../../engine/types.ts';

class ToArrayTerminal<T> implements Terminal<T, T[]> {
  private readonly items: T[] = [];

  step(item: T): void {
    const { items } = this;
    items.push(item);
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
  return finish(checkRoom('toArray', open('toArray', source)), new ToArrayTerminal());
}
