import type { Content, Decoded } from '../../text/content.ts';
import { textOfContent } from '../../text/text-input.ts';
import { CsvCursor } from './csv-cursor.ts';
import { lazyRecords } from './csv-iterator.ts';
import type { CsvDialect } from './dialect.ts';
import { csvSettings, type DecodeCsvOptions } from './options.ts';
import type { CsvOutput, CsvTypeOptions } from './records/record-type.ts';
import type { CsvSchema } from './records/schema.ts';
import type { CsvTypes } from './values/converter.ts';

/**
 * Yields each record of CSV content as the output of `schema`, which receives it after `types`.
 *
 * @tasks parse CSV in the browser, parse a CSV string, uploaded file
 *
 * @example
 * ```ts
 * import { decodeCsv } from 'iterloom/formats';
 * import { z } from 'zod';
 *
 * const schema = z.object({ email: z.email() });
 * [...decodeCsv('email\nada@example.com\n', { schema })]; // => [{ email: 'ada@example.com' }]
 * ```
 */
export function decodeCsv<Input extends Content, T>(
  input: Input,
  options: DecodeCsvOptions & { schema: CsvSchema<T> },
): Decoded<Input, T>;
/**
 * Yields each record of CSV content, as an object with a key for each column. It reads as `readCsv`
 * does, in any runtime, from text, bytes, a `Blob`, a `Response`, a `Request` or a source of
 * chunks. Sync input gives a sync iterator, and gzip is detected in async input.
 *
 * Memory: one chunk and one record, after a sample of at most 200 lines.
 *
 * @throws CsvError, with the `line`, for a missing header, an unclear layout or a bad record. An
 * error with the `status` for a response that is not ok.
 *
 * @example
 * ```ts
 * import { toArray } from 'iterloom';
 * import { decodeCsv } from 'iterloom/formats';
 *
 * const file = new Blob(['city;amount\nOslo;12,50\n']);
 * const orders = decodeCsv(file, { types: { amount: 'number' } });
 * await toArray(orders); // => [{ city: 'Oslo', amount: 12.5 }]
 * ```
 */
export function decodeCsv<
  Input extends Content,
  // eslint-disable-next-line @typescript-eslint/no-generated-empty-object-type -- no column is typed
  const Types extends CsvTypes = Record<never, never>,
  const Column extends string = string,
  const Selected extends string = string,
  const Dialect extends CsvDialect | undefined = undefined,
>(
  input: Input,
  options?: DecodeCsvOptions<Types, Column> & CsvTypeOptions<Selected, Dialect>,
): Decoded<Input, CsvOutput<Types, Column, Selected, Dialect>>;
/** With a schema that may be absent, the type of the records is not known. */
export function decodeCsv<Input extends Content>(
  input: Input,
  options: DecodeCsvOptions | undefined,
): Decoded<Input, unknown>;
/** Without options, as in `pipe(decodeCsv)`, every column is text. */
export function decodeCsv<Input extends Content>(
  input: Input,
): Decoded<Input, Record<string, string>>;
export function decodeCsv(input: Content, options: DecodeCsvOptions = {}): unknown {
  const name = 'decodeCsv';
  const settings = csvSettings(name, options);
  const cursor = new CsvCursor(textOfContent(name, input, options), settings);
  return lazyRecords(name, cursor, options.signal);
}
