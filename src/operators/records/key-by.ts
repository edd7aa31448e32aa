import { ValueMap } from '../../collections/value-map.ts';
import { plainCallback } from '../../engine/callbacks.ts';
import type { Cursor } from '../../engine/cursor.ts';
import { open } from '../../engine/open.ts';
import type { Terminal } from '../../engine/steps/stepper.ts';
import { finish } from '../../engine/steps/terminal.ts';
import type { Item, Selector, Source, Value } from '../../engine/types.ts';
import { checkChoice, checkOptions } from '../../errors/checks.ts';
import { identity } from '../../values/ordering.ts';
import { showKey } from './show-key.ts';

/** Options of `keyBy`. */
export interface KeyByOptions<T, K, V> {
  /** What to keep of each item. By default, the item. */
  value?: Selector<T, V> | undefined;
  /**
   * What to do when a key comes again: keep the `'last'` value (the default) or the `'first'`,
   * `'throw'`, or keep what a function makes of the two.
   */
  onDuplicate?:
    | 'first'
    | 'last'
    | 'throw'
    | ((kept: NoInfer<V>, next: NoInfer<V>, key: NoInfer<K>) => NoInfer<V>)
    | undefined;
}

function refuse(_kept: unknown, _next: unknown, key: unknown): never {
  throw new RangeError(`keyBy: two items have the key ${showKey(key)}`);
}

class KeyByTerminal<T, K, V> implements Terminal<T, ValueMap<K, V>> {
  readonly key: (item: T) => K;
  readonly value: (item: T) => V;
  /** Absent if the last value wins, which needs no look at the one before. */
  readonly resolve: ((kept: V, next: V, key: K) => V) | undefined;
  readonly map = new ValueMap<K, V>();

  constructor(source: Cursor<T>, key: (item: T) => K, options: KeyByOptions<T, K, V>) {
    checkOptions('keyBy', options);
    const { value = identity as (item: T) => V, onDuplicate = 'last' } = options;
    this.key = plainCallback('keyBy', 'key', key, source);
    this.value = plainCallback<(item: T) => V>('keyBy', 'value', value, source);
    if (typeof onDuplicate === 'function') {
      this.resolve = plainCallback('keyBy', 'onDuplicate', onDuplicate, source);
    } else {
      checkChoice('keyBy', 'onDuplicate', onDuplicate, ['first', 'last', 'throw']);
      this.resolve = { first: identity<V>, last: undefined, throw: refuse }[onDuplicate];
    }
  }

  step(item: T): void {
    const { key, value, resolve, map } = this;
    const itemKey = key(item);
    const next = value(item);
    map.set(
      itemKey,
      resolve && map.has(itemKey) ? resolve(map.get(itemKey) as V, next, itemKey) : next,
    );
  }

  result(): ValueMap<K, V> {
    return this.map;
  }
}

/**
 * Makes a lookup table: a `ValueMap` from each item's key to the item. To keep all the items of a
 * key, see `groupBy`.
 *
 * Memory: one entry for each distinct key.
 *
 * @throws RangeError with `onDuplicate: 'throw'`, if two items have equal keys.
 *
 * @tasks index by id, lookup table, array to map
 *
 * @example
 * ```ts
 * import { keyBy } from 'iterloom';
 *
 * keyBy(['ant', 'bee', 'ape'], (word) => word[0]).get('a'); // => 'ape'
 * keyBy(['ant', 'ape'], (word) => word[0], { onDuplicate: 'throw' }); // throws RangeError
 * ```
 */
export function keyBy<S extends Source, K, V = Item<S>>(
  source: S,
  key: Selector<Item<S>, K>,
  options: KeyByOptions<Item<S>, K, V> = {},
): Value<S, ValueMap<K, V>> {
  const input = open('keyBy', source);
  return finish(input, new KeyByTerminal<Item<S>, K, V>(input, key, options));
}
