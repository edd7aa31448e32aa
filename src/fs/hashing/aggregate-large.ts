import { immediate } from '../../engine/callbacks.ts';
import { open } from '../../engine/open.ts';
import type { AsyncLazyIterator, Item, Selector, Source } from '../../engine/types.ts';
import { checkFunction, checkOptions } from '../../errors/checks.ts';
import { Aggregation } from '../../operators/records/aggregation.ts';
import {
  halvesOf,
  type Aggregated,
  type AggregateSpec,
  type Aggregator,
} from '../../operators/records/aggregator.ts';
import { feederOf, type Feeder } from '../../operators/records/feeder.ts';
import { type Flow, nextOf } from '../flow.ts';
import { Budget } from '../spilling/budget.ts';
import type { SpillOptions } from '../spilling/options.ts';
import { sizeOf } from '../spilling/size-of.ts';
import { flowOf, holdOrSpill } from './held-rows.ts';
import { KeyTable } from './key-table.ts';
import { Partitions } from './partitions.ts';
import type { Rows } from './rows.ts';
import { Workspace } from './workspace.ts';

const NAME = 'aggregateLarge';

/** What the table needs for each key, and what a state of a fixed size needs at most. */
const ENTRY_SIZE = 96;
const STATE_SIZE = 96;

const RESULTS_PER_BATCH = 1024;

/** The aggregators whose state is small and does not grow with the items. */
const FIXED_SIZE =
  /^(?:where\()*(?:count|sum|mean|variance|standardDeviation|min|max|first|last)\)*$/;

/** Those of them that keep a value, which may be as large as an item. */
const KEEPS_VALUE = /min|max|first|last/;

class LargeAggregation {
  private readonly space: Workspace;
  private readonly aggregation: Aggregation;
  private readonly feeder: Feeder | undefined;
  private readonly mayGrow: boolean;
  private readonly keepsValues: boolean;
  private count = 0;

  constructor(space: Workspace, aggregation: Aggregation) {
    const names = aggregation.aggregators.map((one) => (halvesOf(one) && one.name) ?? '');
    this.space = space;
    this.aggregation = aggregation;
    this.feeder = feederOf(aggregation, { isAsync: true });
    this.mayGrow = !names.every((name) => FIXED_SIZE.test(name));
    this.keepsValues = names.some((name) => KEEPS_VALUE.test(name));
  }

  /** A state that may grow cannot be started until its rows are known to fit, or to have one key. */
  *results(input: Flow<Rows>, level: number, isOneKey = false): Flow<unknown[]> {
    const { space } = this;
    const rest = new Partitions(space, level);
    if (!this.mayGrow) yield* this.inMemory(input, space.maxMemory, rest);
    else if (isOneKey) yield* this.inMemory(input, Infinity, undefined);
    else {
      const held = yield* holdOrSpill(input, space.maxMemory, rest);
      if (held) yield* this.inMemory(flowOf(held), Infinity, undefined);
    }
    for (const part of yield* rest.finish()) {
      yield* this.results(rest.read(part), level + 1, rest.soleHash(part) !== undefined);
    }
    yield* rest.close();
  }

  /** Once the table is full, its keys are still aggregated. Rows with other keys go to `rest`. */
  private *inMemory(
    input: Flow<Rows>,
    maxMemory: number,
    rest: Partitions | undefined,
  ): Flow<unknown[]> {
    const { aggregation, feeder } = this;
    const table = new KeyTable(true);
    const states: unknown[][] = [];
    const budget = new Budget(maxMemory);
    const groupSize = ENTRY_SIZE + STATE_SIZE * aggregation.aggregators.length;
    for (let rows; (rows = yield* nextOf(input));) {
      for (let at = 0; at < rows.items.length; at++) {
        const key = rows.keys[at];
        let group = table.find(key, rows.hashes[at]);
        if (group < 0 && rest && budget.isSpent) {
          rest.add(rows, at);
          continue;
        }
        if (group < 0) {
          group = table.add(key, rows.hashes[at]);
          states.push(aggregation.start());
          budget.add(groupSize + (this.keepsValues ? rows.sizes[at] : sizeOf(key)));
        }
        feeder?.feed(states[group], rows.items[at], this.count++);
      }
      if (rest) yield* rest.writeIfFull();
    }
    for (let start = 0; start < states.length; start += RESULTS_PER_BATCH) {
      yield states
        .slice(start, start + RESULTS_PER_BATCH)
        .map((state, at) => [table.keys[start + at], aggregation.finish(state)]);
    }
  }
}

/**
 * Yields `[key, results]` for each key, with the results that `aggregateBy` gives, even if the keys
 * do not fit in memory. The order of the keys is not promised, but each key's items are added in
 * their order.
 *
 * Memory: about `maxMemory`. What does not fit is divided by hash among temporary files, as for
 * `sortLarge`.
 *
 * @throws TypeError for an item or a key that cannot be copied to disk, and an error with the code
 * `ENOSPC` if the disk is full.
 *
 * @tasks group by on disk, too many keys for memory
 *
 * @example
 * ```ts
 * import { toArray } from 'iterloom';
 * import * as agg from 'iterloom/aggregates';
 * import { aggregateLarge } from 'iterloom/fs';
 *
 * await toArray(aggregateLarge(['ant', 'ape'], (word) => word[0], { n: agg.count() })); // => [['a', { n: 2 }]]
 * ```
 */
export function aggregateLarge<S extends Source, K, A extends AggregateSpec<Item<S>>>(
  source: S,
  key: Selector<Item<S>, K>,
  spec: A | Aggregator<Item<S>, never>,
  options: SpillOptions = {},
): AsyncLazyIterator<[K, Aggregated<A>]> {
  checkOptions(NAME, options);
  checkFunction(NAME, 'key', key);
  const keyOf = immediate(NAME, 'key', key as (item: unknown) => unknown, { isAsync: true });
  const space = new Workspace(NAME, options, true);
  const job = new LargeAggregation(space, new Aggregation(NAME, spec));
  return space.results(job.results(space.rowsOf(open(NAME, source), keyOf), 0));
}
