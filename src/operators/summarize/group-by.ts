import type { ValueMap } from '../../collections/value-map.ts';
import { open } from '../../engine/open.ts';
import { finish } from '../../engine/steps/terminal.ts';
import type { Item, Selector, Source, Value } from '../../engine/types.ts';
import { checkOptions } from '../../errors/checks.ts';
import { identity } from '../../values/ordering.ts';
import { KeyedTerminal } from './keyed-terminal.ts';

/** Options of `groupBy`. */
export interface GroupByOptions<T, V> {
  /** What to keep of each item. By default, the item. */
  value?: Selector<T, V> | undefined;
}

export class GroupTerminal<T, K, V> extends KeyedTerminal<T, K, V, V[], ValueMap<K, V[]>> {
  /** @fusible */
  add(key: K, value: V): void {
    const group = this.groups.lookUp(key);
    if (group) group.push(value);
    else this.groups.map.set(key, [value]);
  }

  result(): ValueMap<K, V[]> {
    return this.groups.map;
  }
}

/**
 * Groups all the items by a key, compared by value, in order of first appearance. For runs of
 * neighbours, see `groupAdjacent`.
 *
 * Memory: the whole input.
 *
 * @tasks group by key, group items by field, categorize, bucket by field
 *
 * @example
 * ```ts
 * import { groupBy } from 'iterloom';
 *
 * const groups = groupBy(['ant', 'bee', 'ape'], (word) => [word[0], word.length]);
 * groups.get(['a', 3]); // => ['ant', 'ape']
 * ```
 */
export function groupBy<S extends Source, K, V = Item<S>>(
  source: S,
  key: Selector<Item<S>, K>,
  options: GroupByOptions<Item<S>, V> = {},
): Value<S, ValueMap<K, V[]>> {
  checkOptions('groupBy', options);
  const { value = identity as (item: Item<S>) => V } = options;
  const input = open('groupBy', source);
  return finish(input, new GroupTerminal<Item<S>, K, V>('groupBy', input, key, value));
}
