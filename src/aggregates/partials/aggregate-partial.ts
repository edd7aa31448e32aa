import { open } from '../../engine/open.ts';
import { finish } from '../../engine/steps/terminal.ts';
import type { Item, Selector, Source, Value } from '../../engine/types.ts';
import {
  AggregateByTerminal,
  AggregateTerminal,
  type Groups,
} from '../../operators/records/aggregate-terminals.ts';
import type { AggregateSpec } from '../../operators/records/aggregator.ts';
import { type KeyedPartialResult, PartialFormat, type PartialResult } from './partial-format.ts';

/**
 * Like `aggregate`, for one part of the input. The result is plain data that survives JSON and
 * `structuredClone`: join the parts with `mergePartials`, and get the answer with `finishPartial`.
 *
 * Memory: what the aggregators hold.
 *
 * @throws TypeError if an aggregator has no `merge`, or if a state or key holds a function, a symbol
or a class instance, which cannot be stored.
 * @throws RangeError if a state or key contains itself, or is nested more than 500 deep.
 *
 * @example
 * ```ts
 * import * as agg from 'iterloom/aggregates';
 *
 * const stored = JSON.stringify(agg.aggregatePartial([1, 2, 6], agg.mean()));
 * agg.finishPartial(JSON.parse(stored), agg.mean()); // => 3
 * ```
 */
export function aggregatePartial<S extends Source>(
  source: S,
  spec: AggregateSpec<Item<S>>,
): Value<S, PartialResult> {
  const format = new PartialFormat('aggregatePartial', spec);
  const use = (states: unknown[]): PartialResult => format.write(states);
  const input = open('aggregatePartial', source);
  return finish(input, new AggregateTerminal(input, format.aggregation, use));
}

/**
 * Like `aggregateBy`, for one part of the input. The keys are stored too. Join the parts with
 * `mergePartials`, and get the answer with `finishPartialBy`.
 *
 * Memory: what the aggregators hold, for each distinct key.
 *
 * @throws TypeError if an aggregator has no `merge`, or if a state or key holds a function, a symbol
or a class instance, which cannot be stored.
 * @throws RangeError if a state or key contains itself, or is nested more than 500 deep.
 *
 * @example
 * ```ts
 * import * as agg from 'iterloom/aggregates';
 *
 * const partial = agg.aggregatePartialBy(['ant', 'ape'], (word) => word[0], agg.count());
 * agg.finishPartialBy(partial, agg.count()).get('a'); // => 2
 * ```
 */
export function aggregatePartialBy<S extends Source, K>(
  source: S,
  key: Selector<Item<S>, K>,
  spec: AggregateSpec<Item<S>>,
): Value<S, KeyedPartialResult<K>> {
  const format = new PartialFormat('aggregatePartialBy', spec);
  const input = open('aggregatePartialBy', source);
  const use = (groups: Groups): KeyedPartialResult<K> => format.writeGroups(groups);
  return finish(input, new AggregateByTerminal(input, key, format.aggregation, use));
}
