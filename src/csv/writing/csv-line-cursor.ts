import { type Cursor, Stage } from '../../engine/cursor.ts';
import { isSignal, type Pulled } from '../../engine/signals.ts';
import { badArgument, describe } from '../../errors/checks.ts';
import { isThenable } from '../../errors/is-thenable.ts';
import { isMap } from '../../values/built-ins.ts';
import { orderedKeys } from '../../values/column-order.ts';
import type { RowFormatter } from './format-row.ts';

const NAME = 'writeCsv';

function keysOf(row: object): string[] {
  if (!isMap(row)) return orderedKeys(row);
  return Array.from(row.keys(), (key) => {
    if (typeof key === 'string') return key;
    throw badArgument(NAME, 'each key of a Map', 'a string', key);
  });
}

/** A class's getters count, but not what every object inherits, such as `constructor`. */
function valueAt(row: object, column: string): unknown {
  if (isMap(row)) return row.get(column);
  const isInherited = column in Object.prototype && !Object.hasOwn(row, column);
  return isInherited ? undefined : (row as Record<string, unknown>)[column];
}

/** Turns rows into lines, with the header before them. */
export class CsvLineCursor extends Stage<unknown, string> {
  private readonly formatter: RowFormatter;
  private columns: readonly string[] | undefined;
  /** The columns, if the first row gave them. A later row may then have no others. */
  private inferred: ReadonlySet<string> | undefined;
  private width: number | undefined;
  private owesHeader: boolean;
  /** The first row, while its header is being written. */
  private held: object | undefined;
  private count = 0;

  constructor(
    rows: Cursor<unknown>,
    formatter: RowFormatter,
    columns: readonly string[] | undefined,
    hasHeader: boolean,
  ) {
    super(rows);
    this.formatter = formatter;
    this.columns = columns;
    this.width = columns?.length;
    this.owesHeader = hasHeader;
  }

  pull(): Pulled<string> {
    if (this.owesHeader && this.columns) {
      this.owesHeader = false;
      return this.formatter.format(this.columns, 0);
    }
    const row = this.held ?? this.source.pull();
    if (isSignal(row)) return row;
    if (typeof row !== 'object' || row === null || isThenable(row)) {
      throw badArgument(NAME, `row ${this.count + 1}`, 'an object or an array', row);
    }
    this.held = undefined;
    if (this.width === undefined && !Array.isArray(row)) {
      this.inferColumns(row);
      this.held = row;
      return this.pull();
    }
    this.count++;
    const values = Array.isArray(row) ? this.checkWidth(row) : this.valuesOf(row);
    return this.formatter.format(values, this.count, this.columns);
  }

  private inferColumns(row: object): void {
    this.columns = keysOf(row);
    this.inferred = new Set(this.columns);
    this.width = this.columns.length;
    if (this.width === 0) throw new TypeError(`${NAME}: row 1 has no keys; pass columns`);
  }

  private checkWidth(row: unknown[]): unknown[] {
    if (row.length === (this.width ??= row.length)) return row;
    throw new TypeError(`${NAME}: row ${this.count} has ${row.length} fields, not ${this.width}`);
  }

  private valuesOf(row: object): unknown[] {
    const { columns, inferred, count } = this;
    if (!columns) throw badArgument(NAME, `row ${count}`, 'an array, as the first row is', row);
    const extra =
      inferred && keysOf(row).find((key) => !inferred.has(key) && valueAt(row, key) !== undefined);
    if (extra === undefined) return columns.map((column) => valueAt(row, column));
    throw new TypeError(
      `${NAME}: row ${count} has the key ${describe(extra)}, which the first row lacks; pass columns`,
    );
  }
}
