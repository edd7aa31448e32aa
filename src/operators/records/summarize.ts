import { plainCallback } from '../../engine/callbacks.ts';
import { type Cursor, Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { DONE, isSignal, type Pulled, WAIT } from '../../engine/signals.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { badArgument, checkFlags, checkOptions, describe } from '../../errors/checks.ts';
import { deepEqual } from '../../values/equality.ts';
import { Aggregation } from './aggregation.ts';
import type { Aggregated, Aggregator } from './aggregator.ts';
import { type Feeder, feederOf } from './feeder.ts';
import { checkFields, FieldGroups, type Fields, type Group } from './field-groups.ts';

/** Options of {@link summarize}. */
export interface SummarizeOptions {
  /**
   * Says that the items of each group come together. A row is then yielded as soon as its group
   * ends, and a group that comes again gets another row.
   */
  sorted?: boolean | undefined;
}

/** One record with the fields of both. */
export type Merged<A, B> = { -readonly [Name in keyof (A & B)]: (A & B)[Name] } & {};

const NAME = 'summarize';

abstract class SummaryCursor<T> extends Stage<T, Fields> {
  protected readonly by: (item: T) => unknown;
  private readonly aggregation: Aggregation;
  private readonly feeder: Feeder | undefined;
  private count = 0;

  constructor(source: Cursor<T>, by: (item: T) => unknown, aggregation: Aggregation) {
    super(source);
    this.by = plainCallback(NAME, 'by', by, source);
    this.aggregation = aggregation;
    this.feeder = feederOf(aggregation, source);
  }

  protected start(fields: Fields): unknown[] {
    const clash = this.aggregation.fields?.find((name) => Object.hasOwn(fields, name));
    if (clash === undefined) return this.aggregation.start();
    throw new TypeError(`${NAME}: both by and spec have the name ${describe(clash)}`);
  }

  protected add({ state }: Group<unknown[]>, item: T): void {
    this.feeder?.feed(state, item, this.count++);
  }

  protected rowOf({ fields, state }: Group<unknown[]>): Fields {
    return { ...fields, ...(this.aggregation.finish(state) as Fields) };
  }
}

class HashedSummary<T> extends SummaryCursor<T> {
  private readonly groups = new FieldGroups(NAME, 'by', (fields) => this.start(fields));
  /** The groups that are still to be yielded, the next one last. */
  private finished: Group<unknown[]>[] | undefined;

  pull(): Pulled<Fields> {
    const { by, groups } = this;
    while (!this.finished) {
      const item = this.source.pull();
      if (item === WAIT) return WAIT;
      if (isSignal(item)) this.finished = groups.all.reverse();
      else this.add(groups.find(by(item)), item);
    }
    const group = this.finished.pop();
    return group ? this.rowOf(group) : DONE;
  }
}

class SortedSummary<T> extends SummaryCursor<T> {
  private group: Group<unknown[]> | undefined;
  /** The first item of the current group, which waits until the row before it has been yielded. */
  private opener: [T] | undefined;

  pull(): Pulled<Fields> {
    const { by, opener } = this;
    this.opener = undefined;
    if (opener && this.group) this.add(this.group, opener[0]);
    for (;;) {
      const { group } = this;
      const item = this.source.pull();
      if (item === WAIT) return WAIT;
      if (isSignal(item)) {
        this.group = undefined;
        return group ? this.rowOf(group) : DONE;
      }
      const fields = checkFields(NAME, 'by', by(item));
      if (!group || !deepEqual(fields, group.fields)) {
        this.group = { fields: { ...fields }, state: this.start(fields) };
      }
      if (group && group !== this.group) {
        this.opener = [item];
        return this.rowOf(group);
      }
      this.add(this.group as Group<unknown[]>, item);
    }
  }
}

/**
 * Yields one flat row for each group, in the order first seen, as SQL's `GROUP BY` does. A row has
 * the fields that `by` gives, which are compared by value, and the results of `spec`.
 *
 * Memory: the state of each group, or of one with `sorted`.
 *
 * @throws TypeError for a name that is in both `by` and `spec`.
 *
 * @tasks SQL group by, summary report, average per group
 *
 * @example
 * ```ts
 * import { summarize } from 'iterloom';
 * import * as agg from 'iterloom/aggregates';
 *
 * const sales = [{ city: 'Oslo', units: 2 }, { city: 'Oslo', units: 3 }];
 * const rows = summarize(sales, ({ city }) => ({ city }), { units: agg.sum((sale) => sale.units) });
 * [...rows]; // => [{ city: 'Oslo', units: 5 }]
 * ```
 */
export function summarize<
  S extends Source,
  By extends object,
  A extends Readonly<Record<string, Aggregator<Item<S>, unknown>>>,
>(
  source: S,
  by: (item: Item<S>) => By,
  spec: A,
  options: SummarizeOptions = {},
): Lazy<S, Merged<By, Aggregated<A>>> {
  checkOptions(NAME, options);
  checkFlags(NAME, options, ['sorted']);
  const aggregation = new Aggregation(NAME, spec);
  if (!aggregation.fields)
    throw badArgument(NAME, 'spec', 'a record of aggregators, such as { n: count() }', spec);
  const cursor = new (options.sorted ? SortedSummary : HashedSummary)(
    open(NAME, source),
    by,
    aggregation,
  );
  return lazy(cursor as Cursor<Merged<By, Aggregated<A>>>);
}
