import { deepCopy } from '../../collections/copier.ts';
import { badArgument, checkFunction } from '../../errors/checks.ts';
import { identity } from '../../values/ordering.ts';
import { isPlainObject } from '../../values/value-kinds.ts';
import { type Aggregator, halvesOf } from './aggregator.ts';

type AnyAggregator = Aggregator<unknown, unknown>;

const isAggregator = (value: unknown): value is AnyAggregator =>
  typeof (value as Partial<AnyAggregator> | undefined)?.add === 'function';

/** A spec, checked, as a list of aggregators. It works on a list of their states. */
export class Aggregation {
  readonly name: string;
  /** The aggregators' names in the result. Absent if the spec is a single aggregator. */
  readonly fields: string[] | undefined;
  readonly aggregators: AnyAggregator[];
  private readonly param: string;
  private template: Record<string, unknown> | undefined;

  constructor(name: string, spec: unknown, param = 'spec') {
    const isSingle = isAggregator(spec);
    if (!isSingle && !isPlainObject(spec)) {
      throw badArgument(name, param, 'an aggregator, such as count(), or a record of them', spec);
    }
    this.name = name;
    this.param = param;
    this.fields = isSingle ? undefined : Object.keys(spec);
    this.aggregators = (isSingle ? [spec] : Object.values(spec)).map((one: unknown, index) => {
      const own = this.paramOf(index);
      if (!isAggregator(one)) throw badArgument(name, own, 'an aggregator, such as count()', one);
      for (const method of ['start', 'finish']) {
        checkFunction(name, `${own}.${method}`, Reflect.get(one, method));
      }
      return one;
    });
  }

  /** How an error message refers to one of the aggregators. */
  paramOf(index: number): string {
    return this.fields ? `${this.param}.${this.fields[index]}` : this.param;
  }

  start(): unknown[] {
    return this.aggregators.map((aggregator) => aggregator.start());
  }

  finish(states: unknown[]): unknown {
    return this.arrange(this.aggregators.map((aggregator, i) => aggregator.finish(states[i])));
  }

  /** The result so far, which items that are added later do not change. */
  snapshot(states: unknown[]): unknown {
    const results = this.aggregators.map((aggregator, i) => {
      const result = aggregator.finish(states[i]);
      if (typeof result !== 'object') return result;
      const halves = halvesOf(aggregator);
      return halves ? (halves.snapshot ?? identity)(result as never) : deepCopy(result);
    });
    return this.arrange(results);
  }

  private arrange(results: unknown[]): unknown {
    const { fields } = this;
    if (!fields) return results[0];
    // A copy of the template owns its keys already, so assigning to `__proto__` stores data.
    const record = {
      ...(this.template ??= Object.fromEntries(fields.map((field) => [field, undefined]))),
    };
    for (let i = 0; i < fields.length; i++) record[fields[i]] = results[i];
    return record;
  }
}
