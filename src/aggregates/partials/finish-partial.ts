import type { ValueMap } from '../../collections/value-map.ts';
import { finishGroups } from '../../operators/records/aggregate-terminals.ts';
import type { Aggregated, AggregateSpec } from '../../operators/records/aggregator.ts';
import { type KeyedPartialResult, PartialFormat, type PartialResult } from './partial-format.ts';

/**
 * What `aggregate` gives for the items behind a partial result, which stays as it is.
 *
 * Memory: a copy of the partial result.
 *
 * @throws TypeError if a partial result is damaged, or was made with another spec.
 * @throws RangeError if a partial result is in a later version of the format.
 *
 * @example
 * ```ts
 * import * as agg from 'iterloom/aggregates';
 *
 * const spec = { n: agg.count() };
 * agg.finishPartial(agg.aggregatePartial('abc', spec), spec); // => { n: 3 }
 * ```
 */
export function finishPartial<A extends AggregateSpec<never>>(
  partial: PartialResult,
  spec: A,
): Aggregated<A> {
  const format = new PartialFormat('finishPartial', spec);
  return format.aggregation.finish(format.read(partial)) as Aggregated<A>;
}

/**
 * What `aggregateBy` gives for the items behind a keyed partial result, which stays as it is.
 *
 * Memory: a copy of the partial result.
 *
 * @throws TypeError if a partial result is damaged, or was made with another spec.
 * @throws RangeError if a partial result is in a later version of the format.
 *
 * @example
 * ```ts
 * import * as agg from 'iterloom/aggregates';
 *
 * const partial = agg.aggregatePartialBy([1, 2, 3], (n) => n % 2, agg.count());
 * [...agg.finishPartialBy(partial, agg.count())]; // => [[1, 2], [0, 1]]
 * ```
 */
export function finishPartialBy<K, A extends AggregateSpec<never>>(
  partial: KeyedPartialResult<K>,
  spec: A,
): ValueMap<K, Aggregated<A>> {
  const format = new PartialFormat('finishPartialBy', spec);
  return finishGroups(format.aggregation, format.readGroups(partial)) as ValueMap<K, Aggregated<A>>;
}
