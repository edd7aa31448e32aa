import type { Immediate } from '../../engine/types.ts';
import type { Aggregator } from '../../operators/records/aggregator.ts';
import { skipsNullish, type SkipNullish } from '../building/nullish.ts';
import { overValues } from '../building/over-values.ts';
import { HyperLogLog } from './hyper-log-log.ts';
import { stableHash } from './stable-hash.ts';

/**
 * Estimates how many distinct items or values there are, with a standard error under 1%. They
 * compare by value. Up to 512 are counted exactly, barring a collision of 46-bit hashes.
 *
 * Memory: at most 16 kB.
 *
 * @throws TypeError if a value is equal only to itself, and so has no hash that other processes
share: a symbol, a function, or an instance of a class without `equals` and `hash`.
 * @throws RangeError if a value contains itself, or is nested more than 500 deep.
 *
 * @tasks hyperloglog, cardinality, count unique visitors
 *
 * @example
 * ```ts
 * import { aggregate, range } from 'iterloom';
 * import * as agg from 'iterloom/aggregates';
 *
 * const estimate = aggregate(range(100_000), agg.approxDistinct((n) => n % 20_000));
 * Math.abs(estimate - 20_000) < 600; // => true
 * ```
 */
export function approxDistinct<T>(
  value?: (item: T) => Immediate,
  options?: Partial<SkipNullish>,
): Aggregator<T, number> {
  return overValues<T, unknown, number, HyperLogLog>(
    value,
    {
      name: 'approxDistinct',
      start: () => new HyperLogLog(),
      add: (sketch, member) => sketch.add(stableHash(member, 1), stableHash(member, 2)),
      merge: (earlier, later) => earlier.merge(later),
      finish: (sketch) => sketch.estimate(),
      save: (sketch) => sketch.save(),
      load: (saved) => HyperLogLog.load(saved),
    },
    skipsNullish('approxDistinct', options),
  );
}
