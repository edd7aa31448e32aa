import { describe } from '../../../errors/checks.ts';
import { warn } from '../../../errors/warn.ts';
import { CsvError, type CsvErrorCode } from '../csv-error.ts';
import { isValueKind, kindOf } from '../values/cell-kinds.ts';
import type { CsvSettings } from '../options.ts';
import { ESCAPE_HINT } from '../parsing/problems.ts';
import type { Row } from '../parsing/row.ts';
import { BadValue } from '../values/bad-value.ts';
import { type Converter, converter } from '../values/converter.ts';
import { type Column, chooseColumns } from './columns.ts';
import { type Header, positionalName } from './header.ts';
import { type CsvFields, type RecordMaker, recordMaker } from './record-maker.ts';

/** A row that does not fit, this close to the top, suggests that the header is not the header. */
const TITLE_LINES = 50;

const plural = (count: number): string => `${count} ${count === 1 ? 'field' : 'fields'}`;

/** The columns of one file, and the way from a row of fields to a record. */
export class Table {
  readonly header: Header;
  private readonly file: string;
  private readonly settings: CsvSettings;
  private readonly columns: Column[];
  /** The positions of the fields that have no column, and must therefore be empty. */
  private unnamed: number[];
  private readonly conversions: { position: number; key: string; convert: Converter }[] = [];
  private make: RecordMaker;
  /** The number of fields in the first record. */
  private usualCount: number | undefined;
  private line = 0;
  private hasWarned = false;

  constructor(file: string, header: Header, delimiter: string, settings: CsvSettings) {
    this.file = file;
    this.header = header;
    this.settings = settings;
    this.columns = chooseColumns(header, settings, (problem) =>
      this.error('ERR_CSV_HEADER', header.line, problem + this.headerHint(header.line)),
    );
    this.unnamed = Array.from({ length: header.maxWidth }, (_, at) => at).filter(
      (at) => typeof header.names[at] !== 'string',
    );
    this.make = recordMaker(this.columns);
    for (const { key, position, type } of this.columns) {
      const onRounded = (text: string): void => this.warnOfRounding(key, text);
      const convert = converter(type, settings, { delimiter, onRounded });
      if (convert) this.conversions.push({ position, key, convert });
    }
  }

  /** Whether each field is needed, or undefined if all are. */
  get wantedFields(): boolean[] | undefined {
    if (!this.settings.select) return undefined;
    const wanted = Array<boolean>(this.header.maxWidth).fill(false);
    for (const at of this.unnamed) wanted[at] = true;
    for (const { position } of this.columns) wanted[position] = true;
    return wanted;
  }

  /** Gives the record, or the error that says why the row is none. */
  read(row: Row): CsvFields | CsvError {
    const { conversions } = this;
    if (row.count !== this.header.minWidth || this.unnamed.length > 0) {
      const error = this.checkWidth(row);
      if (error) return error;
    }
    // The row's array is filled anew for each row, so it can hold the converted values.
    const values: unknown[] = row.fields;
    this.line = row.line;
    for (let index = 0; index < conversions.length; index++) {
      const { position, key, convert } = conversions[index];
      const text = values[position] as string;
      const value = convert(text);
      if (value instanceof BadValue) {
        const problem = `${value.subject ?? describe(text)} ${value.problem}`;
        return this.error('ERR_CSV_VALUE', row.line, problem, key, value.cause);
      }
      values[position] = value;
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

  private checkWidth(row: Row): CsvError | undefined {
    const { fields, count, line } = row;
    const { names, minWidth, maxWidth } = this.header;
    const fail = (problem: string): CsvError => this.error('ERR_CSV_FIELD_COUNT', line, problem);
    if (count > maxWidth || (count < minWidth && this.settings.shortRows !== 'pad')) {
      return fail(`expected ${plural(minWidth)}, got ${count}${this.widthHint(row)}`);
    }
    for (let at = count; at < names.length; at++) fields[at] = '';
    this.usualCount ??= count;
    for (const at of this.unnamed) {
      if (at >= count || fields[at].trim() === '') continue;
      if (at < names.length && (at < minWidth || count === this.usualCount)) this.addColumn(at);
      else
        return fail(
          `field ${at + 1} holds ${describe(fields[at])}, but its column has no name${this.widthHint(row)}`,
        );
    }
    return undefined;
  }

  /** A column without a name has shown its first value. The records have it from here on. */
  private addColumn(position: number): void {
    const { columns, settings } = this;
    this.unnamed = this.unnamed.filter((at) => at !== position);
    if (settings.select) return;
    let key = positionalName(position);
    while (this.header.names.includes(key)) key += '_2';
    columns.push({ key, position, type: undefined });
    columns.sort((a, b) => a.position - b.position);
    this.make = recordMaker(columns);
    const convert = converter(undefined, settings, { delimiter: '', onRounded: () => undefined });
    if (convert) this.conversions.push({ position, key, convert });
  }

  /** Advice for an error on `line` that a wrong guess at the layout would explain. */
  private headerHint(line: number, skip = 'skip'): string {
    const { settings, header } = this;
    const mayBeTitle =
      settings.skip === undefined && !settings.columns && line - header.line < TITLE_LINES;
    const mayBeDelimiter = header.minWidth === 1 && !settings.delimiter;
    const role = settings.hasHeader ? 'the header' : 'a record';
    return (
      (mayBeTitle ? `; if line ${header.line} is not ${role}, pass ${skip}` : '') +
      (mayBeDelimiter ? '; if the delimiter is another, pass delimiter' : '')
    );
  }

  private widthHint({ fields, count, line, rowText }: Row): string {
    const { header, settings } = this;
    const cells = fields.slice(0, count).map((field) => field.trim());
    if (rowText.startsWith('#')) return "; if this is a comment, pass comment: '#'";
    if (rowText.includes('\\"') && !settings.escape) return ESCAPE_HINT;
    if (count < header.minWidth) {
      const footer = count === 1 ? ', or skipFooter if this row follows the table' : '';
      return `; pass shortRows: 'pad' if rows leave out their last fields${footer}${this.headerHint(line)}`;
    }
    const lacksName =
      settings.hasHeader && this.usualCount === undefined && count === header.maxWidth + 1;
    if (lacksName)
      return `${this.headerHint(line)}; if the header lacks a name, pass columns and header: true`;
    const mayBeHeader = cells.every((cell) => cell !== '' && !isValueKind(kindOf(cell)));
    const isNextHeader = settings.hasHeader && mayBeHeader && count > header.maxWidth + 1;
    return this.headerHint(line, isNextHeader ? `skip: ${line - 1}` : 'skip');
  }

  private warnOfRounding(column: string, text: string): void {
    if (this.hasWarned) return;
    this.hasWarned = true;
    const problem = `${text} was rounded to the nearest number; the type 'bigint' keeps it exact`;
    warn(
      this.error('ERR_CSV_VALUE', this.line, problem, column).message,
      'ITERLOOM_ROUNDED_INTEGER',
    );
  }
}
