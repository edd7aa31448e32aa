import { ValueSet } from '../../collections/value-set.ts';
import type { Immediate } from '../../engine/types.ts';
import type { Aggregator } from '../../operators/records/aggregator.ts';
import { skipsNullish, type SkipNullish } from '../building/nullish.ts';
import { overValues } from '../building/over-values.ts';
import { savedList } from '../building/saved-state.ts';

/**
 * Counts the distinct items or values, exactly. They compare by value. For a count in fixed memory,
 * see `approxDistinct`.
 *
 * Memory: each distinct value.
 *
 * @throws TypeError if `value` is given and is not a function.
 *
 * @tasks count distinct values, count unique
 *
 * @example
 * ```ts
 * import { aggregate } from 'iterloom';
 * import * as agg from 'iterloom/aggregates';
 *
 * aggregate(['ant', 'bee', 'ape'], agg.distinct((word) => [word[0], word.length])); // => 2
 * ```
 */
export function distinct<T>(
  value?: (item: T) => Immediate,
  options?: Partial<SkipNullish>,
): Aggregator<T, number> {
  return overValues<T, unknown, number, ValueSet<unknown>>(
    value,
    {
      name: 'distinct',
      start: () => new ValueSet(),
      add: (seen, member) => seen.add(member),
      merge(earlier, later) {
        for (const member of later) earlier.add(member);
        return earlier;
      },
      finish: (seen) => seen.size,
      save: (seen) => [...seen],
      load: (saved) => new ValueSet(savedList(saved)),
    },
    skipsNullish('distinct', options),
  );
}
