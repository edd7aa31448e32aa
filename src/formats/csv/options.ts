import {
  badArgument,
  checkChoice,
  checkFlags,
  checkInteger,
  checkLimit,
} from '../../errors/checks.ts';
import { checkOptionalFunction, checkOptions } from '../../errors/checks.ts';
import type { DecodeOptions } from '../../text/decoder.ts';
import type { ReadProgressOptions } from '../../text/progress.ts';
import { timeZoneOf } from '../../values/time-zone.ts';
import type { CsvError } from './csv-error.ts';
import { checkDialect, type CsvDialect, databaseOf, type Dialect } from './dialect.ts';
import { type CsvSchema, checkSchema } from './records/schema.ts';
import { checkTypes, type CsvTypes, type ValueOptions } from './values/converter.ts';

/** Options of {@link decodeCsv}, which `readCsv` takes too. */
export interface DecodeCsvOptions<Types extends CsvTypes = CsvTypes, Column extends string = string>
  extends DecodeOptions, ReadProgressOptions, ValueOptions {
  /**
   * The program that wrote the file. With `'postgres'` and `'mysql'`, NULL is read as `null`, or
   * as `undefined` in an optional column, and stays distinct from the empty string.
   */
  dialect?: CsvDialect | undefined;
  /** What separates the fields. By default `,`, `;`, tab or `|` is detected. */
  delimiter?: string | undefined;
  /** The character around a field that holds delimiters or line ends: `"`, or `false` for none. */
  quote?: string | false | undefined;
  /** With a backslash, `\"` is a quote inside a field, and so for delimiters and line ends. */
  escape?: '\\' | undefined;
  /** Lines that start with this are skipped anywhere. By default only `#` above the header is. */
  comment?: string | undefined;
  /**
   * `false` reads the first row as a record, and names the columns `column_1` and so on. `true`
   * takes it for the header even if it looks like a record, which is an error by default.
   */
  header?: boolean | undefined;
  /** How many lines stand above the header. By default a title is detected. */
  skip?: number | undefined;
  /** How many rows at the end to drop, such as a total. Notes count, and blank rows do not. */
  skipFooter?: number | undefined;
  /** `'pad'` fills a row that has too few fields with empty ones. By default it is an error. */
  shortRows?: 'error' | 'pad' | undefined;
  /** `'keep'` reads a blank row as a record of empty fields. By default it is skipped. */
  blankRows?: 'skip' | 'keep' | undefined;
  /** The names of the columns, for a file without a header. `header: true` replaces a header. */
  columns?: readonly Column[] | undefined;
  /** The columns that each record has, in this order. By default it has all. */
  select?: readonly string[] | undefined;
  /** Removes the `'` that the writers put before text that a spreadsheet would run as a formula. */
  unescapeFormulas?: boolean | undefined;
  /** Converts the columns that it names. The others stay text. */
  types?: Types | undefined;
  /** A Standard Schema, such as Zod's, that each record goes through after `types`. */
  schema?: CsvSchema | undefined;
  /**
   * `true` removes white space from both ends of every value, and `false` keeps all of it. By default
   * only a file that is typed with a space after every delimiter loses those spaces.
   */
  trim?: boolean | undefined;
  /** The most UTF-16 code units that a record may have: 16 Mi by default. */
  maxRecordLength?: number | undefined;
  /**
   * Receives the error and the text of each bad record, which is then skipped. A promise that it
   * returns is awaited. Without it, the error is thrown.
   */
  onError?: ((error: CsvError, text: string) => unknown) | undefined;
  /** Stops the reading: the next record asked for, or the one awaited, throws the signal's reason. */
  signal?: AbortSignal | undefined;
}

/** The options of one reading, with the defaults of its dialect filled in. */
export interface CsvSettings
  extends Omit<DecodeCsvOptions, keyof Dialect>, Omit<Dialect, 'delimiter'> {
  /** The function that reads, for messages. */
  name: string;
  delimiter?: string | undefined;
  hasHeader: boolean;
  /** Whether the input ends where the file does, so that it may end in notes. */
  isWhole: boolean;
  /** Whether nothing says that the file quotes its fields. */
  doubtsQuotes: boolean;
  maxRecordLength: number;
}

const MAX_RECORD_LENGTH = 2 ** 24;

/** A database writes only the table, and every space and empty line in it is data. */
const EXACT: DecodeCsvOptions = {
  skip: 0,
  trim: false,
  blankRows: 'keep',
  missing: [],
  decimal: '.',
};

const PRESETS: Record<CsvDialect, DecodeCsvOptions> = {
  postgres: { ...EXACT, delimiter: ',' },
  mysql: { ...EXACT, escape: '\\' },
  excel: {},
};

const areNames = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((name) => typeof name === 'string');

export function checkColumns(name: string, columns: unknown, option = 'columns'): void {
  if (columns === undefined) return;
  if (!areNames(columns) || columns.length === 0 || new Set(columns).size < columns.length) {
    throw badArgument(name, option, 'an array of one or more different names', columns);
  }
}

function checkLayoutOptions(name: string, options: DecodeCsvOptions): void {
  const {
    delimiter,
    quote = '"',
    escape = '\\',
    comment = '#',
    skip = 0,
    skipFooter = 0,
  } = options;
  checkDialect(name, delimiter, quote);
  checkChoice(name, 'escape', escape, ['\\']);
  if (typeof comment !== 'string' || !/^[^\r\n]+$/.test(comment)) {
    throw badArgument(name, 'comment', "the text that starts a comment, such as '#'", comment);
  }
  checkInteger(name, 'skip', skip);
  checkInteger(name, 'skipFooter', skipFooter);
  checkChoice(name, 'shortRows', options.shortRows ?? 'error', ['error', 'pad']);
  checkChoice(name, 'blankRows', options.blankRows ?? 'skip', ['skip', 'keep']);
  checkColumns(name, options.columns);
  checkLimit(name, 'maxRecordLength', options.maxRecordLength ?? MAX_RECORD_LENGTH, 1);
}

function checkRecordOptions(name: string, options: DecodeCsvOptions): void {
  const { decimal = '.', dateOrder = 'ymd', missing = [] } = options;
  checkColumns(name, options.select, 'select');
  checkTypes(name, options.types);
  checkSchema(name, options.schema);
  checkChoice(name, 'decimal', decimal, ['.', ',']);
  checkChoice(name, 'dateOrder', dateOrder, ['dmy', 'mdy', 'ymd']);
  timeZoneOf(name, options.timeZone);
  if (!areNames(missing)) throw badArgument(name, 'missing', 'an array of strings', missing);
  checkOptionalFunction(name, 'onError', options.onError);
}

/** Checks the options, and copies them so that a later change has no effect. */
export function csvSettings(name: string, options: DecodeCsvOptions): CsvSettings {
  checkOptions(name, options);
  checkLayoutOptions(name, options);
  checkRecordOptions(name, options);
  checkFlags(name, options, ['trim', 'header', 'unescapeFormulas']);
  const { dialect, columns, quote } = options;
  const database = databaseOf(name, dialect);
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const merged: DecodeCsvOptions = {
    ...(dialect && PRESETS[dialect]),
    ...Object.fromEntries(given),
  };
  return {
    ...merged,
    name,
    database,
    quote: quote ?? '"',
    hasHeader: options.header ?? columns === undefined,
    isWhole: true,
    doubtsQuotes: (quote ?? dialect ?? options.escape) === undefined,
    maxRecordLength: options.maxRecordLength ?? MAX_RECORD_LENGTH,
  };
}
