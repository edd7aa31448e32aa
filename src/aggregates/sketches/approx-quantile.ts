import type { DefaultOptions } from '../../engine/types.ts';
import type { Aggregator } from '../../operators/records/aggregator.ts';
import { fallback } from '../building/fallback.ts';
import { skipsNullish, type MaybeNumber, type SkipNullish } from '../building/nullish.ts';
import { checkFraction, interpolatedQuantile, toOrderable } from '../building/numbers.ts';
import { overValues } from '../building/over-values.ts';
import { savedCount, savedList, savedNumber } from '../building/saved-state.ts';

// A histogram whose buckets grow geometrically (DDSketch). The constants are part of the stored format.

/** The logarithm of how much wider each bucket is than the one before. Half of it is the error. */
const STEP = 0.0198;
/** Makes the bucket of the least positive number positive too. */
const OFFSET = 40_000;

interface Histogram {
  least: number;
  greatest: number;
  /** How many values each bucket has. Buckets are numbered in the order of their values. */
  counts: Map<number, number>;
}

function bucketOf(number: number): number {
  if (number === 0) return 0;
  const bucket = Math.round(Math.log(Math.abs(number)) / STEP) + OFFSET;
  return number > 0 ? bucket : -bucket;
}

function middleOf(bucket: number): number {
  if (!Number.isFinite(bucket)) return bucket;
  const size = Math.exp((Math.abs(bucket) - OFFSET) * STEP);
  return Math.sign(bucket) * Math.min(size, Number.MAX_VALUE);
}

function valueAt({ least, greatest, counts }: Histogram, total: number, rank: number): number {
  if (rank === 0) return least;
  if (rank === total - 1) return greatest;
  let passed = 0;
  const buckets = Float64Array.from(counts.keys()).sort();
  const bucket = buckets.find((one) => (passed += counts.get(one) as number) > rank) as number;
  return Math.min(Math.max(middleOf(bucket), least), greatest);
}

function addTo(counts: Map<number, number>, bucket: number, count: number): void {
  counts.set(bucket, (counts.get(bucket) ?? 0) + count);
}

/** With `nullish: 'skip'`, items whose value is `null` or `undefined` are left out. */
export function approxQuantile<T = MaybeNumber, D = undefined>(
  q: number,
  value: ((item: T) => MaybeNumber) | undefined,
  options: SkipNullish & DefaultOptions<D>,
): Aggregator<T, number | NoInfer<D>>;
/**
 * Estimates the `q` quantile to within 1% of what `quantile` gives, however skewed the values are.
 * If the quantile lies between a negative and a positive value, the 1% is of the larger of the two.
 * The least and the greatest value are exact.
 *
 * Memory: at most 117 counters for each power of ten that the values span, however many they are.
 *
 * @throws RangeError unless `q` is from 0 to 1.
 * @throws TooShortError if there is no item and no `default`.
 * @throws TypeError if a value is NaN, or is not a number or a bigint.
 *
 * @tasks streaming percentile
 *
 * @example
 * ```ts
 * import { aggregate, range } from 'iterloom';
 * import * as agg from 'iterloom/aggregates';
 *
 * const median = aggregate(range(1001), agg.approxQuantile(0.5));
 * Math.abs(median - 500) <= 5; // => true
 * ```
 */
export function approxQuantile<T, D = never>(
  q: number,
  value: (item: T) => number | bigint,
  options?: DefaultOptions<D>,
): Aggregator<T, number | NoInfer<D>>;
export function approxQuantile<D = never>(
  q: number,
  value?: undefined,
  options?: DefaultOptions<D>,
): Aggregator<number | bigint, number | NoInfer<D>>;
export function approxQuantile(
  q: number,
  value?: (item: unknown) => unknown,
  options: DefaultOptions<unknown> = {},
): Aggregator<unknown, unknown> {
  checkFraction('approxQuantile', q);
  const orDefault = fallback('approxQuantile', options);
  return overValues<unknown, unknown, unknown, Histogram>(
    value,
    {
      name: 'approxQuantile',
      needsValue: true,
      start: () => ({ least: Infinity, greatest: -Infinity, counts: new Map() }),
      add(histogram, term) {
        const number = toOrderable('approxQuantile', term);
        if (number < histogram.least) histogram.least = number;
        if (number > histogram.greatest) histogram.greatest = number;
        addTo(histogram.counts, bucketOf(number), 1);
        return histogram;
      },
      merge({ least, greatest, counts }, later) {
        for (const [bucket, count] of later.counts) addTo(counts, bucket, count);
        return {
          least: Math.min(least, later.least),
          greatest: Math.max(greatest, later.greatest),
          counts,
        };
      },
      finish(histogram) {
        let total = 0;
        for (const count of histogram.counts.values()) total += count;
        if (total === 0) return orDefault();
        return interpolatedQuantile(q, total, (rank) => valueAt(histogram, total, rank));
      },
      save: ({ least, greatest, counts }) => [least, greatest, [...counts]],
      load(saved) {
        const [least, greatest, pairs] = savedList(saved, 3);
        const counts = new Map<number, number>();
        for (const pair of savedList(pairs)) {
          const [bucket, count] = savedList(pair, 2);
          addTo(counts, savedNumber(bucket), savedCount(count));
        }
        return { least: savedNumber(least), greatest: savedNumber(greatest), counts };
      },
    },
    skipsNullish('approxQuantile', options),
  );
}
