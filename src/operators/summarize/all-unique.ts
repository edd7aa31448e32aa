import { open } from '../../engine/open.ts';
import { keyed, type KeyOr } from '../../engine/options/bare-key.ts';
import { keying } from '../../engine/options/keying.ts';
import type { Item, KeyOptions, Source, Value } from '../../engine/types.ts';
import { Seen } from '../../values/seen.ts';
import { search } from './search.ts';

/**
 * Whether no item, or key, occurs twice. It stops at the first that does.
 *
 * Memory: one key for each item.
 *
 * @tasks check for duplicates, has duplicates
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
  options: KeyOr<KeyOptions<Item<S>, K>, Item<S>, K> = {},
): Value<S, boolean> {
  options = keyed<KeyOptions<Item<S>, K>>('allUnique', options);
  const input = open('allUnique', source);
  const { key, byValue } = keying('allUnique', options, input);
  const seen = new Seen(byValue);
  return search(input, false, (current: K) => !seen.add(current), key);
}
