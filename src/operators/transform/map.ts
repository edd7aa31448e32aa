import { CallbackStage } from '../../engine/callbacks.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { isSignal, type Pulled } from '../../engine/signals.ts';
import type { Item, Lazy, Settled, Source } from '../../engine/types.ts';
import { checkFunction } from '../../errors/checks.ts';

export class MapCursor<T, U> extends CallbackStage<T, U> {
  pull(): Pulled<U> {
    const item = this.source.pull();
    if (isSignal(item)) return item;
    const { fn } = this;
    const result = this.awaited(item, fn(item, this.index));
    if (!isSignal(result)) this.index++;
    return result as Pulled<U>;
  }
}

/**
 * Yields what `fn` makes of each item. On an async source, a promise from `fn` is awaited.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { map } from 'iterloom';
 *
 * [...map(['a', 'b'], (letter, index) => `${index}${letter}`)]; // => ['0a', '1b']
 * ```
 */
export function map<S extends Source, U>(
  source: S,
  fn: (item: Item<S>, index: number) => U,
): Lazy<S, Settled<S, U>> {
  checkFunction('map', 'fn', fn);
  return lazy(new MapCursor(open('map', source), fn));
}
