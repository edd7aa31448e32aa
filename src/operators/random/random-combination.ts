import type { Cursor } from '../../engine/cursor.ts';
import { open } from '../../engine/open.ts';
import { indexBelow, randomOf, type RandomOptions } from '../../engine/options/randomness.ts';
import { visit } from '../../engine/steps/terminal.ts';
import type { Item, Source, Value } from '../../engine/types.ts';
import { checkSize } from '../../errors/check-size.ts';
import { checkInteger, checkLength } from '../../errors/checks.ts';
import { identity } from '../../values/ordering.ts';
import { evenReservoir } from './reservoir.ts';
import { unlessNone } from './sample.ts';
import { readThen } from './shuffled.ts';

/** A terminal that picks exactly `r` items, and hands them to `then` in the source's order. */
export function pickInOrder<S extends Source, T>(
  name: string,
  source: Cursor<T>,
  r: number,
  random: () => number,
  then: (picked: T[]) => T[],
): Value<S, T[]> {
  const { offer, items } = evenReservoir<[T, number]>(r, random);
  let count = 0;
  return visit(
    unlessNone(source, r),
    (item) => offer([item, count++], 1),
    () => {
      checkSize(name, count, r);
      return then(
        items()
          .sort((a, b) => a[1] - b[1])
          .map(([item]) => item),
      );
    },
  );
}

/**
 * One of the `combinations` at random, each equally likely: `r` items in the source's order.
 *
 * Memory: O(r).
 *
 * @throws TooShortError if there are fewer than `r` items.
 *
 * @example
 * ```ts
 * import { isSorted, randomCombination, range } from 'iterloom';
 *
 * isSorted(randomCombination(range(1, 50), 6), { strict: true }); // => true
 * ```
 */
export function randomCombination<S extends Source>(
  source: S,
  r: number,
  options: RandomOptions = {},
): Value<S, Item<S>[]> {
  const name = 'randomCombination';
  checkInteger(name, 'r', r);
  return pickInOrder(name, open(name, source), r, randomOf(name, options), identity);
}

/**
 * `r` independent picks, put in the source's order. As with dice, a result with repeats is less
 * likely than one without.
 *
 * Memory: the whole input.
 *
 * @throws TooShortError if there is no item to pick.
 *
 * @example
 * ```ts
 * import { randomCombinationWithReplacement } from 'iterloom';
 *
 * randomCombinationWithReplacement('a', 3); // => ['a', 'a', 'a']
 * ```
 */
export function randomCombinationWithReplacement<S extends Source>(
  source: S,
  r: number,
  options: RandomOptions = {},
): Value<S, Item<S>[]> {
  const name = 'randomCombinationWithReplacement';
  checkLength(name, 'r', r);
  const random = randomOf(name, options);
  return readThen(open(name, source), (pool) => {
    checkSize(name, pool.length, Math.min(r, 1));
    const picks = Uint32Array.from({ length: r }, () => indexBelow(pool.length, random));
    return Array.from(picks.sort(), (index) => pool[index]);
  });
}
