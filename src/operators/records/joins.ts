import type { Cursor } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { keyed, type KeyOr } from '../../engine/options/bare-key.ts';
import { keying } from '../../engine/options/keying.ts';
import { ranking, type SortOptions } from '../../engine/options/ranking.ts';
import type {
  Combined,
  EqualityOptions,
  Item,
  Lazy,
  Selector,
  Source,
} from '../../engine/types.ts';
import { badArgument, checkFlags, checkOptions } from '../../errors/checks.ts';
import { HashJoinCursor } from './hash-join-cursor.ts';
import type { JoinName, KeyOf } from './join-cursor.ts';
import { forHashing, keysOfSides } from './join-keys.ts';
import { MergeJoinCursor } from './merge-join-cursor.ts';

/** The keys that a join matches items by: one function for both sides, or one for each. */
export type JoinKeys<L, R, K> =
  | { key: Selector<L | R, K>; leftKey?: undefined; rightKey?: undefined }
  | { key?: undefined; leftKey: Selector<L, K>; rightKey: Selector<R, K> };

/** How a join finds its matches. `compare`, `reverse` and `nullish` describe sorted input. */
export interface JoinMethod<K> extends EqualityOptions, Omit<SortOptions<never, K>, 'key'> {
  /**
   * Both sides are sorted by their keys, so merge them and hold only the right items of one key.
   * Keys that tie match. Both sides are read to the end, to check their order. Default false.
   */
  sorted?: boolean | undefined;
  /** With `false`, a key that is `null` or `undefined`, or has such a part, matches nothing, as in SQL. */
  matchNullish?: boolean | undefined;
}

/** Options of the joins, for the left items `L`, the right items `R` and the keys `K`. */
export type JoinOptions<L, R, K> = JoinKeys<L, R, K> & JoinMethod<K>;

type AnyOptions = JoinMethod<unknown> & Partial<Record<'key' | 'leftKey' | 'rightKey', KeyOf>>;

export function join<S extends Source, T>(
  name: JoinName,
  left: Source,
  right: Source,
  given: object,
): Lazy<S, T> {
  const options = keyed<AnyOptions>(name, given);
  checkOptions(name, options);
  const sides = [open(name, left, 'left'), open(name, right, 'right')];
  const mode = sides.find((side) => side.isAsync) ?? sides[0];
  checkFlags(name, options, ['matchNullish']);
  const keys = keysOfSides(name, options, ['key', 'leftKey', 'rightKey'], mode);
  const { byValue } = keying(name, options, mode);
  const order = ranking(name, options, mode);
  if (options.compare && !options.sorted) {
    throw badArgument(name, 'sorted', 'true when compare is given', options.sorted);
  }
  const cursor = options.sorted
    ? new MergeJoinCursor(name, sides, keys, order)
    : new HashJoinCursor(
        name,
        sides,
        keys.map((keyOf) => forHashing(keyOf, byValue)),
        byValue,
      );
  return lazy<S, T>(cursor as Cursor<T>);
}

/**
 * Yields `[left, right]` for every two items whose keys are equal by value, in the order of the
 * left side and then of the right. Unlike in SQL, a `null` key matches a `null` key.
 *
 * Memory: the right side; with `sorted`, the right items of one key.
 *
 * @throws RangeError with `sorted`, when it reaches an item that is out of order.
 *
 * @tasks join two tables, match records by id, SQL join
 *
 * @example
 * ```ts
 * import { innerJoin } from 'iterloom';
 *
 * const orders = [{ user: 2, total: 30 }, { user: 9, total: 5 }];
 * const users = [{ id: 1, name: 'Ada' }, { id: 2, name: 'Bo' }];
 * const pairs = innerJoin(orders, users, { leftKey: (o) => o.user, rightKey: (u) => u.id });
 * [...pairs].map(([order, user]) => [user.name, order.total]); // => [['Bo', 30]]
 * ```
 */
export function innerJoin<S extends Source, R extends Source, K>(
  left: S,
  right: R,
  options: KeyOr<JoinOptions<Item<S>, Item<R>, K>, Item<S> | Item<R>, K>,
): Lazy<Combined<[S, R]>, [Item<S>, Item<R>]> {
  return join<Combined<[S, R]>, [Item<S>, Item<R>]>('innerJoin', left, right, options);
}

/**
 * Like `innerJoin`, but also yields `[left, undefined]` for each left item that has no match.
 *
 * Memory: the right side; with `sorted`, the right items of one key.
 *
 * @throws RangeError with `sorted`, when it reaches an item that is out of order.
 *
 * @tasks vlookup, enrich records, merge two arrays by key
 *
 * @example
 * ```ts
 * import { leftJoin } from 'iterloom';
 *
 * [...leftJoin(['ant', 'bee'], ['ape'], { key: (w) => w[0] })]; // => [['ant', 'ape'], ['bee', undefined]]
 * ```
 */
export function leftJoin<S extends Source, R extends Source, K>(
  left: S,
  right: R,
  options: KeyOr<JoinOptions<Item<S>, Item<R>, K>, Item<S> | Item<R>, K>,
): Lazy<Combined<[S, R]>, [Item<S>, Item<R> | undefined]> {
  return join<Combined<[S, R]>, [Item<S>, Item<R> | undefined]>('leftJoin', left, right, options);
}

/**
 * Like `leftJoin`, and then yields `[undefined, right]` for each right item that had no match. With
 * `sorted`, those come at their place in the order of the keys instead.
 *
 * Memory: the right side; with `sorted`, the right items of one key.
 *
 * @throws RangeError with `sorted`, when it reaches an item that is out of order.
 *
 * @tasks outer join, reconcile two tables
 *
 * @example
 * ```ts
 * import { fullJoin } from 'iterloom';
 *
 * [...fullJoin([1, 2], [2, 3], { key: (n) => n })]; // => [[1, undefined], [2, 2], [undefined, 3]]
 * ```
 */
export function fullJoin<S extends Source, R extends Source, K>(
  left: S,
  right: R,
  options: KeyOr<JoinOptions<Item<S>, Item<R>, K>, Item<S> | Item<R>, K>,
): Lazy<Combined<[S, R]>, [Item<S>, Item<R>] | [Item<S>, undefined] | [undefined, Item<R>]> {
  return join<Combined<[S, R]>, [Item<S>, Item<R>] | [Item<S>, undefined] | [undefined, Item<R>]>(
    'fullJoin',
    left,
    right,
    options,
  );
}

/**
 * Yields, once each, the left items whose key equals that of some right item.
 *
 * Memory: the right side's distinct keys; with `sorted`, O(1).
 *
 * @throws RangeError with `sorted`, when it reaches an item that is out of order.
 *
 * @tasks intersection, items in both arrays, common items
 *
 * @example
 * ```ts
 * import { semiJoin } from 'iterloom';
 *
 * [...semiJoin(['ant', 'bee'], ['ape', 'asp'], { key: (w) => w[0] })]; // => ['ant']
 * ```
 */
export function semiJoin<S extends Source, R extends Source, K>(
  left: S,
  right: R,
  options: KeyOr<JoinOptions<Item<S>, Item<R>, K>, Item<S> | Item<R>, K>,
): Lazy<Combined<[S, R]>, Item<S>> {
  return join<Combined<[S, R]>, Item<S>>('semiJoin', left, right, options);
}

/**
 * Yields the left items whose key equals that of no right item.
 *
 * Memory: the right side's distinct keys; with `sorted`, O(1).
 *
 * @throws RangeError with `sorted`, when it reaches an item that is out of order.
 *
 * @tasks items in one list but not another, set difference, subtract arrays, find missing records
 *
 * @example
 * ```ts
 * import { antiJoin } from 'iterloom';
 *
 * [...antiJoin([1, 2, 3], [2, 4], { key: (n) => n, sorted: true })]; // => [1, 3]
 * ```
 */
export function antiJoin<S extends Source, R extends Source, K>(
  left: S,
  right: R,
  options: KeyOr<JoinOptions<Item<S>, Item<R>, K>, Item<S> | Item<R>, K>,
): Lazy<Combined<[S, R]>, Item<S>> {
  return join<Combined<[S, R]>, Item<S>>('antiJoin', left, right, options);
}
