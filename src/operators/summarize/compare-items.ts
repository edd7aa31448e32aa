import type { Cursor } from '../../engine/cursor.ts';
import { openAll } from '../../engine/open-many.ts';
import { open } from '../../engine/open.ts';
import { keying } from '../../engine/options/keying.ts';
import { visit } from '../../engine/shapes/terminal.ts';
import type {
  Combined,
  EqualityOptions,
  Item,
  KeyOptions,
  Source,
  Value,
} from '../../engine/types.ts';
import { deepEqual, sameValueZero } from '../../values/equality.ts';
import { Seen } from '../../values/seen.ts';
import { ZipLongestCursor } from '../combine/zip-longest.ts';

/** Whether the first item to pass `test` exists, or with `wanted` false, whether none does. */
function search<S extends Source, T>(
  source: Cursor<T>,
  wanted: boolean,
  test: (item: T) => boolean,
): Value<S, boolean> {
  let isFound = false;
  return visit(
    source,
    (item) => (isFound = test(item)),
    () => isFound === wanted,
  );
}

/**
 * Whether any item equals `value`, compared by value.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { includes } from 'iterloom';
 *
 * includes([[0, 1], [2, 3]], [2, 3]); // => true
 * ```
 */
export function includes<S extends Source>(
  source: S,
  value: Item<S>,
  options: EqualityOptions = {},
): Value<S, boolean> {
  const input = open('includes', source);
  const isSame = keying('includes', options, input).byValue ? deepEqual : sameValueZero;
  return search(input, true, (item) => isSame(item, value));
}

/**
 * Whether all the items, or their keys, are equal. It stops at the first that differs.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { allEqual } from 'iterloom';
 *
 * allEqual('aAa', { key: (letter) => letter.toLowerCase() }); // => true
 * ```
 */
export function allEqual<S extends Source, K>(
  source: S,
  options: KeyOptions<Item<S>, K> = {},
): Value<S, boolean> {
  const input = open('allEqual', source);
  const { key, byValue } = keying('allEqual', options, input);
  const isSame = byValue ? deepEqual : sameValueZero;
  let first: [K] | undefined;
  return search(input, false, (item) => {
    const current = key(item);
    first ??= [current];
    return !isSame(first[0], current);
  });
}

/**
 * Whether no item, or key, occurs twice. It stops at the first that does.
 *
 * Memory: one key for each item.
 *
 * @example
 * ```ts
 * import { allUnique } from 'iterloom';
 *
 * allUnique([{ id: 1 }, { id: 1 }]); // => false
 * ```
 */
export function allUnique<S extends Source, K>(
  source: S,
  options: KeyOptions<Item<S>, K> = {},
): Value<S, boolean> {
  const input = open('allUnique', source);
  const { key, byValue } = keying('allUnique', options, input);
  const seen = new Seen(byValue);
  return search(input, false, (item) => !seen.add(key(item)));
}

/**
 * Whether all the sources have equal items in the same order. It stops at the first difference.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { iequals } from 'iterloom';
 *
 * iequals('ab', ['a', 'b'], new Set('ab')); // => true
 * ```
 */
export function iequals<S extends Source[]>(...sources: S): Value<Combined<S>, boolean> {
  const rows = new ZipLongestCursor<unknown[]>(openAll('iequals', sources), Symbol('ended'));
  return search(rows, false, (row) => row.some((item) => !deepEqual(row[0], item)));
}
