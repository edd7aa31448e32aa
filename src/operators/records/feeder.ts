import { immediate } from '../../engine/callbacks.ts';
import type { Cursor } from '../../engine/cursor.ts';
import { identity } from '../../values/ordering.ts';
import type { Aggregation } from './aggregation.ts';
import { type Halves, halvesOf } from './aggregator.ts';

/**
 * Adds an item to one aggregator's state, and hands it to the next. It is a linked list because a
 * loop over an array would make all the calls from one place, where none could be inlined.
 *
 * @fusible
 */
export class Feeder {
  readonly value: Halves['value'];
  readonly add: Halves['add'];
  readonly needsValue: boolean;
  readonly aggregation: Aggregation;
  readonly index: number;
  readonly next: Feeder | undefined;

  constructor(aggregation: Aggregation, source: Pick<Cursor<unknown>, 'isAsync'>, index: number) {
    const { name, aggregators } = aggregation;
    const aggregator = aggregators[index];
    const halves = halvesOf(aggregator);
    const param = `the callback of ${aggregation.paramOf(index)}`;
    this.value = immediate(name, param, halves?.value, source) ?? identity;
    this.add = halves?.add ?? immediate(name, param, aggregator.add.bind(aggregator), source);
    this.needsValue = halves?.needsValue ?? false;
    this.aggregation = aggregation;
    this.index = index;
    this.next = feederOf(aggregation, source, index + 1);
  }

  feed(states: unknown[], item: unknown, position: number): void {
    const { value, add, index } = this;
    const one = value(item);
    if (this.needsValue && (one === undefined || one === null)) throw this.missing(one, position);
    states[index] = add(states[index], one);
    if (this.next) this.next.feed(states, item, position);
  }

  private missing(value: null | undefined, position: number): TypeError {
    const { aggregation, index } = this;
    return new TypeError(
      `${aggregation.name}: ${aggregation.paramOf(index)} got ${value} for the item at index ${position}; ` +
        `pass { nullish: 'skip' } to ${aggregation.aggregators[index].name} to leave out missing values`,
    );
  }
}

export function feederOf(
  aggregation: Aggregation,
  source: Pick<Cursor<unknown>, 'isAsync'>,
  index = 0,
): Feeder | undefined {
  return index < aggregation.aggregators.length
    ? new Feeder(aggregation, source, index)
    : undefined;
}
