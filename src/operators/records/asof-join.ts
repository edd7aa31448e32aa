import type { Cursor } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { keyed, type KeyOr } from '../../engine/options/bare-key.ts';
import { ordering } from '../../engine/options/ordering.ts';
import type { Combined, Item, Lazy, Selector, Source } from '../../engine/types.ts';
import { badArgument, checkChoice, checkFlags, checkOptions } from '../../errors/checks.ts';
import { AsofCursor } from './asof-cursor.ts';
import { forHashing, keysOfSides } from './join-keys.ts';
import type { JoinKeys } from './joins.ts';

/** The groups within which {@link asofJoin} matches: one function for both sides, or one for each. */
export type AsofGroups<L, R, G> =
  | { by?: Selector<L | R, G> | undefined; leftBy?: undefined; rightBy?: undefined }
  | { by?: undefined; leftBy: Selector<L, G>; rightBy: Selector<R, G> };

/** How {@link asofJoin} chooses the right item. */
export interface AsofMethod {
  /**
   * `'backward'`, the default, takes the last item at or before the left key, and `'forward'` the
   * first at or after it. `'nearest'` takes the closer of the two, or the earlier if they are level.
   */
  direction?: 'backward' | 'forward' | 'nearest' | undefined;
  /** The greatest distance between matching keys, in milliseconds for dates. */
  tolerance?: number | bigint | undefined;
  /** With `false`, an item whose key or group is `null` or `undefined` matches nothing. */
  matchNullish?: boolean | undefined;
}

/** Options of {@link asofJoin}. */
export type AsofOptions<L, R, K, G> = JoinKeys<L, R, K> & AsofGroups<L, R, G> & AsofMethod;

const NAME = 'asofJoin';

const oneGroup = (): number => 0;

/**
 * Yields `[left, right]` for each left item, with the last right item at or before it, or
 * `undefined`. Both sides must be sorted by their keys, and are read to the end to check that. `by`
 * matches within groups, such as the quotes of one share.
 *
 * Memory: one right item for each group. Looking forward, also the right items up to the next
 * match, which `tolerance` bounds.
 *
 * @throws RangeError if a side is not sorted.
 *
 * @tasks join by nearest time, latest value before
 *
 * @example
 * ```ts
 * import { asofJoin } from 'iterloom';
 *
 * const trades = [{ at: 1 }, { at: 5 }];
 * const quotes = [{ at: 2, price: 10 }, { at: 4, price: 11 }, { at: 6, price: 12 }];
 * const priced = asofJoin(trades, quotes, { key: (item) => item.at });
 * [...priced].map(([, quote]) => quote?.price); // => [undefined, 11]
 * ```
 */
export function asofJoin<S extends Source, R extends Source, K, G>(
  left: S,
  right: R,
  options: KeyOr<AsofOptions<Item<S>, Item<R>, K, G>, Item<S> | Item<R>, K>,
): Lazy<Combined<[S, R]>, [Item<S>, Item<R> | undefined]> {
  options = keyed<AsofOptions<Item<S>, Item<R>, K, G>>(NAME, options);
  checkOptions(NAME, options);
  checkFlags(NAME, options, ['matchNullish']);
  const { direction = 'backward', tolerance, by, leftBy, rightBy } = options;
  checkChoice(NAME, 'direction', direction, ['backward', 'forward', 'nearest']);
  if (
    tolerance !== undefined &&
    !(['number', 'bigint'].includes(typeof tolerance) && tolerance >= 0)
  ) {
    throw badArgument(NAME, 'tolerance', 'a number that is not negative', tolerance, RangeError);
  }
  const sides: Cursor<unknown>[] = [open(NAME, left, 'left'), open(NAME, right, 'right')];
  const mode = sides.find((side) => side.isAsync) ?? sides[0];
  const keys = keysOfSides(NAME, options, ['key', 'leftKey', 'rightKey'], mode);
  const groups = [by, leftBy, rightBy].some(Boolean)
    ? keysOfSides(NAME, options, ['by', 'leftBy', 'rightBy'], mode).map((one) =>
        forHashing(one, true),
      )
    : [oneGroup, oneGroup];
  const cursor = new AsofCursor(sides, {
    leftKey: keys[0],
    rightKey: keys[1],
    leftBy: groups[0],
    rightBy: groups[1],
    order: ordering(NAME, {}, mode),
    direction,
    tolerance,
  });
  return lazy(cursor as Cursor<[Item<S>, Item<R> | undefined]>);
}
