import type { Dialect } from '../dialect.ts';
import { RowParser } from '../parsing/row-parser.ts';

/** A row from the top of a file, as one delimiter would split it. */
export interface SampleRow {
  /** Without white space around them. A row with a misplaced quote has none. */
  cells: string[];
  line: number;
  /** Whether a blank row follows it. */
  isSetApart: boolean;
  /** Whether a space follows each of its delimiters. */
  isSpaced: boolean;
}

/** The rows of `text` that are not blank. One that the text cuts short is left out. */
export function sampleRows(text: string, firstLine: number, dialect: Dialect): SampleRow[] {
  const parser = new RowParser(dialect, firstLine);
  parser.push(text);
  const rows: SampleRow[] = [];
  for (let outcome; (outcome = parser.next()) !== 'more';) {
    const fields = outcome === 'row' ? parser.fields.slice(0, parser.count) : [];
    const cells = fields.map((field) => field.trim());
    if (outcome !== 'row' || cells.some(Boolean)) {
      const spaced = parser.rowText.split(`${dialect.delimiter} `).length;
      const isSpaced = cells.length > 1 && spaced >= Math.max(extent(cells), 2);
      rows.push({ cells, line: parser.line, isSetApart: false, isSpaced });
    } else if (rows.length > 0) {
      rows[rows.length - 1].isSetApart = true;
    }
  }
  return rows;
}

/** The number of cells, without the empty ones at the end. */
export const extent = (cells: readonly string[]): number => cells.findLastIndex(Boolean) + 1;
