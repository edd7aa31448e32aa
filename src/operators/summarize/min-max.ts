import { type Cursor, Stage } from '../../engine/cursor.ts';
import { open } from '../../engine/open.ts';
import { ordering, type Ordering } from '../../engine/options/ordering.ts';
import { finish, type Terminal } from '../../engine/shapes/terminal.ts';
import { isSignal, type Signal } from '../../engine/signals.ts';
import type { DefaultOptions, Item, OrderOptions, Source, Value } from '../../engine/types.ts';
import { orDefault } from './or-default.ts';

type Options<T, K> = OrderOptions<T, K> & DefaultOptions<unknown>;

/** Keeps the first item whose key is the least (`sign` -1) or the greatest (`sign` 1). */
export class ExtremeTerminal<T, K, R> extends Stage<T, never> implements Terminal<R> {
  readonly key: (item: T) => K;
  readonly compare: (a: K, b: K) => number;
  readonly sign: 1 | -1;
  /** Whether keys are in the library's own order, not in one that the user gave. */
  readonly isNatural: boolean;
  best: T | undefined = undefined;
  bestKey: K | undefined = undefined;
  hasBest = false;
  private readonly check: Ordering<T, K>['check'];
  private readonly name: string;
  private readonly options: Options<T, K>;

  constructor(name: string, source: Cursor<T>, sign: 1 | -1, options: Options<T, K>) {
    super(source);
    ({ key: this.key, compare: this.compare, check: this.check } = ordering(name, options, source));
    this.sign = sign;
    this.isNatural = !options.compare;
    this.name = name;
    this.options = options;
  }

  pull(): Signal {
    const { key } = this;
    for (;;) {
      const item = this.source.pull();
      if (isSignal(item)) return item;
      this.consider(item, key(item));
    }
  }

  consider(item: T, key: K): void {
    const { compare } = this;
    if (!this.hasBest) this.check(key);
    else if (!(compare(key, this.bestKey as K) * this.sign > 0)) return;
    this.best = item;
    this.bestKey = key;
    this.hasBest = true;
  }

  result(): R {
    return (this.hasBest ? this.best : orDefault(this.name, this.options)) as R;
  }
}

/**
 * The least item; of equals, the first.
 *
 * Memory: O(1).
 *
 * @throws TooShortError if there is no item and no `default`.
 * @throws TypeError if two keys have no order.
 *
 * @example
 * ```ts
 * import { min } from 'iterloom';
 *
 * min(['pear', 'fig', 'yam'], { key: (word) => word.length }); // => 'fig'
 * min([], { default: 0 }); // => 0
 * ```
 */
export function min<S extends Source, K = Item<S>, D = never>(
  source: S,
  options: OrderOptions<Item<S>, K> & DefaultOptions<D> = {},
): Value<S, Item<S> | D> {
  return finish(new ExtremeTerminal('min', open('min', source), -1, options));
}

/**
 * The greatest item; of equals, the first.
 *
 * Memory: O(1).
 *
 * @throws TooShortError if there is no item and no `default`.
 * @throws TypeError if two keys have no order.
 *
 * @example
 * ```ts
 * import { max } from 'iterloom';
 *
 * max([[1, 9], [2, 0]]); // => [2, 0]
 * ```
 */
export function max<S extends Source, K = Item<S>, D = never>(
  source: S,
  options: OrderOptions<Item<S>, K> & DefaultOptions<D> = {},
): Value<S, Item<S> | D> {
  return finish(new ExtremeTerminal('max', open('max', source), 1, options));
}
