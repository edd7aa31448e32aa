import type { ValueMap } from '../../collections/value-map.ts';
import { open } from '../../engine/open.ts';
import { finish } from '../../engine/steps/terminal.ts';
import type { Item, Selector, Source, Value } from '../../engine/types.ts';
import {
  AggregateByTerminal,
  AggregateTerminal,
  finishGroups,
  type Groups,
} from './aggregate-terminals.ts';
import { Aggregation } from './aggregation.ts';
import type { Aggregated, AggregateSpec, Aggregator } from './aggregator.ts';

// Beside `A`, the aggregator that gives nothing is what lets a lone aggregator infer its items.

/**
 * Computes several results in one pass. `spec` is an aggregator from `iterloom/aggregates` (or one
 * of your own), or a record of them; the result has the same shape.
 *
 * Memory: what the aggregators hold.
 *
 * @throws TooShortError if there is no item, and an aggregator such as `mean` has no `default`.
 *
 * @tasks several statistics in one pass
 *
 * @example
 * ```ts
 * import { aggregate } from 'iterloom';
 * import * as agg from 'iterloom/aggregates';
 *
 * aggregate(['fig', 'pear'], { n: agg.count(), longest: agg.max((w) => w.length) }); // => { n: 2, longest: 4 }
 * ```
 */
export function aggregate<S extends Source, A extends AggregateSpec<Item<S>>>(
  source: S,
  spec: A | Aggregator<Item<S>, never>,
): Value<S, Aggregated<A>> {
  const aggregation = new Aggregation('aggregate', spec);
  const use = (states: unknown[]): Aggregated<A> => aggregation.finish(states) as Aggregated<A>;
  const input = open('aggregate', source);
  return finish(input, new AggregateTerminal(input, aggregation, use));
}

/**
 * Like `aggregate`, for each key: SQL's `GROUP BY`, in one pass and without holding the items. Keys
 * compare by value, and come in order of first appearance.
 *
 * Memory: what the aggregators hold, for each distinct key.
 *
 * @tasks statistics per group, group and aggregate
 *
 * @example
 * ```ts
 * import { aggregateBy } from 'iterloom';
 * import * as agg from 'iterloom/aggregates';
 *
 * const stats = aggregateBy(['ant', 'bee', 'adder'], (w) => w[0], {
 *   n: agg.count(),
 *   length: agg.mean((w) => w.length),
 * });
 * stats.get('a'); // => { n: 2, length: 4 }
 * ```
 */
export function aggregateBy<S extends Source, K, A extends AggregateSpec<Item<S>>>(
  source: S,
  key: Selector<Item<S>, K>,
  spec: A | Aggregator<Item<S>, never>,
): Value<S, ValueMap<K, Aggregated<A>>> {
  const aggregation = new Aggregation('aggregateBy', spec);
  const use = (groups: Groups): ValueMap<K, Aggregated<A>> =>
    finishGroups(aggregation, groups) as ValueMap<K, Aggregated<A>>;
  const input = open('aggregateBy', source);
  return finish(input, new AggregateByTerminal(input, key, aggregation, use));
}
