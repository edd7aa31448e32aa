import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { keying } from '../../engine/options/keying.ts';
import { FilterCursor } from '../../engine/shapes/filter-cursor.ts';
import { MapCursor } from '../../engine/shapes/map-cursor.ts';
import type { Item, KeyOptions, Lazy, Source } from '../../engine/types.ts';
import { deepEqual, sameValueZero } from '../../values/equality.ts';
import { Seen } from '../../values/seen.ts';

/** Makes a test of whether a key is new, which remembers the keys that it is given. */
type Memory = (byValue: boolean) => (key: unknown) => boolean;

const everSeen: Memory = (byValue) => {
  const seen = new Seen(byValue);
  return (key) => seen.add(key);
};

const justSeen: Memory = (byValue) => {
  const isSame = byValue ? deepEqual : sameValueZero;
  let hasStarted = false;
  let previous: unknown;
  return (key) => {
    const isNew = !hasStarted || !isSame(previous, key);
    hasStarted = true;
    previous = key;
    return isNew;
  };
};

function sift<S extends Source, K>(
  name: string,
  source: S,
  options: KeyOptions<Item<S>, K>,
  memory: Memory,
  keepsNew: boolean,
): Lazy<S, Item<S>> {
  const input = open(name, source);
  const { key, byValue } = keying(name, options, input);
  const isNew = memory(byValue);
  return lazy(new FilterCursor(input, (item) => isNew(key(item)) === keepsNew));
}

/**
 * Yields each item that differs from the one before it.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { uniqueJustseen } from 'iterloom';
 *
 * [...uniqueJustseen('aabba')]; // => ['a', 'b', 'a']
 * ```
 */
export function uniqueJustseen<S extends Source, K>(
  source: S,
  options: KeyOptions<Item<S>, K> = {},
): Lazy<S, Item<S>> {
  return sift('uniqueJustseen', source, options, justSeen, true);
}

/**
 * Yields each item that equals the one before it.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { duplicatesJustseen } from 'iterloom';
 *
 * [...duplicatesJustseen('aaaba')]; // => ['a', 'a']
 * ```
 */
export function duplicatesJustseen<S extends Source, K>(
  source: S,
  options: KeyOptions<Item<S>, K> = {},
): Lazy<S, Item<S>> {
  return sift('duplicatesJustseen', source, options, justSeen, false);
}

/**
 * Yields each item that has occurred before: those that `unique` leaves out.
 *
 * Memory: one key for each distinct item.
 *
 * @example
 * ```ts
 * import { duplicatesEverseen } from 'iterloom';
 *
 * [...duplicatesEverseen('abcaba')]; // => ['a', 'b', 'a']
 * ```
 */
export function duplicatesEverseen<S extends Source, K>(
  source: S,
  options: KeyOptions<Item<S>, K> = {},
): Lazy<S, Item<S>> {
  return sift('duplicatesEverseen', source, options, everSeen, false);
}

/**
 * Yields each item with whether it differs from the one before it, and from all before it.
 *
 * Memory: one key for each distinct item.
 *
 * @example
 * ```ts
 * import { classifyUnique } from 'iterloom';
 *
 * [...classifyUnique('aba')]; // => [['a', true, true], ['b', true, true], ['a', true, false]]
 * ```
 */
export function classifyUnique<S extends Source, K>(
  source: S,
  options: KeyOptions<Item<S>, K> = {},
): Lazy<S, [item: Item<S>, isChange: boolean, isFirst: boolean]> {
  const input = open('classifyUnique', source);
  const { key, byValue } = keying('classifyUnique', options, input);
  const isChange = justSeen(byValue);
  const isFirst = everSeen(byValue);
  return lazy(
    new MapCursor(input, (item) => {
      const current = key(item);
      return [item, isChange(current), isFirst(current)];
    }),
  );
}
