import type { Cursor } from '../../engine/cursor.ts';
import { open } from '../../engine/open.ts';
import { keying } from '../../engine/options/keying.ts';
import { randomOf, type RandomOptions, shuffle } from '../../engine/options/randomness.ts';
import { visit } from '../../engine/steps/terminal.ts';
import type { EqualityOptions, Item, Source, Value } from '../../engine/types.ts';
import { sameness } from '../../values/equal-to.ts';

/** Options of `shuffled`. */
export interface ShuffledOptions extends RandomOptions, EqualityOptions {
  /** The result must not equal the input. Default false. */
  mustDiffer?: boolean | undefined;
}

/** A terminal that reads all the items into a new array, and gives what `then` makes of it. */
export function readThen<S extends Source, T, R>(
  source: Cursor<T>,
  then: (items: T[]) => R,
): Value<S, R> {
  const items: T[] = [];
  return visit(
    source,
    (item) => void items.push(item),
    () => then(items),
  );
}

/**
 * A new array of the items in random order, each order equally likely.
 *
 * Memory: the whole input.
 *
 * @throws RangeError if `mustDiffer` and no two items differ.
 *
 * @tasks shuffle an array, random order, randomize
 *
 * @example
 * ```ts
 * import { shuffled } from 'iterloom';
 *
 * shuffled([1, 2, 3]).sort(); // => [1, 2, 3]
 * shuffled([1, 2], { mustDiffer: true }); // => [2, 1]
 * ```
 */
export function shuffled<S extends Source>(
  source: S,
  options: ShuffledOptions = {},
): Value<S, Item<S>[]> {
  const random = randomOf('shuffled', options);
  const input = open('shuffled', source);
  const same = sameness(keying('shuffled', options, input).byValue);
  return readThen(input, (items) => {
    if (!options.mustDiffer) return shuffle(items, random);
    if (items.every((item) => same(item, items[0]))) {
      throw new RangeError('shuffled: mustDiffer needs two items that differ');
    }
    // At most half of all shuffles fail, so only a `random` that is stuck uses up the tries.
    for (let tries = 64; tries > 0; tries--) {
      const order = shuffle([...items], random);
      if (order.some((item, index) => !same(item, items[index]))) return order;
    }
    return [...items.slice(1), items[0]];
  });
}
