import { checkChoice, checkOptionalFunction, checkOptions } from '../../errors/checks.ts';
import { compareValues, isDescending, isNullish } from '../../values/compare-values.ts';
import { identity } from '../../values/ordering.ts';
import type { KeyOrder } from '../../values/sort-by-keys.ts';
import { immediate } from '../callbacks.ts';
import type { Cursor } from '../cursor.ts';
import type { OrderOptions } from '../types.ts';

/** A function's ordering options, checked and with their defaults filled in. */
export interface Ordering<T, K> extends KeyOrder<K> {
  key: (item: T) => K;
  /** Throws if a key has no order, for when there may be no second key to compare it with. */
  check: (key: K) => void;
}

/** With a `sign` of -1 the greatest key comes first, and nullish keys stay where they were put. */
export function ordering<T, K>(
  name: string,
  options: OrderOptions<T, K>,
  source: Pick<Cursor<unknown>, 'isAsync'>,
  sign: 1 | -1 = 1,
): Ordering<T, K> {
  checkOptions(name, options);
  checkOptionalFunction(name, 'key', options.key);
  checkOptionalFunction(name, 'compare', options.compare);
  if (options.nullish !== undefined)
    checkChoice(name, 'nullish', options.nullish, ['first', 'last']);
  const key = immediate(name, 'key', options.key, source) ?? identity;
  const custom = immediate(name, 'compare', options.compare, source);
  const nullish = options.nullish ? (options.nullish === 'first' ? -1 : 1) : 0;
  const natural = (a: K, b: K): number => {
    if (typeof a === 'number' && typeof b === 'number') {
      if (a < b) return -sign;
      if (a > b) return sign;
    }
    return (sign * compareValues(name, a, b, (sign * nullish) | 0)) | 0;
  };
  const adjusted =
    custom && (nullish || sign < 0)
      ? (a: K, b: K): number =>
          nullish && (isNullish(a) || isNullish(b))
            ? nullish * (+isNullish(a) - +isNullish(b))
            : sign * custom(a, b)
      : custom;
  return {
    key: key as (item: T) => K,
    compare: adjusted ?? natural,
    check: (value) => {
      // Two arrays can differ before an item that has no order, so only a pair can be judged.
      const isArray = Array.isArray(isDescending(value) ? value.key : value);
      if (!custom && !isArray) natural(value, value);
    },
    isNatural: !custom,
    sign,
    nullish,
  };
}
