import { open } from '../../engine/open.ts';
import {
  indexBelow,
  randomOf,
  type RandomOptions,
  shuffle,
  swap,
} from '../../engine/options/randomness.ts';
import type { Item, Source, Value } from '../../engine/types.ts';
import { checkSize } from '../../errors/check-size.ts';
import { checkInteger } from '../../errors/checks.ts';
import { pickInOrder } from './random-combination.ts';
import { readThen } from './shuffled.ts';

/** Options of `randomPermutation`. */
export interface RandomPermutationOptions extends RandomOptions {
  /** The number of items to pick. By default, all. */
  r?: number | undefined;
}

/**
 * One of the `permutations` at random, each equally likely.
 *
 * Memory: O(r), or the whole input without `r`.
 *
 * @throws TooShortError if there are fewer than `r` items.
 *
 * @example
 * ```ts
 * import { randomPermutation } from 'iterloom';
 *
 * randomPermutation('abcde', { r: 2 }).length; // => 2
 * ```
 */
export function randomPermutation<S extends Source>(
  source: S,
  options: RandomPermutationOptions = {},
): Value<S, Item<S>[]> {
  const name = 'randomPermutation';
  const random = randomOf(name, options);
  const { r } = options;
  if (r !== undefined) checkInteger(name, 'r', r);
  const input = open(name, source);
  const mix = (items: Item<S>[]): Item<S>[] => shuffle(items, random);
  return r === undefined ? readThen(input, mix) : pickInOrder(name, input, r, random, mix);
}

/** The share of the derangements of `n` items in which a given item trades places with another. */
function shareOfTrades(n: number): number {
  // From here on, no double tells the exact share from this one.
  if (n > 20) return 1 / n;
  let [fewer, more] = [1, 0];
  for (let size = 2; size < n; size++) [fewer, more] = [more, (size - 1) * (fewer + more)];
  return fewer / (fewer + more);
}

/**
 * One of the `derangements` at random, each equally likely: no item keeps its position.
 *
 * Memory: the whole input.
 *
 * @throws TooShortError if there is exactly one item.
 *
 * @example
 * ```ts
 * import { randomDerangement } from 'iterloom';
 *
 * const givers = ['Ada', 'Bo', 'Cy', 'Di'];
 * randomDerangement(givers).some((taker, i) => taker === givers[i]); // => false
 * ```
 */
export function randomDerangement<S extends Source>(
  source: S,
  options: RandomOptions = {},
): Value<S, Item<S>[]> {
  const name = 'randomDerangement';
  const random = randomOf(name, options);
  return readThen(open(name, source), (items) => {
    if (items.length > 0) checkSize(name, items.length, 2);
    // The last unsettled place swaps with another, which is settled too if that ends their cycle.
    const unsettled = [...items.keys()];
    for (let n = items.length; n > 0; n--) {
      const other = indexBelow(n - 1, random);
      swap(items, unsettled[n - 1], unsettled[other]);
      if (random() < shareOfTrades(n)) unsettled[other] = unsettled[--n - 1];
    }
    return items;
  });
}
