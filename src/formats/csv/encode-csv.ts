import { lazy } from '../../engine/iterators.ts';
import type { Lazy, Source } from '../../engine/types.ts';
import { type Block, BlockCursor, openItems } from '../block-cursor.ts';
import { type EncodeLinesOptions, lineEndOf } from '../text-format.ts';
import { CsvFormat } from './writing/csv-format.ts';
import { type FormatOptions, withDialectText, writeSettings } from './writing/options.ts';

/** Options of {@link encodeCsv}. */
export interface EncodeCsvOptions extends EncodeLinesOptions, FormatOptions {}

/**
 * Yields the bytes of a CSV file with a row for each object, Map or array, in blocks. Dates are
 * written in ISO 8601, and `null` and `undefined` as empty fields. Text that a spreadsheet would
 * run as a formula gets a leading `'`.
 *
 * Memory: one block, about 64 kB.
 *
 * @throws TypeError, with the row's number, for a nested object or array, and for a key that the
 * first row lacks unless `columns` is given.
 *
 * @tasks CSV download, convert JSON to CSV
 *
 * @example
 * ```ts
 * import { toReadableStream } from 'iterloom';
 * import { encodeCsv } from 'iterloom/formats';
 *
 * const response = new Response(toReadableStream(encodeCsv([{ city: 'Oslo', sold: 3 }])));
 * await response.text(); // => 'city,sold\nOslo,3\n'
 * ```
 */
export function encodeCsv<S extends Source<object>>(
  rows: S,
  options: EncodeCsvOptions = {},
): Lazy<S, Block> {
  const name = 'encodeCsv';
  const settings = writeSettings(name, options);
  const text = withDialectText(options);
  const format = new CsvFormat(settings, lineEndOf(name, text));
  return lazy(new BlockCursor(name, openItems(name, rows, 'rows'), format, text));
}
