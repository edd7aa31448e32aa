import { extent, type SampleRow } from './sample-rows.ts';

const isNumeric = (cell: string): boolean => /^[-+]?\d[\d.,:/ -]*$/.test(cell);

/** Years name columns often enough. Other numbers and dates do not. */
const isName = (cell: string): boolean => !isNumeric(cell) || /^(19|20)\d\d$/.test(cell);

/** One cell alone, which a spreadsheet pads with delimiters to the width of the table. */
function isLoneCell({ cells }: SampleRow): boolean {
  const filled = cells.filter(Boolean).length;
  return filled === 1 && (cells.length === 1 || cells.at(-1) === '');
}

/** A line such as "Sales, March", with a blank row and then a wider table below it. */
function isCaption(row: SampleRow, header?: SampleRow, record?: SampleRow): boolean {
  return (
    row.isSetApart &&
    header !== undefined &&
    extent(header.cells) > extent(row.cells) &&
    header.cells.length === record?.cells.length &&
    header.cells.every(isName)
  );
}

/** The index of the first row that is not a title, or 0 if the table has one column. */
export function findHeader(rows: readonly SampleRow[]): number {
  const index = rows.findIndex(
    (row, at) => !isLoneCell(row) && !isCaption(row, rows.at(at + 1), rows.at(at + 2)),
  );
  return Math.max(index, 0);
}

/** Whether the rows above `index` might be the table's own start, which must not be dropped. */
export function isDoubtful(rows: readonly SampleRow[], index: number): boolean {
  if (index === 0) return false;
  const { cells } = rows[index];
  if (!cells.every(isName)) return true;
  // "name", "Lovelace, Ada", "Hopper, Grace" is one column as plausibly as a title and two.
  const above = rows[index - 1];
  const hasNumbers = rows.slice(index + 1).some((row) => row.cells.some(isNumeric));
  return cells.length === 2 && above.cells.length === 1 && !above.isSetApart && !hasNumbers;
}
