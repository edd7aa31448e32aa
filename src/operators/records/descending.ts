import { badArgument } from '../../errors/checks.ts';
import { DESCENDING, type Descending } from '../../values/compare-values.ts';

/**
 * Wraps a key, or one item of a key array, so that it sorts from the greatest to the least. Unlike
 * a minus sign, it works on strings, Dates and arrays too.
 *
 * Memory: O(1).
 *
 * @throws TypeError if `key` is a function: call `descending` inside the key function.
 *
 * @tasks reverse sort order
 *
 * @example
 * ```ts
 * import { descending, sorted } from 'iterloom';
 *
 * sorted(['ant', 'wasp', 'bee'], { key: (w) => [w.length, descending(w)] }); // => ['bee', 'ant', 'wasp']
 * ```
 */
export function descending<K>(key: K): Descending<K> {
  if (typeof key === 'function') {
    throw badArgument('descending', 'key', 'a value, as in (row) => descending(row.age)', key);
  }
  // A plain object, so that it is equal by value to another of the same key.
  return { key, [DESCENDING]: true };
}
