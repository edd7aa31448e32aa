import { visit } from '../../engine/steps/terminal.ts';
import type { Item, Source, Value } from '../../engine/types.ts';
import { badArgument, checkOptionalFunction } from '../../errors/checks.ts';
import { entriesOf } from './entries-of.ts';
import type { EntryPart } from './to-map.ts';

/** An object with some of the keys `K`. If any string or number may be a key, none is optional. */
export type ObjectOf<K, V> = string extends K
  ? Record<string, V>
  : number extends K
    ? Record<number, V>
    : Partial<Record<K & PropertyKey, V>>;

/**
 * Collects `[key, value]` entries into a plain object. The last value of a key wins, and
 * `__proto__` is a key like any other.
 *
 * Memory: O(n).
 *
 * @throws TypeError for a key that is not a string, a number or a symbol.
 *
 * @tasks pairs to an object, from entries
 *
 * @example
 * ```ts
 * import { toObject } from 'iterloom';
 *
 * toObject([['a', 1]]); // => { a: 1 }
 * toObject(['ant', 'bee'], (word) => word[0], (word) => word.length); // => { a: 3, b: 3 }
 * ```
 */
export function toObject<S extends Source<readonly unknown[]>>(
  entries: S,
): Value<S, ObjectOf<EntryPart<Item<S>, 0>, EntryPart<Item<S>, 1>>>;
/** With `key`, makes an entry of each item. Its value is the item, or what `value` gives. */
export function toObject<S extends Source, K extends PropertyKey, V = Item<S>>(
  source: S,
  key: (item: Item<S>) => K,
  value?: (item: Item<S>) => V,
): Value<S, ObjectOf<K, V>>;
export function toObject(source: Source, key?: unknown, value?: unknown): unknown {
  checkOptionalFunction('toObject', 'key', key);
  const entries: [PropertyKey, unknown][] = [];
  const add = (entry: unknown): void => {
    if (!Array.isArray(entry)) throw badArgument('toObject', 'an entry', '[key, value]', entry);
    if (!['string', 'number', 'symbol'].includes(typeof entry[0])) {
      throw badArgument('toObject', 'each key', 'a string, a number or a symbol', entry[0]);
    }
    entries.push([entry[0] as PropertyKey, entry[1]]);
  };
  return visit(entriesOf('toObject', source, key, value), add, () => Object.fromEntries(entries));
}
