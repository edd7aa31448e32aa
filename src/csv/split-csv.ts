import { checkInteger, checkOptions } from '../errors/checks.ts';
import { dialectOf } from '../formats/csv/dialect.ts';
import { csvSettings, type DecodeCsvOptions } from '../formats/csv/options.ts';
import { storedFormat } from '../fs/compression/formats.ts';
import { type FilePath, toPath } from '../fs/file-path.ts';
import { blocks } from '../fs/reading/blocks.ts';
import { readHead } from '../fs/reading/read-head.ts';
import { Decoder } from '../text/decoder.ts';
import { codeUnits, findBom, unitWidth } from '../text/detect-encoding.ts';
import { carriedOf, type CsvPart, LAYOUT_VERSION, type StoredLayout } from './part.ts';
import { readCsv } from './read-csv.ts';
import { layoutOfFile } from './read-layout.ts';
import { type RowStart, RowStarts } from './row-starts.ts';

/** Options of {@link splitCsv}: those of `readCsv` that say how the file is written. */
export type SplitCsvOptions = Omit<DecodeCsvOptions, 'schema' | 'onError' | 'onProgress'>;

const NAME = 'splitCsv';

const BLOCK_SIZE = 2 ** 18;

/** In these, a byte that looks like a delimiter or a backslash may be half of a character. */
const MULTI_BYTE = /^(?:big5|gb|iso-2022|shift_jis)/;

/** A character for each code unit, so that an index in the text gives an offset in the file. */
function unitsOf(bytes: Buffer, encoding: string): string {
  if (unitWidth(encoding) === 1) return bytes.toString('latin1');
  if (encoding === 'utf-16le') return bytes.toString('utf16le');
  return codeUnits(bytes, encoding)
    .map((unit) => String.fromCharCode(Math.min(unit, 0xffff)))
    .join('');
}

async function scan(
  path: string,
  start: number,
  encoding: string,
  starts: RowStarts,
  isEnough: () => boolean,
  signal?: AbortSignal,
): Promise<void> {
  let partial = '';
  for await (const bytes of blocks(path, { size: BLOCK_SIZE, start, signal })) {
    const text = unitsOf(bytes, encoding);
    // A CR at the very end may be half of a line end.
    const afterLf = text.lastIndexOf('\n') + 1;
    const end = afterLf + text.slice(afterLf, -1).lastIndexOf('\r') + 1;
    if (end > 0) starts.push(partial + text.slice(0, end));
    partial = (end > 0 ? '' : partial) + text.slice(end);
    if (starts.hasGivenUp || isEnough()) return;
  }
  starts.push(partial);
}

/** Whether the part has a record above its footer, which shows that all of the footer lies in it. */
async function hasRecord(path: string, part: CsvPart): Promise<boolean> {
  const records = readCsv(path, part);
  try {
    return !(await records.next()).done;
  } catch {
    // The part may start among the notes. If the row is bad, the reading will report it.
    return false;
  } finally {
    await records.return();
  }
}

/**
 * Divides a CSV file into at most `n` parts of about the same size. Each part is JSON data that
 * carries the header and the dialect, and reading all of them gives every record exactly once, even
 * if quoted fields hold line breaks. To be sure of that, it scans the file for quotes.
 *
 * A column's decimal mark or date order is settled within each part, so pass `decimal` or
 * `dateOrder` if the values can be ambiguous.
 *
 * Memory: one block.
 *
 * @throws CsvError for an unclear layout, and an error for a file that is compressed or not
 * regular.
 *
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 * import { toArray } from 'iterloom';
 * import { readCsv, splitCsv } from 'iterloom/csv';
 *
 * writeFileSync('notes.csv', 'id,text\n1,"two\nlines"\n2,one line\n');
 * const [, second] = await splitCsv('notes.csv', 2);
 * await toArray(readCsv('notes.csv', { ...second, types: { id: 'integer' } })); // => [{ id: 2, text: 'one line' }]
 * ```
 */
export async function splitCsv(
  path: FilePath,
  n: number,
  options: SplitCsvOptions = {},
): Promise<CsvPart[]> {
  checkInteger(NAME, 'n', n, 1);
  checkOptions(NAME, options);
  const file = toPath(NAME, path);
  const settings = csvSettings(NAME, options);
  const { head, size } = await readHead(NAME, file);
  const format = storedFormat(head, file);
  if (format)
    throw new Error(
      `${NAME}: ${file} is ${format}, which can only be read from its start; unzip it first`,
    );
  const table = await layoutOfFile(NAME, file, options);
  if (!table) return [];

  const encoding = new Decoder(NAME, options).inspect(head);
  const width = unitWidth(encoding);
  const origin = findBom(head)?.[1] ?? 0;
  const dialect = dialectOf(table.delimiter, settings);
  const canScan =
    !MULTI_BYTE.test(encoding) &&
    /^[\0-\x7f]*$/.test([dialect.delimiter, dialect.quote, dialect.comment].join(''));
  const count = canScan ? n : 1;
  // Sharing out what is left keeps the later parts even after a long record.
  const starts = new RowStarts(dialect, table, (found) => {
    const { offset } = found[found.length - 1];
    const left = count - found.length + 1;
    return left > 1 ? offset + Math.floor(((size - origin) / width - offset) / left) - 1 : Infinity;
  });
  await scan(file, origin, encoding, starts, () => starts.found.length >= count, options.signal);

  // A file that has shown several quoted fields does quote, though one part may not show it.
  const carried = carriedOf({
    ...options,
    quote: starts.quotedCount > 1 ? settings.quote : options.quote,
  });
  const cuts = starts.found.filter(({ offset }) => origin + offset * width < size);
  const partAt = ({ offset, line }: RowStart, at: number): CsvPart => {
    const next = cuts.at(at + 1);
    const layout: StoredLayout = {
      version: LAYOUT_VERSION,
      table: { ...table, line },
      options: carried,
      isLast: !next,
    };
    return {
      start: origin + offset * width,
      end: next ? origin + next.offset * width : size,
      layout,
    };
  };
  while (
    cuts.length > 1 &&
    !(await hasRecord(file, partAt(cuts[cuts.length - 1], cuts.length - 1)))
  )
    cuts.pop();
  return cuts.map(partAt);
}
