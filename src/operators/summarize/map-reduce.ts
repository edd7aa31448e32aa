import type { ValueMap } from '../../collections/value-map.ts';
import { immediate } from '../../engine/callbacks.ts';
import { open } from '../../engine/open.ts';
import { finish } from '../../engine/steps/terminal.ts';
import type { Item, Selector, Source, Value } from '../../engine/types.ts';
import { checkFunction, checkOptions } from '../../errors/checks.ts';
import { isThenable } from '../../errors/is-thenable.ts';
import { identity } from '../../values/ordering.ts';
import { type GroupByOptions, GroupTerminal } from './group-by.ts';
import { type Callback, replaceValues } from './keyed-terminal.ts';

/** Options of `mapReduce`. */
export interface MapReduceOptions<T, V, R> extends GroupByOptions<T, V> {
  /** What to make of each group's array. By default, the array. */
  reduce?: Selector<NoInfer<V>[], R> | undefined;
}

/**
 * Groups all the items by a key, as `groupBy` does, then reduces each group to one value.
 *
 * Memory: the whole input. `countBy` and `sumBy` keep only their results.
 *
 * @example
 * ```ts
 * import { mapReduce } from 'iterloom';
 *
 * const words = ['ant', 'bee', 'apes'];
 * const longest = mapReduce(words, (word) => word[0], {
 *   value: (word) => word.length,
 *   reduce: (lengths) => Math.max(...lengths),
 * });
 * [...longest]; // => [['a', 4], ['b', 3]]
 * ```
 */
export function mapReduce<S extends Source, K, V = Item<S>, R = V[]>(
  source: S,
  key: Selector<Item<S>, K>,
  options?: MapReduceOptions<Item<S>, V, R>,
): Value<S, ValueMap<K, R>>;
export function mapReduce(
  source: Source<never>,
  key: Callback,
  options: { value?: Callback; reduce?: Callback } = {},
): unknown {
  checkOptions('mapReduce', options);
  const { value = identity, reduce = identity } = options;
  checkFunction('mapReduce', 'reduce', reduce);
  const input = open('mapReduce', source);
  const reduceGroup = immediate(
    'mapReduce',
    'reduce',
    reduce as (group: unknown[]) => unknown,
    input,
  );
  const terminal = new GroupTerminal('mapReduce', input, key, value);
  const grouped = finish<Source, never, ValueMap<unknown, unknown[]>>(input, terminal);
  if (isThenable(grouped)) return grouped.then((map) => replaceValues(map, reduceGroup));
  return replaceValues(grouped, reduceGroup);
}
