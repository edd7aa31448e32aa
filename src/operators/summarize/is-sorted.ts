import { open } from '../../engine/open.ts';
import { type Ranked, ranking, type SortOptions } from '../../engine/options/ranking.ts';
import { visit } from '../../engine/shapes/terminal.ts';
import type { Item, Source, Value } from '../../engine/types.ts';

/** Options of `isSorted`. */
export interface IsSortedOptions<T, K> extends SortOptions<T, K> {
  /** Equal neighbours count as out of order. Default false. */
  strict?: boolean | undefined;
}

/**
 * Whether the items are in order. It stops at the first one that is not.
 *
 * Memory: O(1).
 *
 * @throws TypeError if two keys have no order.
 *
 * @example
 * ```ts
 * import { isSorted } from 'iterloom';
 *
 * isSorted([1, 2, 2]); // => true
 * isSorted([1, 2, 2], { strict: true }); // => false
 * ```
 */
export function isSorted<S extends Source, K = Item<S>>(
  source: S,
  options: IsSortedOptions<Item<S>, K> = {},
): Value<S, boolean> {
  const input = open('isSorted', source);
  const { rank, compare } = ranking('isSorted', options, input);
  // The index breaks ties, so a falling one puts equal neighbours out of order.
  const step = options.strict ? -1 : 1;
  let previous: Ranked<Item<S>, K> | undefined;
  let isBroken = false;
  return visit(
    input,
    (item) => {
      const current = rank(item, previous ? previous.index + step : 0);
      isBroken = previous !== undefined && compare(previous, current) > 0;
      previous = current;
      return isBroken;
    },
    () => !isBroken,
  );
}
