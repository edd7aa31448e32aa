import type { DefaultOptions, Selector } from '../../engine/types.ts';
import { checkInteger } from '../../errors/checks.ts';
import type { Aggregator } from '../../operators/records/aggregator.ts';
import { type SkipNullish, skipsNullish } from '../building/nullish.ts';
import { overValues } from '../building/over-values.ts';
import { savedList } from '../building/saved-state.ts';

/**
 * The value `n` items before the last, or `undefined` or the `default` if there is none. In
 * `scanBy`, that is the value of an earlier item with the same key.
 *
 * Memory: O(n).
 *
 * @example
 * ```ts
 * import { scanBy } from 'iterloom';
 * import * as agg from 'iterloom/aggregates';
 *
 * const steps = scanBy([5, 8, 6], () => 'all', agg.lag((price) => price));
 * [...steps]; // => [[5, undefined], [8, 5], [6, 8]]
 * ```
 */
export function lag<T, V = T, D = undefined>(
  value?: Selector<T, V>,
  n = 1,
  options: Partial<SkipNullish> & DefaultOptions<D> = {},
): Aggregator<T, NoInfer<V | D>> {
  checkInteger('lag', 'n', n);
  const skips = skipsNullish('lag', options);
  const needed = (recent: V[]): V[] => recent.slice(-n - 1);
  return overValues<T, V, V | D, V[]>(
    value,
    {
      name: 'lag',
      start: () => [],
      // Dropping old values in batches keeps the cost of an item constant.
      add: (recent, one) => (recent.push(one) > 2 * n + 8 ? needed(recent) : recent),
      merge: (earlier, later) => needed(earlier.concat(later)),
      finish: (recent) =>
        recent.length > n ? recent[recent.length - 1 - n] : (options.default as D),
      save: needed,
      load: (saved) => savedList(saved) as V[],
    },
    skips,
  );
}
