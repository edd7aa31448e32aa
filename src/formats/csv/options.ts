import {
  badArgument,
  checkChoice,
  checkFlags,
  checkInteger,
  checkLimit,
} from '../../errors/checks.ts';
import { checkOptionalFunction, checkOptions } from '../../errors/checks.ts';
import type { DecodeOptions } from '../../text/decoder.ts';
import type { CsvError } from './csv-error.ts';
import { checkDialect } from './dialect.ts';
import { type CsvSchema, checkSchema } from './records/schema.ts';
import { checkTypes, type CsvTypes, type ValueOptions } from './values/converter.ts';

/** Options of {@link readCsv}. */
export interface ReadCsvOptions<Types extends CsvTypes = CsvTypes, Column extends string = string>
  extends DecodeOptions, ValueOptions {
  /** The offset of the first byte to read. */
  start?: number;
  /** The offset after the last byte to read. */
  end?: number;
  /** What separates the fields. By default `,`, `;`, tab or `|` is detected. */
  delimiter?: string | undefined;
  /** The character around a field that holds delimiters or line ends: `"`, or `false` for none. */
  quote?: string | false | undefined;
  /** How many lines stand above the header. By default a title is detected. */
  skip?: number | undefined;
  /** The names of the columns, for a file without a header. Add `skip: 1` to replace a header. */
  columns?: readonly Column[] | undefined;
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

export const MAX_RECORD_LENGTH = 2 ** 24;

export function checkColumns(name: string, columns: unknown): void {
  if (columns === undefined) return;
  const areNames = Array.isArray(columns) && columns.every((column) => typeof column === 'string');
  if (!areNames || columns.length === 0 || new Set(columns).size < columns.length) {
    throw badArgument(name, 'columns', 'an array of one or more different names', columns);
  }
}

export function checkReadOptions(name: string, options: ReadCsvOptions): void {
  checkOptions(name, options);
  const { delimiter, quote = '"', skip = 0, columns, start = 0 } = options;
  const { decimal = '.', dateOrder = 'ymd', timeZone = 'UTC' } = options;
  checkDialect(name, delimiter, quote);
  checkInteger(name, 'skip', skip);
  checkColumns(name, columns);
  checkTypes(name, options.types);
  checkSchema(name, options.schema);
  checkChoice(name, 'decimal', decimal, ['.', ',']);
  checkChoice(name, 'dateOrder', dateOrder, ['dmy', 'mdy', 'ymd']);
  checkChoice(name, 'timeZone', timeZone, ['UTC', 'local']);
  checkFlags(name, options, ['trim']);
  checkLimit(name, 'maxRecordLength', options.maxRecordLength ?? MAX_RECORD_LENGTH, 1);
  checkOptionalFunction(name, 'onError', options.onError);
  if (start > 0 && !columns) {
    throw badArgument(name, 'columns', 'given when start lies past the header', columns);
  }
}
