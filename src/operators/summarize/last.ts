import type { DefaultOptions, Item, Source, Value } from '../../engine/types.ts';
import { type GuardOptions, type Options, pick, type WhereOptions } from './pick.ts';

/**
 * The last item.
 *
 * Memory: O(1).
 *
 * @throws TooShortError if there is no item and no `default`.
 *
 * @tasks last item
 *
 * @example
 * ```ts
 * import { last } from 'iterloom';
 *
 * last([1, 4, 6], { where: (n) => n < 5 }); // => 4
 * ```
 */
export function last<S extends Source, U extends Item<S>, D = never>(
  source: S,
  options: GuardOptions<Item<S>, U> & DefaultOptions<D>,
): Value<S, U | D>;
export function last<S extends Source, D = never, R = never>(
  source: S,
  options?: WhereOptions<Item<S>, R, S> & DefaultOptions<D>,
): Value<S, Item<S> | D>;
export function last(source: Source, options: Options = {}): unknown {
  return pick('last', source, options, 'last');
}
