import { plainCallback } from '../../engine/callbacks.ts';
import { type Cursor, Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { DONE, isSignal, type Pulled, WAIT } from '../../engine/signals.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { badArgument, checkOptions, describe } from '../../errors/checks.ts';
import { orderedKeys, orderKeeper } from '../../values/column-order.ts';
import { Aggregation } from './aggregation.ts';
import type { Aggregator } from './aggregator.ts';
import { type Feeder, feederOf } from './feeder.ts';
import { FieldGroups, type Fields, type Group } from './field-groups.ts';

/** Options of {@link pivot}. */
export interface PivotOptions<T, Row, Column, R> {
  /** Gives the fields that say which row an item belongs to. */
  row: (item: T) => Row;
  /** Gives the name of the item's column. */
  column: (item: T) => Column;
  /** Computes each cell from its items. */
  value: Aggregator<T, R>;
}

type Cells = Map<string, unknown[]>;

const NAME = 'pivot';

class PivotCursor<T> extends Stage<T, Fields> {
  private readonly row: (item: T) => unknown;
  private readonly column: (item: T) => unknown;
  private readonly aggregation: Aggregation;
  private readonly feeder: Feeder | undefined;
  private readonly groups = new FieldGroups(NAME, 'row', (): Cells => new Map());
  private readonly columns = new Set<string>();
  private count = 0;
  private rows: Iterator<Fields, undefined> | undefined;

  constructor(
    source: Cursor<T>,
    { row, column, value }: PivotOptions<T, unknown, unknown, unknown>,
  ) {
    super(source);
    this.row = plainCallback(NAME, 'row', row, source);
    this.column = plainCallback(NAME, 'column', column, source);
    this.aggregation = new Aggregation(NAME, value, 'value');
    this.feeder = feederOf(this.aggregation, source);
  }

  pull(): Pulled<Fields> {
    while (!this.rows) {
      const item = this.source.pull();
      if (item === WAIT) return WAIT;
      if (isSignal(item)) this.rows = this.finish(this.groups.all);
      else this.add(item);
    }
    return this.rows.next().value ?? DONE;
  }

  private add(item: T): void {
    const { row, column } = this;
    const cells = this.groups.find(row(item)).state;
    const name = this.nameOf(column(item));
    let states = cells.get(name);
    if (!states) {
      cells.set(name, (states = this.aggregation.start()));
      this.columns.add(name);
    }
    this.feeder?.feed(states, item, this.count++);
  }

  private nameOf(column: unknown): string {
    if (typeof column === 'string') return column;
    if (typeof column === 'number' || typeof column === 'bigint' || typeof column === 'boolean')
      return String(column);
    throw badArgument(
      NAME,
      `the column of the item at index ${this.count}`,
      'text, a number or a boolean',
      column,
    );
  }

  private *finish(groups: Group<Cells>[]): Generator<Fields, undefined> {
    const { aggregation, columns } = this;
    const leading = new Set(groups.flatMap(({ fields }) => orderedKeys(fields)));
    const clash = [...leading].find((name) => columns.has(name));
    if (clash !== undefined)
      throw new TypeError(`${NAME}: both row and column give the name ${describe(clash)}`);
    const keepOrder = orderKeeper([...leading, ...columns]);
    const empty = Object.fromEntries([...columns].map((name) => [name, undefined]));
    for (const { fields, state } of groups) {
      // The row owns its keys already, so assigning to `__proto__` stores data.
      const row: Fields = { ...fields, ...empty };
      for (const [name, states] of state) row[name] = aggregation.finish(states);
      yield keepOrder ? keepOrder(row) : row;
    }
  }
}

/**
 * Yields a row for each different result of `row`, with those fields and one more for each name
 * that `column` gives. A cell holds the result of the aggregator `value`, or `undefined` if it had
 * no item. Rows and columns come in the order first seen, and `writeCsv` keeps that order.
 *
 * Memory: the state of each cell that has items.
 *
 * @throws TypeError for a column with the name of one of the row's fields.
 *
 * @tasks pivot table, crosstab, long to wide
 *
 * @example
 * ```ts
 * import { pivot } from 'iterloom';
 * import * as agg from 'iterloom/aggregates';
 *
 * const sales = [{ city: 'Oslo', kind: 'tea' }, { city: 'Lima', kind: 'mate' }];
 * const table = pivot(sales, { row: ({ city }) => ({ city }), column: (sale) => sale.kind, value: agg.count() });
 * [...table][0]; // => { city: 'Oslo', tea: 1, mate: undefined }
 * ```
 */
export function pivot<
  S extends Source,
  Row extends object,
  Column extends string | number | bigint | boolean,
  R,
>(
  source: S,
  options: PivotOptions<Item<S>, Row, Column, R>,
): Lazy<S, Row & Record<`${Column}`, R | undefined>> {
  checkOptions(NAME, options);
  return lazy(
    new PivotCursor(open(NAME, source), options) as Cursor<
      Row & Record<`${Column}`, R | undefined>
    >,
  );
}
