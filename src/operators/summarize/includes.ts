import { open } from '../../engine/open.ts';
import { keying } from '../../engine/options/keying.ts';
import type { EqualityOptions, Item, Source, Value } from '../../engine/types.ts';
import { equalTo } from '../../values/equal-to.ts';
import { search } from './search.ts';

/**
 * Whether any item equals `value`, compared by value.
 *
 * Memory: O(1).
 *
 * @tasks contains, membership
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
  return search(input, true, equalTo(value, keying('includes', options, input).byValue));
}
