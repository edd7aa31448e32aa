import { randomUUID } from 'node:crypto';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { keyed, type KeyOr } from '../../engine/options/bare-key.ts';
import { keying } from '../../engine/options/keying.ts';
import { asAsync, asyncLazy } from '../../engine/shapes/waiting-stages.ts';
import type { AsyncLazyIterator, Item, Source } from '../../engine/types.ts';
import { checkChoice, checkFlags, checkOptions } from '../../errors/checks.ts';
import { forHashing, keysOfSides, NO_KEY } from '../../operators/records/join-keys.ts';
import { join, type JoinOptions } from '../../operators/records/joins.ts';
import { abortable } from '../../text/abortable.ts';
import type { SpillOptions } from '../spilling/options.ts';
import { HashJoin, type JoinType } from './hash-join.ts';
import { Workspace } from './workspace.ts';

/** Options of {@link joinLarge}. */
export type JoinLargeOptions<L, R, K, Type extends JoinType> = JoinOptions<L, R, K> &
  SpillOptions & {
    /** The kind of join: `'inner'` by default. */
    type?: Type | undefined;
  };

/** What a join of each type yields. */
export interface Joined<L, R> {
  /** A pair for every two items with equal keys. */
  inner: [L, R];
  /** Also a pair for a left item without a match. */
  left: [L, R | undefined];
  /** Also a pair for a right item without a match. */
  full: [L, R] | [L, undefined] | [undefined, R];
  /** Each left item that has a match. */
  semi: L;
  /** Each left item that has none. */
  anti: L;
}

const NAME = 'joinLarge';

/** A missing key becomes text that no other key is, since a temporary file cannot hold a symbol. */
function storable(keyOf: (item: unknown) => unknown): (item: unknown) => unknown {
  const unmatched = randomUUID();
  return (item) => {
    const key = keyOf(item);
    return key === NO_KEY ? unmatched : key;
  };
}

/**
 * Joins two sources as `innerJoin`, `leftJoin`, `fullJoin`, `semiJoin` or `antiJoin` does, even if
 * the right side does not fit in memory. The order of the keys is not promised. Items that have
 * been on disk come back as copies.
 *
 * Memory: about `maxMemory`. What does not fit is divided by hash among temporary files, as for
 * `sortLarge`.
 *
 * @throws TypeError for an item or a key that cannot be copied to disk, and an error with the code
 * `ENOSPC` if the disk is full.
 *
 * @tasks join two large files
 *
 * @example
 * ```ts
 * import { toArray } from 'iterloom';
 * import { joinLarge } from 'iterloom/fs';
 *
 * const pairs = joinLarge([{ id: 1 }], [{ id: 1, name: 'Ada' }], { type: 'left', key: (row) => row.id });
 * await toArray(pairs); // => [[{ id: 1 }, { id: 1, name: 'Ada' }]]
 * ```
 */
export function joinLarge<S extends Source, R extends Source, K, Type extends JoinType = 'inner'>(
  left: S,
  right: R,
  options: KeyOr<JoinLargeOptions<Item<S>, Item<R>, K, Type>, Item<S> | Item<R>, K>,
): AsyncLazyIterator<Joined<Item<S>, Item<R>>[Type]>;
export function joinLarge(left: Source, right: Source, given: unknown): AsyncLazyIterator<unknown> {
  const options = keyed<JoinLargeOptions<unknown, unknown, unknown, JoinType>>(NAME, given);
  checkOptions(NAME, options);
  checkFlags(NAME, options, ['matchNullish']);
  const {
    type = 'inner',
    equality,
    sorted,
    compare,
    reverse,
    nullish,
    matchNullish,
    signal,
  } = options;
  checkChoice(NAME, 'type', type, ['inner', 'left', 'full', 'semi', 'anti']);
  const sides = [asAsync(open(NAME, left, 'left')), open(NAME, right, 'right')];
  if (sorted || compare) {
    // Sorted sides are merged, which needs no disk.
    const { key, leftKey, rightKey } = options;
    const method = {
      key,
      leftKey,
      rightKey,
      equality,
      sorted,
      compare,
      reverse,
      nullish,
      matchNullish,
    };
    const merged = join(`${type}Join`, lazy(sides[0]), lazy(sides[1]), method);
    return asyncLazy(abortable(NAME, open(NAME, merged), signal));
  }
  const { byValue } = keying(NAME, options, sides[0]);
  const keys = keysOfSides(NAME, options, ['key', 'leftKey', 'rightKey'], sides[0]);
  const space = new Workspace(NAME, options, byValue);
  const [lefts, rights] = sides.map((side, at) =>
    space.rowsOf(side, storable(forHashing(keys[at], byValue))),
  );
  return space.results(new HashJoin(space, type).results(lefts, rights));
}
