import { checkChoice, checkFlags, checkOptions } from '../../../errors/checks.ts';
import { checkDialect, type CsvDialect, type Database, databaseOf } from '../dialect.ts';
import { checkColumns } from '../options.ts';

/** The options that decide which fields are written, and how they are spelled. */
export interface FormatOptions {
  /**
   * The program that is to read the file. `'postgres'` and `'mysql'` keep null distinct from the
   * empty string and have no formula guard. `'excel'` adds a byte-order mark and ends lines in CRLF.
   */
  dialect?: CsvDialect | undefined;
  /** The columns to write, in this order. By default they are the keys of the first row. */
  columns?: readonly string[] | undefined;
  /** With `false`, the names of the columns are not written. */
  header?: boolean | undefined;
  /** What separates the fields: `,` by default. */
  delimiter?: string | undefined;
  /** The decimal mark of numbers: `.` by default. */
  decimal?: '.' | ',' | undefined;
  /** With `false`, text that a spreadsheet would run as a formula gets no leading `'`. */
  escapeFormulas?: boolean | undefined;
  /** Says that the file will be read with this option, so that a `'` of the text's own must survive it. */
  unescapeFormulas?: boolean | undefined;
}

/** The options of one writing, with the defaults of its dialect filled in. */
export interface WriteSettings extends FormatOptions {
  /** The function that writes, for messages. */
  name: string;
  database: Database | undefined;
  header: boolean;
  delimiter: string;
  escapeFormulas: boolean;
}

/** Checks the options. `usualDelimiter` is the one that the destination calls for, if any. */
export function writeSettings(
  name: string,
  options: FormatOptions,
  usualDelimiter?: string,
): WriteSettings {
  checkOptions(name, options);
  const { dialect, columns, header = true, decimal, unescapeFormulas } = options;
  const database = databaseOf(name, dialect);
  checkColumns(name, columns);
  checkDialect(name, options.delimiter, '"');
  checkChoice(name, 'decimal', decimal ?? '.', ['.', ',']);
  checkFlags(name, options, ['header', 'escapeFormulas', 'unescapeFormulas']);
  // Where the comma is the decimal mark, Excel splits a CSV file at semicolons.
  const forDialect = dialect === 'excel' && decimal === ',' ? ';' : ',';
  const { delimiter = usualDelimiter ?? forDialect, escapeFormulas = !database } = options;
  return { name, database, columns, header, delimiter, decimal, escapeFormulas, unescapeFormulas };
}

/** Fills in how the dialect's program expects the text to be stored. */
export function withDialectText<
  Options extends {
    dialect?: CsvDialect | undefined;
    bom?: boolean | undefined;
    eol?: string | undefined;
    encoding?: string | undefined;
  },
>(options: Options): Options {
  if (options.dialect !== 'excel') return options;
  const isUnicode = /^utf/i.test(options.encoding ?? 'utf-8');
  return { ...options, bom: options.bom ?? isUnicode, eol: options.eol ?? '\r\n' };
}
