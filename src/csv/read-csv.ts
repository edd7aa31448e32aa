import type { AsyncLazyIterator } from '../engine/types.ts';
import { badArgument, checkOptions } from '../errors/checks.ts';
import type { CsvDialect } from '../formats/csv/dialect.ts';
import type { CsvOutput, CsvTypeOptions } from '../formats/csv/records/record-type.ts';
import type { DecompressOptions } from '../fs/compression/zstd-window.ts';
import type { ReaderInput } from '../fs/reading/byte-source.ts';
import { openText, placeFrom } from '../fs/reading/open-text.ts';
import { CsvCursor } from '../formats/csv/csv-cursor.ts';
import { lazyRecords } from '../formats/csv/csv-iterator.ts';
import { csvSettings, type DecodeCsvOptions } from '../formats/csv/options.ts';
import type { CsvSchema } from '../formats/csv/records/schema.ts';
import type { CsvTypes } from '../formats/csv/values/converter.ts';
import { carriedOf, type CsvLayout, openLayout } from './part.ts';

/** Options of {@link readCsv}. */
export interface ReadCsvOptions<Types extends CsvTypes = CsvTypes, Column extends string = string>
  extends DecodeCsvOptions<Types, Column>, DecompressOptions {
  /** The offset of the first byte to read. */
  start?: number;
  /** The offset after the last byte to read. */
  end?: number;
  /** The header and the dialect, as a part from `splitCsv` has them. */
  layout?: CsvLayout | undefined;
}

/**
 * Yields each record of a CSV file as the output of `schema`, which receives it after `types`.
 *
 * @tasks parse CSV, import a spreadsheet, read TSV, read an Excel export
 *
 * @example
 * ```ts
 * import { toArray } from 'iterloom';
 * import { readCsv } from 'iterloom/csv';
 * import { z } from 'zod';
 *
 * const schema = z.object({ email: z.email(), age: z.number().min(18) });
 * const input = Buffer.from('email,age\nada@example.com,36\n');
 * const users = readCsv(input, { types: { age: 'integer' }, schema });
 * await toArray(users); // => [{ email: 'ada@example.com', age: 36 }]
 * ```
 */
export function readCsv<T>(
  input: ReaderInput,
  options: ReadCsvOptions & { schema: CsvSchema<T> },
): AsyncLazyIterator<T>;
/**
 * Yields each record of a CSV file or stream, as an object with a key for each column. It takes
 * every input, encoding and compression that `lines` takes. It detects the delimiter, skips titles,
 * comments and account details above the header and notes below the table, and throws with the name
 * of an option where the file can be read in two ways. Values are text, unless `types` converts them.
 *
 * Memory: two blocks and one record. A field that is kept holds at most 256 characters besides.
 *
 * @throws CsvError, with the file and the `line`, for a missing header or an unclear layout. Also
 * for a row with too few or too many fields, a misplaced quote, or a value that is not of its type,
 * unless `onError` receives these. RangeError for a record past `maxRecordLength`, and TypeError for invalid bytes.
 *
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 * import { toArray } from 'iterloom';
 * import { readCsv } from 'iterloom/csv';
 *
 * writeFileSync('orders.csv', 'id;amount\r\n007;12,50\r\n');
 * const orders = readCsv('orders.csv', { types: { amount: 'number' } });
 * await toArray(orders); // => [{ id: '007', amount: 12.5 }]
 * ```
 */
export function readCsv<
  // eslint-disable-next-line @typescript-eslint/no-generated-empty-object-type -- no column is typed
  const Types extends CsvTypes = Record<never, never>,
  const Column extends string = string,
  const Selected extends string = string,
  const Dialect extends CsvDialect | undefined = undefined,
>(
  input: ReaderInput,
  options?: ReadCsvOptions<Types, Column> & CsvTypeOptions<Selected, Dialect>,
): AsyncLazyIterator<CsvOutput<Types, Column, Selected, Dialect>>;
/** With a schema that may be absent, the type of the records is not known. */
export function readCsv(input: ReaderInput, options?: ReadCsvOptions): AsyncLazyIterator<unknown>;
export function readCsv(
  input: ReaderInput,
  options: ReadCsvOptions = {},
): AsyncLazyIterator<unknown> {
  const name = 'readCsv';
  checkOptions(name, options);
  const cursor = options.layout
    ? cursorOfPart(name, input, options, options.layout)
    : cursorOfRange(name, input, options);
  return lazyRecords(name, cursor, options.signal) as AsyncLazyIterator<unknown>;
}

function cursorOfRange(name: string, input: ReaderInput, options: ReadCsvOptions): CsvCursor {
  const settings = csvSettings(name, options);
  const { start = 0, end, columns } = options;
  if (start > 0 && !columns) {
    throw badArgument(name, 'columns', 'given when start lies past the header', columns);
  }
  // Titles and the header stand only at the start of the file.
  const below = start > 0 && { skip: 0, hasHeader: false };
  return new CsvCursor(openText(name, input, options), {
    ...settings,
    ...below,
    isWhole: end === undefined,
  });
}

function cursorOfPart(
  name: string,
  input: ReaderInput,
  given: ReadCsvOptions,
  layout: CsvLayout,
): CsvCursor {
  const { table, options: carried, isLast } = openLayout(name, layout);
  const options = { ...given, ...carriedOf(carried), ...carriedOf(given) };
  const settings = csvSettings(name, options);
  const text = openText(name, input, options);
  // The part knows its first line, so its messages need not count from its first byte.
  const place = text.place.slice(0, text.place.length - placeFrom('', options.start).length);
  const footer = { isWhole: isLast, skipFooter: isLast ? settings.skipFooter : 0 };
  return new CsvCursor({ ...text, place }, { ...settings, ...footer, skip: 0 }, table);
}
