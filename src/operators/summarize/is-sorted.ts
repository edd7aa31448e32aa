import type { Cursor } from '../../engine/cursor.ts';
import { open } from '../../engine/open.ts';
import { keyed, type OrderOr } from '../../engine/options/bare-key.ts';
import { ranking, type SortOptions } from '../../engine/options/ranking.ts';
import { DONE, type Signal } from '../../engine/signals.ts';
import type { Terminal } from '../../engine/steps/stepper.ts';
import { finish } from '../../engine/steps/terminal.ts';
import type { Item, Source, Value } from '../../engine/types.ts';

/** Options of `isSorted`. */
export interface IsSortedOptions<T, K> extends SortOptions<T, K> {
  /** Equal neighbours count as out of order. Default false. */
  strict?: boolean | undefined;
}

class IsSortedTerminal<T, K> implements Terminal<T, boolean> {
  readonly key: (item: T) => K;
  readonly compare: (a: K, b: K) => number;
  readonly check: (key: K) => void;
  /** 1 if numbers must ascend, -1 if they must descend, and 0 if only `compare` can tell. */
  readonly direction: number;
  readonly isStrict: boolean;
  previous: K | undefined = undefined;
  hasPrevious = false;
  isBroken = false;

  constructor(source: Cursor<T>, options: IsSortedOptions<T, K>) {
    const order = ranking('isSorted', options, source);
    ({ key: this.key, compare: this.compare, check: this.check } = order);
    this.direction = order.isNatural ? order.sign : 0;
    this.isStrict = Boolean(options.strict);
  }

  step(item: T): Signal | void {
    const { key, compare, direction } = this;
    const current = key(item);
    const { previous } = this;
    this.previous = current;
    const areNumbers = typeof current === 'number' && typeof previous === 'number';
    if (areNumbers && direction !== 0) {
      const rise = direction * (current - previous);
      if (this.isStrict ? rise > 0 : rise >= 0) return;
    }
    if (this.hasPrevious) {
      const order = compare(previous as K, current);
      this.isBroken = order > 0 || (this.isStrict && !order);
      if (this.isBroken) return DONE;
    } else {
      this.check(current);
      this.hasPrevious = true;
    }
  }

  result(): boolean {
    return !this.isBroken;
  }
}

/**
 * Whether the items are in order. It stops at the first one that is not.
 *
 * Memory: O(1).
 *
 * @throws TypeError if two keys have no order.
 *
 * @example
 * ```ts
 * import { isSorted } from 'iterloom';
 *
 * isSorted([1, 2, 2]); // => true
 * isSorted([1, 2, 2], { strict: true }); // => false
 * ```
 */
export function isSorted<S extends Source, K = Item<S>, Compare = never>(
  source: S,
  options: OrderOr<IsSortedOptions<Item<S>, K>, Item<S>, K, Compare> = {},
): Value<S, boolean> {
  options = keyed<IsSortedOptions<Item<S>, K>>('isSorted', options);
  const input = open('isSorted', source);
  return finish(input, new IsSortedTerminal(input, options));
}
