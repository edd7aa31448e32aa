import { Junction } from '../../engine/closing.ts';
import { lazy } from '../../engine/iterators.ts';
import { openAll } from '../../engine/open-many.ts';
import { isScalar, type Spread, type SpreadMode } from '../../engine/options/scalars.ts';
import { DONE, type Pulled } from '../../engine/signals.ts';
import type { Combined, Item, Lazy, Source } from '../../engine/types.ts';

export class ChainCursor<T> extends Junction<T> {
  private current = 0;

  pull(): Pulled<T> {
    for (; this.current < this.sources.length; this.current++) {
      const item = this.sources[this.current].pull();
      if (item !== DONE) return item;
    }
    return DONE;
  }
}

/**
 * Yields the items of each source in turn.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { chain } from 'iterloom';
 *
 * [...chain([1, 2], 'ab')]; // => [1, 2, 'a', 'b']
 * ```
 */
export function chain<S extends Source[]>(...sources: S): Lazy<Combined<S>, Item<S[number]>> {
  return lazy(new ChainCursor(openAll('chain', sources)));
}

/**
 * Like `chain`, but a string, a byte array or a value that is no source is one item.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { valueChain } from 'iterloom';
 *
 * [...valueChain(1, [2, 3], 'four')]; // => [1, 2, 3, 'four']
 * ```
 */
export function valueChain<V extends unknown[]>(
  ...values: V
): Lazy<SpreadMode<V>, Spread<V[number]>> {
  const sources = values.map((value) => (isScalar(value) ? [value] : value));
  return lazy(new ChainCursor(openAll('valueChain', sources)));
}
