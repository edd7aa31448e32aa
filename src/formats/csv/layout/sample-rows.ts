import type { Dialect } from '../dialect.ts';
import { rowParser } from '../parsing/escapes.ts';
import { NULL_FIELD } from '../parsing/row.ts';
import { type CellKind, kindOf } from '../values/cell-kinds.ts';

/** A row from the top of a file, as one delimiter would split it. */
export class SampleRow {
  /** Without white space around them. A row with a misplaced quote has none. */
  readonly cells: string[];
  /** The number of cells, without the empty ones at the end. */
  readonly extent: number;
  readonly line: number;
  /** The row as it was written. */
  readonly text: string;
  /** Whether a space follows each of its delimiters. */
  readonly isSpaced: boolean;
  /** Whether a blank row follows it. */
  isSetApart = false;
  private knownKinds: CellKind[] | undefined;

  constructor(cells: string[], line: number, text: string, delimiter: string) {
    this.cells = cells;
    this.extent = extent(cells);
    this.line = line;
    this.text = text;
    this.isSpaced =
      cells.length > 1 && text.split(`${delimiter} `).length >= Math.max(this.extent, 2);
  }

  get kinds(): CellKind[] {
    return (this.knownKinds ??= this.cells.map(kindOf));
  }

  get isComment(): boolean {
    return this.text.startsWith('#');
  }

  /** One cell alone, which a spreadsheet pads with delimiters to the width of the table. */
  get isLone(): boolean {
    const { cells } = this;
    return cells.filter(Boolean).length === 1 && (cells.length === 1 || cells.at(-1) === '');
  }
}

function parse(text: string, firstLine: number, dialect: Dialect, rows: SampleRow[]): void {
  const parser = rowParser(dialect, firstLine);
  parser.push(text);
  for (let outcome; (outcome = parser.next()) !== 'more';) {
    const fields = outcome === 'row' ? parser.fields.slice(0, parser.count) : [];
    if (outcome !== 'row' || fields.some((field) => field.trim() !== '')) {
      const cells = fields.map((field) => (field === NULL_FIELD ? '' : field.trim()));
      rows.push(new SampleRow(cells, parser.line, parser.rowText, dialect.delimiter));
    } else if (rows.length > 0) {
      rows[rows.length - 1].isSetApart = true;
    }
  }
}

/** The rows of `lines` that are not blank. One that the sample cuts short is left out. */
export function sampleRows(
  lines: readonly string[],
  firstLine: number,
  dialect: Dialect,
): SampleRow[] {
  const rows: SampleRow[] = [];
  let at = 0;
  // A quote in a comment must not swallow the table below it.
  for (; lines.at(at)?.startsWith('# '); at++) parse(lines[at], firstLine + at, dialect, rows);
  parse(lines.slice(at).join(''), firstLine + at, dialect, rows);
  return rows;
}

/** The number of cells, without the empty ones at the end. */
export const extent = (cells: readonly string[]): number => cells.findLastIndex(Boolean) + 1;

/** Whether the row has a field for each column, whichever of the two ends in delimiters. */
export const fits = (row: SampleRow, header: SampleRow): boolean =>
  row.cells.length >= header.extent && row.extent <= header.cells.length;
