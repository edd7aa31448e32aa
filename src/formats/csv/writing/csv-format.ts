import { badArgument, describe } from '../../../errors/checks.ts';
import { isThenable } from '../../../errors/is-thenable.ts';
import { isMap } from '../../../values/built-ins.ts';
import { orderedKeys } from '../../../values/column-order.ts';
import type { TextFormat } from '../../text-format.ts';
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

/** The usual case, in which a row's values can be taken all at once. */
function hasJustKeys(row: object, columns: readonly string[]): boolean {
  const keys = Object.keys(row);
  return keys.length === columns.length && keys.every((key, at) => key === columns[at]);
}

/** A row has a key that the table has no column for. */
export class UnknownColumn extends TypeError {}

/** Turns rows into lines, with the header before them. */
export class CsvFormat implements TextFormat {
  private readonly name: string;
  private readonly eol: string;
  private readonly formatter: RowFormatter;
  private readonly hasHeader: boolean;
  private columns: readonly string[] | undefined;
  /** The keys that a row may have, if it must have no others, and what has fixed them. */
  private known: { keys: ReadonlySet<string>; origin: string } | undefined;
  private width: number | undefined;

  constructor(settings: WriteSettings, eol: string) {
    this.name = settings.name;
    this.eol = eol;
    this.formatter = new RowFormatter(settings);
    this.hasHeader = settings.header;
    this.columns = settings.columns;
    this.width = settings.columns?.length;
  }

  start(): string {
    const { columns } = this;
    return columns && this.hasHeader ? this.formatter.formatHeader(columns) + this.eol : '';
  }

  item(row: unknown, index: number): string {
    const header = this.width === undefined ? this.headerFor(row) : '';
    const number = index + 1;
    return (
      header + this.formatter.format(this.valuesOf(row, number), number, this.columns) + this.eol
    );
  }

  /** Takes the columns from the first row, and gives the header that they make. */
  headerFor(row: unknown): string {
    this.checkRow(row, 1);
    if (Array.isArray(row)) return '';
    this.columns = keysOf(this.name, row);
    this.width = this.columns.length;
    if (this.width === 0) throw new TypeError(`${this.name}: row 1 has no keys; pass columns`);
    this.refuseOtherKeys('the first row lacks; pass columns');
    return this.start();
  }

  refuseOtherKeys(origin: string): void {
    this.known = { keys: new Set(this.columns), origin };
  }

  valuesOf(row: unknown, number: number): unknown[] {
    const { name, columns } = this;
    this.checkRow(row, number);
    if (Array.isArray(row)) {
      if (row.length === (this.width ??= row.length)) return row;
      throw new TypeError(`${name}: row ${number} has ${row.length} fields, not ${this.width}`);
    }
    if (!columns) throw badArgument(name, `row ${number}`, 'an array, as the first row is', row);
    if (hasJustKeys(row, columns)) return Object.values(row);
    this.checkKeys(row, number);
    return columns.map((column) => valueAt(row, column));
  }

  private checkRow(row: unknown, number: number): asserts row is object {
    if (typeof row === 'object' && row !== null && !isThenable(row)) return;
    throw badArgument(this.name, `row ${number}`, 'an object or an array', row);
  }

  private checkKeys(row: object, number: number): void {
    const { name, known } = this;
    if (!known) return;
    const extra = keysOf(name, row).find(
      (key) => !known.keys.has(key) && valueAt(row, key) !== undefined,
    );
    if (extra === undefined) return;
    throw new UnknownColumn(
      `${name}: row ${number} has the key ${describe(extra)}, which ${known.origin}`,
    );
  }
}
