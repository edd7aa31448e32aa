import { open } from '../../engine/open.ts';
import { keying } from '../../engine/options/keying.ts';
import type { Item, KeyOptions, Source, Value } from '../../engine/types.ts';
import { deepEqual, sameValueZero } from '../../values/equality.ts';
import { search } from './search.ts';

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
  return search(input, false, (current: K) => !isSame((first ??= [current])[0], current), key);
}
