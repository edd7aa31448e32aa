import { ValueMap } from '../../collections/value-map.ts';
import { immediate, plainCallback } from '../../engine/callbacks.ts';
import { type Cursor, Stage } from '../../engine/cursor.ts';
import type { Terminal } from '../../engine/shapes/terminal.ts';
import { isSignal, type Signal } from '../../engine/signals.ts';
import { identity } from '../../values/ordering.ts';
import type { Aggregation } from './aggregation.ts';
import { HALVES, type Halves } from './aggregator.ts';

/**
 * Adds an item to one aggregator's state, and hands it to the next. It is a linked list because a
 * loop over an array would make all the calls from one place, where none could be inlined.
 *
 * @fusible
 */
class Feeder {
  readonly value: Halves['value'];
  readonly add: Halves['add'];
  readonly index: number;
  readonly next: Feeder | undefined;

  constructor(aggregation: Aggregation, source: Cursor<unknown>, index: number) {
    const { name, aggregators } = aggregation;
    const aggregator: { add: Halves['add'] & { [HALVES]?: Halves } } = aggregators[index];
    const halves = aggregator.add[HALVES];
    const param = `the callback of ${aggregation.paramOf(index)}`;
    this.value = immediate(name, param, halves?.value, source) ?? identity;
    this.add = halves?.add ?? immediate(name, param, aggregator.add.bind(aggregator), source);
    this.index = index;
    this.next = feederOf(aggregation, source, index + 1);
  }

  feed(states: unknown[], item: unknown): void {
    const { value, add, index } = this;
    states[index] = add(states[index], value(item));
    if (this.next) this.next.feed(states, item);
  }
}

function feederOf(
  aggregation: Aggregation,
  source: Cursor<unknown>,
  index = 0,
): Feeder | undefined {
  return index < aggregation.aggregators.length
    ? new Feeder(aggregation, source, index)
    : undefined;
}

/** Adds every item to one list of states, and gives that to `use`. */
export class AggregateTerminal<R> extends Stage<unknown, never> implements Terminal<R> {
  readonly feeder: Feeder | undefined;
  readonly states: unknown[];
  private readonly use: (states: unknown[]) => R;

  constructor(source: Cursor<unknown>, aggregation: Aggregation, use: (states: unknown[]) => R) {
    super(source);
    this.feeder = feederOf(aggregation, source);
    this.states = aggregation.start();
    this.use = use;
  }

  pull(): Signal {
    for (;;) {
      const item = this.source.pull();
      if (isSignal(item)) return item;
      if (this.feeder) this.feeder.feed(this.states, item);
    }
  }

  result(): R {
    return this.use(this.states);
  }
}

export type Groups = ValueMap<unknown, unknown[]>;

/** Adds every item to the states of its key, and gives them all to `use`. */
export class AggregateByTerminal<T, R> extends Stage<T, never> implements Terminal<R> {
  readonly key: (item: T) => unknown;
  readonly feeder: Feeder | undefined;
  readonly aggregation: Aggregation;
  readonly groups: Groups = new ValueMap();
  private readonly use: (groups: Groups) => R;

  constructor(
    source: Cursor<T>,
    key: (item: T) => unknown,
    aggregation: Aggregation,
    use: (groups: Groups) => R,
  ) {
    super(source);
    this.key = plainCallback(aggregation.name, 'key', key, source);
    this.feeder = feederOf(aggregation, source);
    this.aggregation = aggregation;
    this.use = use;
  }

  pull(): Signal {
    const { key, groups } = this;
    for (;;) {
      const item = this.source.pull();
      if (isSignal(item)) return item;
      const itemKey = key(item);
      let states = groups.get(itemKey);
      if (!states) groups.set(itemKey, (states = this.aggregation.start()));
      if (this.feeder) this.feeder.feed(states, item);
    }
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
