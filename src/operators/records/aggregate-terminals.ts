import { ValueMap } from '../../collections/value-map.ts';
import { plainCallback } from '../../engine/callbacks.ts';
import type { Cursor } from '../../engine/cursor.ts';
import type { Terminal } from '../../engine/steps/stepper.ts';
import type { Aggregation } from './aggregation.ts';
import { type Feeder, feederOf } from './feeder.ts';

/** Adds every item to one list of states, and gives that to `use`. */
export class AggregateTerminal<R> implements Terminal<unknown, R> {
  readonly feeder: Feeder | undefined;
  readonly states: unknown[];
  private count = 0;
  private readonly use: (states: unknown[]) => R;

  constructor(source: Cursor<unknown>, aggregation: Aggregation, use: (states: unknown[]) => R) {
    this.feeder = feederOf(aggregation, source);
    this.states = aggregation.start();
    this.use = use;
  }

  step(item: unknown): void {
    if (this.feeder) this.feeder.feed(this.states, item, this.count++);
  }

  result(): R {
    return this.use(this.states);
  }
}

export type Groups = ValueMap<unknown, unknown[]>;

/** Adds every item to the states of its key, and gives them all to `use`. */
export class AggregateByTerminal<T, R> implements Terminal<T, R> {
  readonly key: (item: T) => unknown;
  readonly feeder: Feeder | undefined;
  readonly aggregation: Aggregation;
  readonly groups: Groups = new ValueMap();
  private count = 0;
  private readonly use: (groups: Groups) => R;

  constructor(
    source: Cursor<T>,
    key: (item: T) => unknown,
    aggregation: Aggregation,
    use: (groups: Groups) => R,
  ) {
    this.key = plainCallback(aggregation.name, 'key', key, source);
    this.feeder = feederOf(aggregation, source);
    this.aggregation = aggregation;
    this.use = use;
  }

  step(item: T): void {
    const { key, groups } = this;
    const itemKey = key(item);
    let states = groups.get(itemKey);
    if (!states) groups.set(itemKey, (states = this.aggregation.start()));
    if (this.feeder) this.feeder.feed(states, item, this.count++);
  }

  result(): R {
    return this.use(this.groups);
  }
}

/** Replaces each key's states with its result, in place. */
export function finishGroups(aggregation: Aggregation, groups: Groups): ValueMap<unknown, unknown> {
  const results: ValueMap<unknown, unknown> = groups;
  for (const [key, states] of groups) results.set(key, aggregation.finish(states));
  return results;
}
