import { DELIMITERS, dialectOf } from '../dialect.ts';
import type { CsvSettings } from '../options.ts';
import { findFirstRecord, findHeader, mayBeHeader, rivalHeader } from './find-header.ts';
import { evidenceFor, isCommonName, isRecord, standsOut } from './header-evidence.ts';
import { fits, type SampleRow, sampleRows } from './sample-rows.ts';

/** The first lines of a file, with their line ends. */
export interface Sample {
  lines: string[];
  firstLine: number;
}

/** Why a reading cannot be trusted. The problem names the option that decides. */
export interface Doubt {
  line: number;
  problem: string;
}

/** One way to read the top of a file: a delimiter, and the row at which the table starts. */
export interface Reading {
  delimiter: string;
  /** The sample from the header on. */
  rows: SampleRow[];
  /** Whether any rows stand above those. */
  hasRowsAbove: boolean;
  /** From 0, if the sample is no table of several columns, to 1 for a flawless one. */
  score: number;
  /** Whether the table starts in the first row, and all rows fit it. */
  isEven: boolean;
  /** Whether more rows would hardly change the reading. */
  isSure: boolean;
  doubt?: Doubt | undefined;
}

/** A quoted field under any of the delimiters, which the sample may cut short. */
const QUOTED = /(?<=^|[,;\t|]) *"[^"]*(?:""[^"]*)*(?:" *(?=[,;\t|]|$)|(?![^]))/gm;

/** Whether the header has the delimiter anywhere but inside what another would read as quoted. */
function splitsHeader(
  delimiter: string,
  sample: Sample,
  rows: readonly SampleRow[],
  { escape }: CsvSettings,
): boolean {
  const [from = 0, to = Infinity] = rows.map(({ line }) => line - sample.firstLine);
  const text = sample.lines
    .map((line) => (line.startsWith('# ') ? line.replaceAll('"', '') : line))
    .join('');
  if (!text.includes('"')) return true;
  return (escape ? text.replace(/\\./g, '') : text)
    .replace(QUOTED, (field) => field.replace(/[^\r\n]+/g, '.'))
    .split(/\r\n?|\n/)
    .slice(from, to)
    .some((line) => line.includes(delimiter));
}

/** Whether the row holds another delimiter, other than in quotes, in prose or in a number. */
function hasOtherDelimiter({ text }: SampleRow, delimiter: string): boolean {
  const bare = text.replace(/"[^"]*"|[,;] |(?<![\d,])\d+,\d+(?![\d,])/g, '');
  return DELIMITERS.some((other) => other !== delimiter && bare.includes(other));
}

const share = <T>(items: readonly T[], test: (item: T) => boolean): number =>
  items.length === 0 ? 1 : items.filter(test).length / items.length;

/** A wrong delimiter leaves the right one inside the cells, in the header and in the records. */
function purity([header, ...body]: readonly SampleRow[], delimiter: string): number {
  const isPure = (row: SampleRow): boolean => !hasOtherDelimiter(row, delimiter);
  return (Number(isPure(header)) + 2 * share(body, isPure)) / 3;
}

/** Whether the options name a cell of the row as a column, which shows that it is the header. */
export function namesColumnOf(
  { cells }: SampleRow,
  { types = {}, select = [] }: CsvSettings,
): boolean {
  const names = new Set([...Object.keys(types), ...select]);
  return cells.some((cell) => names.has(cell));
}

function doubtAbout(
  all: readonly SampleRow[],
  index: number,
  delimiter: string,
  settings: CsvSettings,
): Doubt | undefined {
  const rows = all.slice(index);
  const isSettled = !settings.hasHeader || settings.header === true;
  if (rows.length === 0 || isSettled || namesColumnOf(rows[0], settings)) return undefined;
  const { line } = rows[0];
  const above = index > 0 ? all[index - 1] : undefined;
  const mayBeOneColumn = index === 1 && above?.cells.length === 1 && !settings.delimiter;
  const oneColumn = mayBeOneColumn
    ? `; if the file has one column, pass delimiter: '${delimiter === ',' ? ';' : ','}'`
    : '';
  if (isRecord(rows)) {
    const skip = findFirstRecord(all) === index ? '' : ` and skip: ${line - 1}`;
    const problem =
      `this row holds values like those of a record; pass header: false${skip} if the file ` +
      `has no header, or header: true if this is the header${oneColumn}`;
    return { line, problem };
  }
  const rival = settings.skip === undefined ? rivalHeader(rows) : undefined;
  const [upper, lower] = mayBeHeader(all, index, delimiter) ? [above, rows[0]] : [rows[0], rival];
  if (!upper || !lower) return undefined;
  const problem =
    `cannot tell whether this is the header or line ${lower.line} is; pass skip: ` +
    `${lower.line - 1} if a title stands above the header, or else skip: ${upper.line - 1}${oneColumn}`;
  return { line: upper.line, problem };
}

/** Whether the first rows are plainly a header and a record, and not keys with their values. */
function isPlain(rows: readonly SampleRow[]): boolean {
  const [header] = rows;
  if (header.isComment || !header.cells.every(Boolean) || !standsOut(rows)) return false;
  if (header.cells.some((cell) => cell.endsWith(':'))) return false;
  if (header.cells.length > 2 || evidenceFor(rows).unlike.includes(0)) return true;
  return isCommonName(header.cells[1]) || /^[a-z_]+$/.test(header.cells.join(''));
}

function startOfTable(rows: readonly SampleRow[], settings: CsvSettings): number {
  if (settings.skip !== undefined || (settings.columns && !settings.hasHeader)) return 0;
  return settings.hasHeader ? findHeader(rows) : findFirstRecord(rows);
}

/** Reads the sample with one delimiter, and scores the table that comes of it. */
export function readWith(delimiter: string, sample: Sample, settings: CsvSettings): Reading {
  const all = sampleRows(sample.lines, sample.firstLine, dialectOf(delimiter, settings));
  const index = startOfTable(all, settings);
  const rows = all.slice(index);
  const header = rows.at(0);
  const columns = settings.hasHeader ? undefined : settings.columns;
  const width = columns?.length ?? header?.cells.length ?? 0;
  const isFitting = (row: SampleRow): boolean =>
    columns ? row.cells.length >= width && row.extent <= width : fits(row, rows[0]);
  const evenness = share(rows, isFitting);
  // Below a title there must be a table. Otherwise this is one column, with the odd comma in it.
  const isTable =
    header !== undefined &&
    width > 1 &&
    (index === 0 || share(rows, ({ cells }) => cells.length > 1) >= 0.5) &&
    (index === 0 || rows.length > 1 || all[index - 1].isSetApart || all[index - 1].isComment) &&
    (settings.quote !== '"' || splitsHeader(delimiter, sample, rows, settings));
  if (!isTable) {
    const top = all.slice(0, index).every((row) => row.isComment) ? index : 0;
    const doubt = doubtAbout(all, top, delimiter, settings);
    return {
      delimiter,
      rows: all.slice(top),
      hasRowsAbove: top > 0,
      score: 0,
      isEven: false,
      isSure: false,
      doubt,
    };
  }
  const doubt = doubtAbout(all, index, delimiter, settings);
  const isEven = index === 0 && evenness === 1;
  const dropsRows = all.slice(0, index).some((row) => !row.isComment);
  const trust = !dropsRows ? 1 : doubt ? 0.5 : 0.9;
  const isSure =
    isEven &&
    !doubt &&
    (columns !== undefined ||
      (rows.length > 1 &&
        (settings.skip === undefined
          ? isPlain(rows)
          : header.cells.every(Boolean) && standsOut(rows))));
  const score = evenness * trust * (0.6 + 0.4 * purity(rows, delimiter));
  return { delimiter, rows, hasRowsAbove: index > 0, score, isEven, isSure, doubt };
}
