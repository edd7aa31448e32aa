import { describe } from '../../../errors/checks.ts';
import { CsvError, type CsvErrorCode } from '../csv-error.ts';
import type { Layout } from '../layout/read-layout.ts';
import { extent } from '../layout/sample-rows.ts';
import type { ReadCsvOptions } from '../options.ts';
import type { RowParser } from '../parsing/row-parser.ts';
import { BadValue } from '../values/bad-value.ts';
import { type Converter, converter } from '../values/converter.ts';
import { type CsvFields, type RecordMaker, recordMaker } from './record-maker.ts';

/** A row that does not fit, this close to the top, suggests that the header is not the header. */
const TITLE_LINES = 20;

const plural = (count: number): string => `${count} ${count === 1 ? 'field' : 'fields'}`;

/** The columns of one file, and the way from a row of fields to a record. */
export class Table {
  /** Names that the header has more than once. */
  readonly duplicates = new Set<string>();
  private readonly file: string;
  private readonly options: ReadCsvOptions;
  private readonly headerLine: number;
  private readonly keys: string[];
  /** The index of each key's field. A column with no name and no values has no key. */
  private readonly positions: number[];
  /** The bounds on a row's fields. They differ when lines end in delimiters. */
  private readonly minWidth: number;
  private readonly maxWidth: number;
  private readonly conversions: { at: number; convert: Converter }[];
  private readonly make: RecordMaker;

  constructor(file: string, header: RowParser, layout: Layout, options: ReadCsvOptions) {
    const { columns, types = {} } = options;
    const names = columns ?? header.fields.slice(0, header.count).map((field) => field.trim());
    const sample = layout.rows.slice(columns ? 0 : 1).map(({ cells }) => cells);
    const first = sample.at(0) ?? [];
    const width = columns?.length ?? extent(names);
    this.file = file;
    this.options = options;
    this.headerLine = header.line;
    this.positions = [...names.slice(0, width).keys()].filter(
      (at) => columns || names[at] !== '' || sample.some((cells) => cells[at]),
    );
    this.keys = this.distinct(this.positions.map((at) => names[at]));
    this.minWidth = width;
    this.maxWidth = Math.max(names.length, extent(first) <= width ? first.length : 0);
    this.make = recordMaker(this.keys);
    this.conversions = Object.entries(types).flatMap(([column, type]) =>
      type ? { at: this.indexOf(column), convert: converter(type, options, layout.delimiter) } : [],
    );
  }

  /** Gives the record, or the error that says why the row is none. */
  read(row: RowParser): CsvFields | CsvError {
    const { keys, conversions } = this;
    // The parser's array is filled anew for each row, so it can hold the converted values.
    let values: unknown[] = row.fields;
    if (row.count !== keys.length || keys.length !== this.minWidth) {
      const error = this.checkWidth(row);
      if (error) return error;
      values = this.positions.map((at) => row.fields[at]);
    }
    if (this.options.trim) values = keys.map((_, at) => (values[at] as string).trim());
    for (let index = 0; index < conversions.length; index++) {
      const { at, convert } = conversions[index];
      const text = values[at] as string;
      const value = convert(text);
      if (value instanceof BadValue) {
        const problem = `${describe(text)} ${value.problem}`;
        return this.error('ERR_CSV_VALUE', row.line, problem, keys[at], value.cause);
      }
      values[at] = value;
    }
    return this.make(values);
  }

  error(
    code: CsvErrorCode,
    line: number,
    problem: string,
    column?: string,
    cause?: unknown,
  ): CsvError {
    return new CsvError(problem, { code, file: this.file, line, column, cause });
  }

  /** Advice for an error on `line` that a wrong guess at the layout would explain. */
  hint(line: number): string {
    const { skip, columns, delimiter } = this.options;
    const mayBeTitle = skip === undefined && !columns && line - this.headerLine < TITLE_LINES;
    return (
      (mayBeTitle ? `; if line ${this.headerLine} is not the header, pass skip` : '') +
      (this.keys.length === 1 && !delimiter ? '; if the delimiter is another, pass delimiter' : '')
    );
  }

  private checkWidth({ fields, count, line }: RowParser): CsvError | undefined {
    const { minWidth, maxWidth, positions } = this;
    const fail = (problem: string): CsvError =>
      this.error('ERR_CSV_FIELD_COUNT', line, problem + this.hint(line));
    if (count < minWidth || count > maxWidth) {
      return fail(`expected ${plural(minWidth)}, got ${count}`);
    }
    for (let at = 0, named = 0; at < count; at++) {
      if (positions[named] === at) named++;
      else if (fields[at].trim() !== '') {
        return fail(`field ${at + 1} holds ${describe(fields[at])}, but its column has no name`);
      }
    }
    return undefined;
  }

  /** Numbers the repeats, as `name_2`, so that no column is lost if the reading goes on. */
  private distinct(names: readonly string[]): string[] {
    const taken = new Set(names);
    const uses = new Map<string, number>();
    return names.map((name) => {
      let number = (uses.get(name) ?? 0) + 1;
      while (number > 1 && taken.has(`${name}_${number}`)) number++;
      uses.set(name, number);
      if (number === 1) return name;
      this.duplicates.add(name);
      return `${name}_${number}`;
    });
  }

  private indexOf(column: string): number {
    const { keys, headerLine } = this;
    if (keys.includes(column)) return keys.indexOf(column);
    const found = keys.slice(0, 20).map(describe).join(', ') + (keys.length > 20 ? ', …' : '');
    const problem = `types names ${describe(column)}, but the columns are ${found}`;
    throw this.error('ERR_CSV_HEADER', headerLine, problem + this.hint(headerLine));
  }
}
