// Finds where a table starts, below comments, titles and lines of details.

import { commonKind, isSentence, isValueKind } from '../values/cell-kinds.ts';
import { evidenceFor, hasOnlyNames, isCommonName, isRecord, standsOut } from './header-evidence.ts';
import { fits, type SampleRow } from './sample-rows.ts';

const isProse = ({ cells }: SampleRow): boolean => cells.some(isSentence);

/** The index of the first row below the comments, or of the comment that heads the columns. */
function skipComments(rows: readonly SampleRow[]): number {
  const end = rows.findIndex((row) => !row.isComment);
  if (end <= 0) return 0;
  const below = rows.slice(end);
  const isAsWide = (row: SampleRow): boolean =>
    fits(below[0], row) && (row.extent > 1 || below[0].extent === 1);
  let start = end;
  while (start > 0 && isAsWide(rows[start - 1]) && !isProse(rows[start - 1])) start--;
  if (isRecord(below)) return start === end && isAsWide(rows[end - 1]) ? end - 1 : start;
  // Values may start with # too, as colours and ranks do.
  const areValues = end - start > 1 && rows.slice(1, end).every(({ text }) => /^#\w/.test(text));
  if (areValues && standsOut(rows.slice(start))) return start;
  const isPhrase = below[0].extent === 1 && rows[end - 1].text.startsWith('# ');
  return standsOut(below) || (isPhrase && end > 1) ? end : start;
}

/** A line such as "Sales, March", with a blank row and then a wider table below it. */
function isCaption(row: SampleRow, header?: SampleRow, record?: SampleRow): boolean {
  return (
    row.isSetApart &&
    header !== undefined &&
    header.extent > row.extent &&
    header.cells.length === record?.cells.length &&
    hasOnlyNames(header)
  );
}

/** Whether the rows are a header and records, as opposed to keys and their values. */
function isTable(rows: readonly SampleRow[]): boolean {
  const [head] = rows;
  const records = rows.slice(1).filter((row) => !row.isLone);
  if (records.length === 0 || !records.every((row) => fits(row, head))) return false;
  if (rows.some(({ cells }) => cells.at(0)?.endsWith(':'))) return false;
  const { unlike, alike } = evidenceFor(rows);
  const hasKeys = !unlike.includes(0) && !alike.includes(0);
  return (
    !hasKeys || (records.length >= 3 && unlike.length + alike.length > 0 && hasOnlyNames(head))
  );
}

/** Whether `table` starts with a header, and the rows `above` it only say what the table is about. */
function followsDetails(above: readonly SampleRow[], table: readonly SampleRow[]): boolean {
  const [header, ...body] = table;
  const { isSetApart } = above[above.length - 1];
  if (header.extent < 2 || header.isLone || !hasOnlyNames(header)) return false;
  const isWider = above.every((row) => row.extent < header.extent || row.isComment);
  if (body.length === 0) return isWider && isSetApart && header.extent > 2 && !isTable(above);
  if (!(isWider || isSetApart) || !fits(body[0], header) || isTable(above)) return false;
  const { unlike } = evidenceFor(table);
  // A record with a delimiter too many is wider as well, but the rows below it are not.
  if (isWider && body.slice(0, 5).every((row) => row.isLone || !fits(row, above[0]))) {
    return isSetApart || unlike.length > 0;
  }
  if (isWider) return unlike.length > 0 && !standsOut(above);
  if (!fits(header, above[0])) return unlike.length > 0;
  // With the same width, only the kind of the first column shows that a new table has begun.
  const hasKeys = !isValueKind(commonKind(above.map((row) => row.kinds[0])));
  const isConvincing = body.length > 1 || header.cells.some(isCommonName);
  return (
    hasKeys &&
    isConvincing &&
    unlike.includes(0) &&
    (above.length > 1 || above[0].cells[0].endsWith(':'))
  );
}

/** The index of the row that starts the table, or of the first row if the table has one column. */
export function findHeader(rows: readonly SampleRow[]): number {
  const top = skipComments(rows);
  const first = rows.findIndex(
    (row, at) => at >= top && !row.isLone && !isCaption(row, rows.at(at + 1), rows.at(at + 2)),
  );
  if (first < 0) return top;
  for (let at = first + 1; at < rows.length; at++) {
    if (followsDetails(rows.slice(first, at), rows.slice(at))) return at;
  }
  return first;
}

/** The index of the first record of a file without a header. Only plain titles stand above it. */
export function findFirstRecord(rows: readonly SampleRow[]): number {
  const first = rows.findIndex((row) => !row.text.startsWith('# ') && !row.isLone);
  if (first <= 0)
    return Math.max(
      rows.findIndex((row) => !row.text.startsWith('# ')),
      0,
    );
  const isTitled = rows[first - 1].isSetApart || rows[first - 1].isComment;
  return isTitled && rows.slice(0, first).every(hasOnlyNames) ? first : 0;
}

/** Whether the title above `index` might be the table's own header, which must not be dropped. */
export function mayBeHeader(rows: readonly SampleRow[], index: number, delimiter: string): boolean {
  if (index === 0) return false;
  const above = rows[index - 1];
  const table = rows.slice(index);
  if (above.isComment || above.isSetApart || !above.isLone || standsOut(table)) return false;
  // "name", "Lovelace, Ada", "Hopper, Grace" is one column as plausibly as a title and two.
  const isOneWord = !above.cells.join('').includes(' ');
  const hasValues = table.some(({ kinds }) => kinds.some(isValueKind));
  if (hasValues) return false;
  if (table[0].cells.length === 2) return isOneWord || above.cells.length === 1;
  const mayBeList = delimiter === '|' || /^\p{Ll}/u.test(above.text);
  return isOneWord && (mayBeList || evidenceFor(table).recurring.length > 0);
}

/** A row that might name all of the columns, below a header that names few of them. */
export function rivalHeader([header, ...body]: readonly SampleRow[]): SampleRow | undefined {
  if (header.extent > 2 || header.cells.length < header.extent + 2) return undefined;
  const wider = body.find((row) => row.extent > header.extent);
  return wider && hasOnlyNames(wider) && wider.cells.every(Boolean) ? wider : undefined;
}
