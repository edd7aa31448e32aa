import { describe } from '../errors/checks.ts';
import { CsvError } from '../formats/csv/csv-error.ts';
import type { TableLayout } from '../formats/csv/records/header.ts';
import { CsvFormat, UnknownColumn } from '../formats/csv/writing/csv-format.ts';
import { RowFormatter } from '../formats/csv/writing/format-row.ts';
import type { WriteSettings } from '../formats/csv/writing/options.ts';
import type { TextFormat } from '../formats/text-format.ts';
import type { LineFormat } from '../fs/writing/append.ts';
import { layoutOfFile } from './read-layout.ts';

/** The file's own delimiter counts. The caller's is for a file that does not show one. */
async function layoutOf(
  path: string,
  encoding: string,
  settings: WriteSettings,
): Promise<TableLayout | undefined> {
  const { name, header, database, delimiter } = settings;
  const escape = database === 'mysql' ? '\\' : undefined;
  const options = { encoding, header, escape, unescapeFormulas: settings.escapeFormulas } as const;
  const detected = await layoutOfFile(name, path, options).catch((error: unknown) => {
    if (!(error instanceof CsvError)) throw error;
  });
  const isClear = detected && detected.header.names.length > 1 && /^[,;\t|]$/.test(delimiter);
  return isClear ? detected : layoutOfFile(name, path, { ...options, delimiter });
}

/** Puts the values of each row under the names that the file's header has. */
function underHeader(
  { header, delimiter }: TableLayout,
  settings: WriteSettings,
  eol: string,
  rows: unknown,
): TextFormat {
  const { name } = settings;
  const inFile = header.names.filter((column) => column !== null);
  const columns = settings.columns ?? inFile;
  const origin = `the file's header lacks; it has ${inFile.slice(0, 20).map(describe).join(', ')}`;
  const indexes = new Map(columns.map((column, at) => [column, at]));
  const known = new Set(inFile);
  const unknown = columns.find((column) => !known.has(column));
  if (unknown !== undefined)
    throw new UnknownColumn(`${name}: columns has ${describe(unknown)}, which ${origin}`);
  const source = new CsvFormat({ ...settings, columns }, eol);
  if (!settings.columns) source.refuseOtherKeys(origin);
  // Rows that are all at hand are checked before the first is written.
  if (Array.isArray(rows)) rows.forEach((row, index) => source.valuesOf(row, index + 1));
  const order = header.names.map((column) => (column === null ? undefined : indexes.get(column)));
  const labels = header.names.map(String);
  const formatter = new RowFormatter({ ...settings, delimiter }, 1);
  return {
    item(row, index) {
      const values = source.valuesOf(row, index + 1);
      const arranged = order.map((at) => (at === undefined ? undefined : values[at]));
      return formatter.format(arranged, index + 1, labels) + eol;
    },
  };
}

/** How rows are added to a CSV file. */
export function csvTable(settings: WriteSettings, rows: unknown): LineFormat['table'] {
  return {
    heading(firstRow, eol) {
      const format = new CsvFormat(settings, eol);
      return settings.columns || firstRow === undefined
        ? format.start()
        : format.headerFor(firstRow);
    },
    async continuing({ path, encoding, eol }) {
      const layout = await layoutOf(path, encoding, settings);
      if (layout && settings.header) return underHeader(layout, settings, eol, rows);
      const delimiter = layout?.delimiter ?? settings.delimiter;
      return new CsvFormat({ ...settings, delimiter, header: false }, eol);
    },
    isMismatch: (error) => error instanceof UnknownColumn,
  };
}
