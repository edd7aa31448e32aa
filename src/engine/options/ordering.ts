import { checkOptionalFunction, checkOptions } from '../../errors/checks.ts';
import { type Comparator, compareValues, identity } from '../../values/ordering.ts';
import { immediate } from '../callbacks.ts';
import type { Cursor } from '../cursor.ts';
import type { OrderOptions } from '../types.ts';

/** A function's ordering options, checked and with their defaults filled in. */
export interface Ordering<T, K> {
  key: (item: T) => K;
  compare: Comparator<K>;
  /** Throws if a key has no order, for when there may be no second key to compare it with. */
  check: (key: K) => void;
}

export function ordering<T, K>(
  name: string,
  options: OrderOptions<T, K>,
  source: Pick<Cursor<unknown>, 'isAsync'>,
): Ordering<T, K> {
  checkOptions(name, options);
  checkOptionalFunction(name, 'key', options.key);
  checkOptionalFunction(name, 'compare', options.compare);
  const key = immediate(name, 'key', options.key, source) ?? identity;
  const compare = immediate(name, 'compare', options.compare, source);
  return {
    key: key as (item: T) => K,
    compare: compare ?? ((a, b) => compareValues(name, a, b)),
    check: (value) => {
      // Two arrays can differ before an item that has no order, so only a pair can be judged.
      if (!compare && !Array.isArray(value)) compareValues(name, value, value);
    },
  };
}
