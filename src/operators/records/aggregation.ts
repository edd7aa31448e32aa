import { badArgument, checkFunction } from '../../errors/checks.ts';
import { isPlainObject } from '../../values/value-kinds.ts';
import type { Aggregator } from './aggregator.ts';

type AnyAggregator = Aggregator<unknown, unknown>;

const isAggregator = (value: unknown): value is AnyAggregator =>
  typeof (value as Partial<AnyAggregator> | undefined)?.add === 'function';

/** A spec, checked, as a list of aggregators. It works on a list of their states. */
export class Aggregation {
  readonly name: string;
  /** The aggregators' names in the result. Absent if the spec is a single aggregator. */
  readonly fields: string[] | undefined;
  readonly aggregators: AnyAggregator[];

  constructor(name: string, spec: unknown) {
    const isSingle = isAggregator(spec);
    if (!isSingle && !isPlainObject(spec)) {
      throw badArgument(name, 'spec', 'an aggregator, such as count(), or a record of them', spec);
    }
    this.name = name;
    this.fields = isSingle ? undefined : Object.keys(spec);
    this.aggregators = (isSingle ? [spec] : Object.values(spec)).map((one: unknown, index) => {
      const param = this.paramOf(index);
      if (!isAggregator(one)) throw badArgument(name, param, 'an aggregator, such as count()', one);
      for (const method of ['start', 'finish']) {
        checkFunction(name, `${param}.${method}`, Reflect.get(one, method));
      }
      return one;
    });
  }

  /** How an error message refers to one of the aggregators. */
  paramOf(index: number): string {
    return this.fields ? `spec.${this.fields[index]}` : 'spec';
  }

  start(): unknown[] {
    return this.aggregators.map((aggregator) => aggregator.start());
  }

  finish(states: unknown[]): unknown {
    const results = this.aggregators.map((aggregator, i) => aggregator.finish(states[i]));
    const { fields } = this;
    return fields ? Object.fromEntries(fields.map((field, i) => [field, results[i]])) : results[0];
  }
}
