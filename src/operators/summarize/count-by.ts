import { Counter } from '../../collections/counter.ts';
import { open } from '../../engine/open.ts';
import { finish } from '../../engine/steps/terminal.ts';
import type { Item, Selector, Source, Value } from '../../engine/types.ts';
import { identity } from '../../values/ordering.ts';
import { KeyedTerminal } from './keyed-terminal.ts';

const once = (): number => 1;

// A count in a box is raised with one lookup, where a count in the map would take two.
class TallyTerminal<T, K> extends KeyedTerminal<T, K, number, { count: number }, Counter<K>> {
  /** @fusible */
  add(key: K, count: number): void {
    const tally = this.groups.lookUp(key);
    if (tally) tally.count += count;
    else this.groups.map.set(key, { count });
  }

  result(): Counter<K> {
    const counter = new Counter<K>();
    this.groups.map.forEach(({ count }, key) => counter.set(key, count));
    return counter;
  }
}

/**
 * Counts how often each item, or each key, occurs, comparing by value.
 *
 * Memory: one entry for each distinct key.
 *
 * @tasks count occurrences, frequency, histogram, tally, count by key, most frequent item, value
 * counts
 *
 * @example
 * ```ts
 * import { countBy } from 'iterloom';
 *
 * [...countBy(['ant', 'bee', 'ape'], (word) => word[0])]; // => [['a', 2], ['b', 1]]
 * ```
 */
export function countBy<S extends Source, K = Item<S>>(
  source: S,
  key?: Selector<Item<S>, K>,
): Value<S, Counter<K>>;
export function countBy(source: Source, key: (item: unknown) => unknown = identity): unknown {
  const input = open('countBy', source);
  return finish(input, new TallyTerminal('countBy', input, key, once));
}
