import { LibraryError } from '../../errors/library-error.ts';

/** What is wrong: the header, a row's number of fields, a quote, a typed value, or the schema. */
export type CsvErrorCode =
  'ERR_CSV_HEADER' | 'ERR_CSV_FIELD_COUNT' | 'ERR_CSV_QUOTE' | 'ERR_CSV_VALUE' | 'ERR_CSV_SCHEMA';

/** Where a {@link CsvError} was found, and why. */
export interface CsvErrorDetails {
  code: CsvErrorCode;
  /** The path of the file, or `'readCsv'` for input that has none. */
  file: string;
  /** The line on which the record starts, counted from 1 as an editor does. */
  line: number;
  /** The name of the column, if the problem lies in one. */
  column?: string | undefined;
  /** What a function in `types` threw, or the issues that the schema found. */
  cause?: unknown;
}

/**
 * The header or a record of a CSV file cannot be read. The message names the file and the line.
 *
 * @example
 * ```ts
 * import { toArray } from 'iterloom';
 * import { CsvError, readCsv } from 'iterloom/csv';
 *
 * const reading = toArray(readCsv(Buffer.from('id,name\n1,Ada\n2\n')));
 * const error = await reading.catch((thrown: unknown) => thrown);
 * error instanceof CsvError && [error.code, error.line]; // => ['ERR_CSV_FIELD_COUNT', 3]
 * ```
 */
export class CsvError extends LibraryError {
  override readonly name = 'CsvError';
  /** The kind of problem. */
  readonly code: CsvErrorCode;
  /** The path of the file, or `'readCsv'` for input that has none. */
  readonly file: string;
  /** The line on which the record starts, counted from 1 as an editor does. */
  readonly line: number;
  /** The name of the column, if the problem lies in one. */
  readonly column: string | undefined;

  constructor(problem: string, { code, file, line, column, cause }: CsvErrorDetails) {
    const place = column === undefined ? '' : `, column ${JSON.stringify(column)}`;
    super(`${file}: line ${line}${place}: ${problem}`, cause === undefined ? {} : { cause });
    this.code = code;
    this.file = file;
    this.line = line;
    this.column = column;
  }

  /** @internal */
  override get iterloomClass(): string {
    return 'CsvError';
  }
}
