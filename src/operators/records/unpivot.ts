import { type Cursor, Stage } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import { open } from '../../engine/open.ts';
import { isSignal, type Pulled } from '../../engine/signals.ts';
import type { Item, Lazy, Source } from '../../engine/types.ts';
import { badArgument, checkOptions, describe } from '../../errors/checks.ts';
import { orderedKeys } from '../../values/column-order.ts';
import type { Fields } from './field-groups.ts';
import type { Merged } from './summarize.ts';

/** Options of {@link unpivot}. */
export interface UnpivotOptions<Column, Name, Value> {
  /** The fields that each become a row. The others are repeated in those rows. */
  columns: readonly Column[];
  /** The field that gets the column's name: `'name'` by default. */
  name?: Name | undefined;
  /** The field that gets the column's value: `'value'` by default. */
  value?: Value | undefined;
}

/** A row that {@link unpivot} makes of the record `T`. */
export type Unpivoted<
  T,
  Column extends keyof T,
  Name extends string,
  Value extends string,
> = Merged<
  {
    [
      Field in keyof T as Field extends Column ? (string extends Column ? Field : never) : Field
    ]: T[Field];
  },
  Record<Name, Column> & Record<Value, T[Column]>
>;

const NAME = 'unpivot';

class UnpivotCursor extends Stage<unknown, Fields> {
  private readonly columns: readonly string[];
  private readonly isColumn: ReadonlySet<string>;
  private readonly name: string;
  private readonly value: string;
  private record: Fields = {};
  private repeated: Fields = {};
  private next: number;

  constructor(source: Cursor<unknown>, columns: readonly string[], name: string, value: string) {
    super(source);
    this.columns = [...columns];
    this.isColumn = new Set(columns);
    this.name = name;
    this.value = value;
    this.next = columns.length;
  }

  pull(): Pulled<Fields> {
    while (this.next === this.columns.length) {
      const item = this.source.pull();
      if (isSignal(item)) return item;
      this.take(item);
    }
    const { record } = this;
    const column = this.columns[this.next++];
    const isInherited = column in Object.prototype && !Object.hasOwn(record, column);
    return {
      ...this.repeated,
      [this.name]: column,
      [this.value]: isInherited ? undefined : record[column],
    };
  }

  /** @cold */
  private take(item: unknown): void {
    if (typeof item !== 'object' || item === null)
      throw badArgument(NAME, 'each item', 'a record', item);
    const record = item as Fields;
    const kept = orderedKeys(record).filter((field) => !this.isColumn.has(field));
    const clash = kept.find((field) => field === this.name || field === this.value);
    if (clash !== undefined) {
      throw new TypeError(
        `${NAME}: a record has the field ${describe(clash)} already; pass another name or value`,
      );
    }
    this.record = record;
    this.repeated = Object.fromEntries(kept.map((field) => [field, record[field]]));
    this.next = 0;
  }
}

/**
 * Yields a row for each of the `columns` of each record, with the record's other fields, the
 * column's name and its value. An empty cell gives a row too.
 *
 * Memory: O(1).
 *
 * @throws TypeError if a field that is kept is called as `name` or `value` is.
 *
 * @tasks melt, wide to long
 *
 * @example
 * ```ts
 * import { unpivot } from 'iterloom';
 *
 * const rows = unpivot([{ city: 'Oslo', '2024': 5, '2025': 7 }], { columns: ['2024', '2025'], name: 'year' });
 * [...rows][1]; // => { city: 'Oslo', year: '2025', value: 7 }
 * ```
 */
export function unpivot<
  S extends Source,
  const Column extends keyof Item<S> & string,
  const Name extends string = 'name',
  const Value extends string = 'value',
>(
  source: S,
  options: UnpivotOptions<Column, Name, Value>,
): Lazy<S, Unpivoted<Item<S>, Column, Name, Value>> {
  checkOptions(NAME, options);
  const { columns, name = 'name', value = 'value' } = options;
  const given: unknown = columns;
  if (!Array.isArray(given) || !given.every((column) => typeof column === 'string')) {
    throw badArgument(NAME, 'columns', 'an array of names', columns);
  }
  for (const [option, field] of Object.entries<unknown>({ name, value })) {
    if (typeof field !== 'string') throw badArgument(NAME, option, 'the name of a field', field);
  }
  if (name === value) throw badArgument(NAME, 'value', 'different from name', value);
  const cursor = new UnpivotCursor(open(NAME, source), columns, name, value);
  return lazy(cursor as Cursor<Unpivoted<Item<S>, Column, Name, Value>>);
}
