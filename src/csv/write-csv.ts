import type { Source } from '../engine/types.ts';
import { CsvFormat } from '../formats/csv/writing/csv-format.ts';
import {
  type FormatOptions,
  withDialectText,
  writeSettings,
} from '../formats/csv/writing/options.ts';
import {
  type LineOutput,
  writeFormatted,
  type WriteLinesOptions,
} from '../fs/writing/write-lines.ts';
import { isUrl } from '../values/built-ins.ts';
import { csvTable } from './append-csv.ts';

/** Options of {@link writeCsv}. */
export interface WriteCsvOptions extends WriteLinesOptions, FormatOptions {}

const TSV_NAME = /\.tsv(?:\.(?:gz|br|zst))?$/i;

/**
 * Writes objects, Maps or arrays as the rows of a CSV file. Like `writeAtomic`, it replaces the file
 * only once all is written, so `rows` may read the same file, and it resolves to whether it did.
 *
 * With `append`, the rows follow the file's own header, delimiter, encoding and line ends. A stream or
 * a descriptor is written to as by `writeLines`.
 *
 * Dates are written in ISO 8601, and `null` and `undefined` as empty fields. Text that a spreadsheet
 * would run as a formula gets a leading `'`.
 *
 * Memory: one batch, about 256 kB.
 *
 * @throws TypeError, with the row's number, for a nested object or array, and for a key that the
 * first row lacks unless `columns` is given. The file then stays as it was.
 *
 * @tasks export to Excel, save as CSV, export CSV
 *
 * @example
 * ```ts
 * import { writeCsv } from 'iterloom/csv';
 * import { readText } from 'iterloom/fs';
 *
 * await writeCsv('notes.csv', [{ note: 'a, b', change: -2 }, { note: '=1+1' }]);
 * await readText('notes.csv'); // => 'note,change\n"a, b",-2\n\'=1+1,\n'
 * ```
 */
export async function writeCsv(
  output: LineOutput,
  rows: Source<object>,
  options: WriteCsvOptions = {},
): Promise<boolean> {
  const name = 'writeCsv';
  const isTsv = (typeof output === 'string' || isUrl(output)) && TSV_NAME.test(output.toString());
  const settings = writeSettings(name, options, isTsv ? '\t' : undefined);
  return writeFormatted(name, output, rows, withDialectText(options), {
    withLineEnd: (eol) => new CsvFormat(settings, eol),
    table: csvTable(settings, rows),
  });
}
