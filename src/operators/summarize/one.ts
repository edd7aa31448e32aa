import type { Item, Source, Value } from '../../engine/types.ts';
import { TooShortError } from '../../errors/error-classes.ts';
import { lengthError, type LengthOptions } from '../../errors/length-errors.ts';
import { type GuardOptions, type Options, pick, type WhereOptions } from './pick.ts';

/**
 * The item of a source that must have exactly one.
 *
 * Memory: O(1).
 *
 * @throws TooShortError if there is no item, or else `tooShort`.
 * @throws TooLongError as soon as there is a second, or else `tooLong`.
 *
 * @tasks exactly one, single item
 *
 * @example
 * ```ts
 * import { one } from 'iterloom';
 *
 * one(new Set(['a'])); // => 'a'
 * one([1, 2]); // throws TooLongError
 * one([], { tooShort: new RangeError('no such user') }); // throws RangeError
 * ```
 */
export function one<S extends Source, U extends Item<S>>(
  source: S,
  options: GuardOptions<Item<S>, U> & LengthOptions,
): Value<S, U>;
export function one<S extends Source, R = never>(
  source: S,
  options?: WhereOptions<Item<S>, R, S> & LengthOptions,
): Value<S, Item<S>>;
export function one(source: Source, options: Options = {}): unknown {
  return pick('one', source, options, 'sole', () => {
    const message = 'one: expected an item, got none';
    throw lengthError(options, 'tooShort', message, 0) ?? new TooShortError(message);
  });
}
