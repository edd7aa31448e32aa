import type { ValueMap } from '../../collections/value-map.ts';
import { open } from '../../engine/open.ts';
import { finish } from '../../engine/steps/terminal.ts';
import type { Item, Selector, Source, Value } from '../../engine/types.ts';
import { Total } from '../../values/total.ts';
import { type Callback, KeyedTerminal, replaceValues } from './keyed-terminal.ts';

class SumByTerminal<T> extends KeyedTerminal<T, unknown, unknown, Total, unknown> {
  /** @fusible */
  add(key: unknown, value: unknown): void {
    const found = this.groups.lookUp(key);
    const total = found ?? new Total('sumBy');
    if (!found) this.groups.map.set(key, total);
    total.add(value);
  }

  result(): unknown {
    return replaceValues(this.groups.map, (total) => total.value());
  }
}

/**
 * The total of `value` for each key, added up as `sum` does.
 *
 * Memory: one entry for each distinct key.
 *
 * @throws TypeError unless a key's values are all numbers or all bigints.
 *
 * @tasks group and sum, totals per key, subtotals
 *
 * @example
 * ```ts
 * import { sumBy } from 'iterloom';
 *
 * const sales = [
 *   { fruit: 'fig', kg: 2 },
 *   { fruit: 'fig', kg: 3 },
 * ];
 * sumBy(sales, (sale) => sale.fruit, (sale) => sale.kg).get('fig'); // => 5
 * ```
 */
export function sumBy<S extends Source, K>(
  source: S,
  key: Selector<Item<S>, K>,
  value: (item: Item<S>) => number,
): Value<S, ValueMap<K, number>>;
export function sumBy<S extends Source, K>(
  source: S,
  key: Selector<Item<S>, K>,
  value: (item: Item<S>) => bigint,
): Value<S, ValueMap<K, bigint>>;
export function sumBy(source: Source<never>, key: Callback, value: Callback): unknown {
  const input = open('sumBy', source);
  return finish(input, new SumByTerminal('sumBy', input, key, value));
}
