import { lazy } from '../engine/iterators.ts';
import { open } from '../engine/open.ts';
import type { Source } from '../engine/types.ts';
import { CsvLineCursor } from '../formats/csv/writing/csv-line-cursor.ts';
import {
  type FormatOptions,
  withDialectText,
  writeSettings,
} from '../formats/csv/writing/options.ts';
import type { FilePath } from '../fs/file-path.ts';
import { writeFormatted, type WriteLinesOptions } from '../fs/writing/write-lines.ts';

/** Options of {@link writeCsv}. */
export interface WriteCsvOptions extends WriteLinesOptions, FormatOptions {}

const TSV_NAME = /\.tsv(?:\.(?:gz|br|zst))?$/i;

/**
 * Writes objects, Maps or arrays as the rows of a CSV file. Like `writeAtomic`, it replaces the file
 * only once all is written, so `rows` may read the same file, and it resolves to whether it did.
 *
 * Dates are written in ISO 8601, and `null` and `undefined` as empty fields. Text that a spreadsheet
 * would run as a formula gets a leading `'`.
 *
 * Memory: one batch, about 256 kB.
 *
 * @throws TypeError, with the row's number, for a nested object or array, and for a key that the
 * first row lacks unless `columns` is given. The file then stays as it was.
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
  path: FilePath,
  rows: Source<object>,
  options: WriteCsvOptions = {},
): Promise<boolean> {
  const name = 'writeCsv';
  const settings = writeSettings(name, options, TSV_NAME.test(String(path)) ? '\t' : undefined);
  const lines = new CsvLineCursor(open(name, rows, 'rows'), settings);
  return writeFormatted(name, path, lazy(lines), withDialectText(options), String);
}
