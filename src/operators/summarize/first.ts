import type { DefaultOptions, Item, Source, Value } from '../../engine/types.ts';
import { type GuardOptions, type Options, pick, type WhereOptions } from './pick.ts';

/**
 * The first item. The source is closed once it is found.
 *
 * Memory: O(1).
 *
 * @throws TooShortError if there is no item and no `default`.
 *
 * @tasks first item, head
 *
 * @example
 * ```ts
 * import { first } from 'iterloom';
 *
 * first([1, 4, 6], { where: (n) => n > 1 }); // => 4
 * first([], { default: null }); // => null
 * ```
 */
export function first<S extends Source, U extends Item<S>, D = never>(
  source: S,
  options: GuardOptions<Item<S>, U> & DefaultOptions<D>,
): Value<S, U | D>;
export function first<S extends Source, D = never, R = never>(
  source: S,
  options?: WhereOptions<Item<S>, R, S> & DefaultOptions<D>,
): Value<S, Item<S> | D>;
export function first(source: Source, options: Options = {}): unknown {
  return pick('first', source, options, 'first');
}
