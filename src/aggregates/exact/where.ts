import { refusePromise } from '../../engine/callbacks.ts';
import type { Predicate } from '../../engine/types.ts';
import { badArgument, checkFunction } from '../../errors/checks.ts';
import {
  type Aggregator,
  HALVES,
  type Halves,
  halvesOf,
} from '../../operators/records/aggregator.ts';
import { deepCopy } from '../../collections/copier.ts';

const LEFT_OUT: unique symbol = Symbol();

/**
 * Feeds `aggregator` only the items that pass `predicate`, as SQL's `FILTER` does. The other
 * aggregators of the same pass still get every item.
 *
 * Memory: that of `aggregator`.
 *
 * @example
 * ```ts
 * import { aggregate } from 'iterloom';
 * import * as agg from 'iterloom/aggregates';
 *
 * aggregate([4, -1, 7], { all: agg.count(), gains: agg.where((n) => n > 0, agg.sum()) }); // => { all: 3, gains: 11 }
 * ```
 */
export function where<T, R>(
  predicate: Predicate<T>,
  aggregator: Aggregator<T, R>,
): Aggregator<T, R> {
  checkFunction('where', 'predicate', predicate);
  if (typeof (Object(aggregator) as Partial<typeof aggregator>).add !== 'function') {
    throw badArgument('where', 'aggregator', 'an aggregator, such as count()', aggregator);
  }
  const inner: Halves = halvesOf(aggregator) ?? {
    value: (item) => item,
    add(state, item) {
      const next = aggregator.add(state, item as T);
      refusePromise('where', "the aggregator's add", next);
      return next;
    },
    snapshot: deepCopy,
  };
  const halves: Halves = {
    ...inner,
    value(item) {
      const passes = predicate(item as T);
      refusePromise('where', 'predicate', passes);
      return passes ? inner.value(item) : LEFT_OUT;
    },
    add: (state, value) => (value === LEFT_OUT ? state : inner.add(state, value)),
  };
  const add = (state: unknown, item: T): unknown => halves.add(state, halves.value(item));
  return {
    name: `where(${aggregator.name ?? ''})`,
    start: () => aggregator.start(),
    add: Object.assign(add, { [HALVES]: halves }),
    finish: (state) => aggregator.finish(state),
    ...(aggregator.merge && { merge: aggregator.merge.bind(aggregator) }),
    ...(aggregator.save && { save: aggregator.save.bind(aggregator) }),
    ...(aggregator.load && { load: aggregator.load.bind(aggregator) }),
  };
}
