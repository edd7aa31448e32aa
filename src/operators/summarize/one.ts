import type { Item, Source, Value } from '../../engine/types.ts';
import { orDefault } from './or-default.ts';
import { type GuardOptions, type Options, pick, type WhereOptions } from './pick.ts';

/**
 * The item of a source that must have exactly one.
 *
 * Memory: O(1).
 *
 * @throws TooShortError if there is no item.
 * @throws TooLongError as soon as there is a second.
 *
 * @example
 * ```ts
 * import { one } from 'iterloom';
 *
 * one(new Set(['a'])); // => 'a'
 * one([1, 2]); // throws TooLongError
 * ```
 */
export function one<S extends Source, U extends Item<S>>(
  source: S,
  options: GuardOptions<Item<S>, U>,
): Value<S, U>;
export function one<S extends Source>(
  source: S,
  options?: WhereOptions<Item<S>>,
): Value<S, Item<S>>;
export function one(source: Source, options: Options = {}): unknown {
  return pick('one', source, options, 'sole', () => orDefault('one', {}));
}
