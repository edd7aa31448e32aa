import { badArgument } from '../../../errors/checks.ts';
import type { Database } from '../dialect.ts';
import { hidesFormula } from '../formulas.ts';
import { isValueKind, kindOf } from '../values/cell-kinds.ts';
import { looksLikeRecords } from '../records/stray-quotes.ts';
import type { WriteSettings } from './options.ts';
import { speller, type Speller } from './spell-value.ts';

/** A reader would drop a byte-order mark that is not behind a quote. */
const NEEDS_QUOTES = /["\r\n]|^\ufeff/;

/** What a reader that detects the layout might take for a delimiter, or for a line to skip. */
const MISLEADS = /[,;\t|]|^sep=|^[# \0]/i;

/** Most text has none of the characters that any rule looks for. */
const UNREMARKABLE = /^[\w.][\w .:/-]*$/;

const MYSQL_ESCAPES: Record<string, string> = { '\\': '\\\\', '"': '\\"', '\0': '\\0' };

/** Text that a database would read as NULL or as the end of the data, if it were not quoted. */
const RESERVED: Record<Database, readonly string[]> = {
  postgres: ['', '\\.'],
  mysql: ['', 'NULL'],
};

/** Turns values into the lines of one file. */
export class RowFormatter {
  private readonly settings: WriteSettings;
  private readonly spell: Speller;
  private readonly nullText: string;
  /** Whether text that is unremarkable can never need quotes. */
  private readonly skipsRules: boolean;
  private rowsWritten: number;

  constructor(settings: WriteSettings, rowsWritten = 0) {
    this.rowsWritten = rowsWritten;
    this.settings = settings;
    this.spell = speller(settings);
    this.nullText = settings.database === 'mysql' ? '\\N' : '';
    this.skipsRules = !settings.database && /^[,;\t|]/.test(settings.delimiter);
  }

  /** Names that look like values are quoted, which tells a reader that they are the header. */
  formatHeader(names: readonly string[]): string {
    const looksLikeRecord = names.some(
      (name) => isValueKind(kindOf(name)) && !/^(19|20)\d\d$/.test(name),
    );
    if (!looksLikeRecord) return this.format(names, 0);
    this.rowsWritten++;
    return this.quoteAll(names);
  }

  /** `number` and `columns` are for the error's message. */
  format(values: readonly unknown[], number: number, columns?: readonly string[]): string {
    const { delimiter, database } = this.settings;
    const showsLayout = this.rowsWritten++ === 0 || values.length === 1;
    let line = '';
    let isBlank = !database;
    let hasQuotes = false;
    for (let at = 0; at < values.length; at++) {
      const value = values[at];
      let field: string | undefined;
      if (
        typeof value === 'string' &&
        this.skipsRules &&
        !showsLayout &&
        UNREMARKABLE.test(value)
      ) {
        field = value;
        isBlank = false;
      } else if (database && (value === null || value === undefined)) field = this.nullText;
      else {
        field = this.spell(value);
        if (field === undefined) throw this.unwritable(value, number, columns?.[at] ?? at + 1);
        isBlank &&= field.trim() === '';
        const isBareNumber = typeof value === 'number' && this.skipsRules && !field.includes(',');
        // Readers skip a row of bare delimiters.
        if (
          !isBareNumber &&
          (this.needsQuotes(field, showsLayout) || (isBlank && at === values.length - 1))
        ) {
          field = this.quoted(field);
          hasQuotes = true;
        }
      }
      line = at === 0 ? field : line + delimiter + field;
    }
    // A reader would take a file's only quotes for stray ones, if they held what looks like records.
    const seemsStray =
      hasQuotes &&
      !database &&
      /[\r\n]/.test(line) &&
      looksLikeRecords(line, delimiter, values.length);
    return seemsStray ? this.quoteAll(values) : line;
  }

  private needsQuotes(text: string, showsLayout: boolean): boolean {
    const { delimiter, database, escapeFormulas } = this.settings;
    return (
      NEEDS_QUOTES.test(text) ||
      text.includes(delimiter[0]) ||
      (showsLayout && MISLEADS.test(text)) ||
      (escapeFormulas && hidesFormula(text)) ||
      (database !== undefined && (RESERVED[database].includes(text) || /[\\\0]/.test(text)))
    );
  }

  private quoted(text: string): string {
    if (this.settings.database !== 'mysql') return `"${text.replaceAll('"', '""')}"`;
    return `"${text.replace(/[\\"\0]/g, (character) => MYSQL_ESCAPES[character])}"`;
  }

  private quoteAll(values: readonly unknown[]): string {
    return values
      .map((value) => this.quoted(this.spell(value) as string))
      .join(this.settings.delimiter);
  }

  private unwritable(value: unknown, number: number, column: string | number): Error {
    const place = `row ${number}, column ${JSON.stringify(column)},`;
    const expected = 'text, a number, a boolean, a valid Date or an object with a toString';
    return badArgument(this.settings.name, place, expected, value);
  }
}
