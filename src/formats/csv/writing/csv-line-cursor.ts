import { type Cursor, Stage } from '../../../engine/cursor.ts';
import { isSignal, type Pulled } from '../../../engine/signals.ts';
import { badArgument, describe } from '../../../errors/checks.ts';
import { isThenable } from '../../../errors/is-thenable.ts';
import { isMap } from '../../../values/built-ins.ts';
import { orderedKeys } from '../../../values/column-order.ts';
import { RowFormatter } from './format-row.ts';
import type { WriteSettings } from './options.ts';

function keysOf(name: string, row: object): string[] {
  if (!isMap(row)) return orderedKeys(row);
  return Array.from(row.keys(), (key) => {
    if (typeof key === 'string') return key;
    throw badArgument(name, 'each key of a Map', 'a string', key);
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
  private readonly name: string;
  private readonly formatter: RowFormatter;
  private columns: readonly string[] | undefined;
  /** The columns, if the first row gave them. A later row may then have no others. */
  private inferred: ReadonlySet<string> | undefined;
  private width: number | undefined;
  private owesHeader: boolean;
  /** The first row, while its header is being written. */
  private held: object | undefined;
  private count = 0;

  constructor(rows: Cursor<unknown>, settings: WriteSettings) {
    super(rows);
    const { name, columns, header } = settings;
    this.name = name;
    this.formatter = new RowFormatter(settings);
    this.columns = columns;
    this.width = columns?.length;
    this.owesHeader = header;
  }

  pull(): Pulled<string> {
    if (this.owesHeader && this.columns) {
      this.owesHeader = false;
      return this.formatter.formatHeader(this.columns);
    }
    const row = this.held ?? this.source.pull();
    if (isSignal(row)) return row;
    if (typeof row !== 'object' || row === null || isThenable(row)) {
      throw badArgument(this.name, `row ${this.count + 1}`, 'an object or an array', row);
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
    this.columns = keysOf(this.name, row);
    this.inferred = new Set(this.columns);
    this.width = this.columns.length;
    if (this.width === 0) throw new TypeError(`${this.name}: row 1 has no keys; pass columns`);
  }

  private checkWidth(row: unknown[]): unknown[] {
    if (row.length === (this.width ??= row.length)) return row;
    throw new TypeError(
      `${this.name}: row ${this.count} has ${row.length} fields, not ${this.width}`,
    );
  }

  private valuesOf(row: object): unknown[] {
    const { columns, inferred, count } = this;
    if (!columns)
      throw badArgument(this.name, `row ${count}`, 'an array, as the first row is', row);
    const extra =
      inferred &&
      keysOf(this.name, row).find((key) => !inferred.has(key) && valueAt(row, key) !== undefined);
    if (extra === undefined) return columns.map((column) => valueAt(row, column));
    throw new TypeError(
      `${this.name}: row ${count} has the key ${describe(extra)}, which the first row lacks; pass columns`,
    );
  }
}
