import type { DefaultOptions, Item, Source, Value } from '../../engine/types.ts';
import type { LengthOptions } from '../../errors/length-errors.ts';
import { type GuardOptions, type Options, pick, type WhereOptions } from './pick.ts';

/**
 * The item of a source that may have at most one; else `default`, or `undefined`.
 *
 * Memory: O(1).
 *
 * @throws TooLongError as soon as there is a second item, or else `tooLong`.
 *
 * @example
 * ```ts
 * import { only } from 'iterloom';
 *
 * only([], { default: 'none' }); // => 'none'
 * only([1, 2]); // throws TooLongError
 * ```
 */
export function only<S extends Source, U extends Item<S>, D = undefined>(
  source: S,
  options: GuardOptions<Item<S>, U> & DefaultOptions<D> & Pick<LengthOptions, 'tooLong'>,
): Value<S, U | D>;
export function only<S extends Source, D = undefined, R = never>(
  source: S,
  options?: WhereOptions<Item<S>, R, S> & DefaultOptions<D> & Pick<LengthOptions, 'tooLong'>,
): Value<S, Item<S> | D>;
export function only(source: Source, options: Options = {}): unknown {
  return pick('only', source, options, 'sole', () => options.default);
}
