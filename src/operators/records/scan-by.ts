import { ValueMap } from '../../collections/value-map.ts';
import { plainCallback } from '../../engine/callbacks.ts';
import type { Cursor } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { through } from '../../engine/steps/step-cursor.ts';
import type { Stepper } from '../../engine/steps/stepper.ts';
import type { Item, Lazy, Selector, Source } from '../../engine/types.ts';
import { Aggregation } from './aggregation.ts';
import type { Aggregated, AggregateSpec, Aggregator } from './aggregator.ts';
import { type Feeder, feederOf } from './feeder.ts';

class ScanByStep<T> implements Stepper<T, [T, unknown]> {
  private readonly key: (item: T) => unknown;
  private readonly aggregation: Aggregation;
  private readonly feeder: Feeder | undefined;
  private readonly groups = new ValueMap<unknown, unknown[]>();
  private count = 0;

  constructor(source: Cursor<T>, key: (item: T) => unknown, aggregation: Aggregation) {
    this.key = plainCallback('scanBy', 'key', key, source);
    this.aggregation = aggregation;
    this.feeder = feederOf(aggregation, source);
  }

  step(item: T): [T, unknown] {
    const { key, groups, aggregation } = this;
    const itemKey = key(item);
    let states = groups.get(itemKey);
    if (!states) groups.set(itemKey, (states = aggregation.start()));
    this.feeder?.feed(states, item, this.count++);
    return [item, aggregation.snapshot(states)];
  }
}

/**
 * Yields `[item, results]` for each item, where the results are those of `spec` over the items with
 * its key so far, this one included. That gives running totals, row numbers and lags. A result that
 * was yielded never changes: that of a custom aggregator or of `reduce` is copied.
 *
 * Memory: the state of each key.
 *
 * @tasks running total per key, window function, row number
 *
 * @example
 * ```ts
 * import { scanBy } from 'iterloom';
 * import * as agg from 'iterloom/aggregates';
 *
 * const running = scanBy([1, 2, 3, 4], (n) => n % 2, agg.sum());
 * [...running]; // => [[1, 1], [2, 2], [3, 4], [4, 6]]
 * ```
 */
export function scanBy<S extends Source, K, A extends AggregateSpec<Item<S>>>(
  source: S,
  key: Selector<Item<S>, K>,
  spec: A | Aggregator<Item<S>, never>,
): Lazy<S, [Item<S>, Aggregated<A>]> {
  const input = open('scanBy', source);
  const cursor = through(input, new ScanByStep(input, key, new Aggregation('scanBy', spec)));
  return lazy(cursor as Cursor<[Item<S>, Aggregated<A>]>);
}
