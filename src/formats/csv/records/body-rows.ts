import { Ring } from '../../../engine/buffers/ring.ts';
import { commonKind, isSentence, isValueKind, kindOf } from '../values/cell-kinds.ts';
import type { Reading } from '../layout/reading.ts';
import type { CsvSettings } from '../options.ts';
import type { RowParser } from '../parsing/row-parser.ts';
import type { Problem, Row } from '../parsing/row.ts';
import type { TableLayout } from './header.ts';
import { looksLikeRecords } from './stray-quotes.ts';

/** More rows of one cell than this are not notes, and are not held back. */
const MOST_NOTES = 200;

/** How many rows are searched for another quoted field, which would show that the file does quote. */
const QUOTE_LOOKAHEAD = 1000;

/** A padded note must be unlike the first column of the records in the sample. */
export function paddedNotesOf({ rows }: Reading): TableLayout['paddedNotes'] {
  const records = rows.slice(1, rows.findLastIndex((row) => !row.isLone) + 1);
  if (records.length === 0 || records.some((row) => row.isLone)) return 'none';
  if (isValueKind(commonKind(records.map((row) => row.kinds[0])))) return 'text';
  return records.some(({ cells }) => isSentence(cells[0])) ? 'none' : 'sentences';
}

/** Gives the rows below the header, without blank rows and without the footer. */
export class BodyRows {
  private readonly parser: RowParser;
  private readonly layout: TableLayout;
  private readonly width: number;
  private readonly skipFooter: number;
  private readonly keepsBlanks: boolean;
  private readonly takesNotes: boolean;
  /** Whether a field with line ends may be the work of two stray quotes. */
  private doubtsQuotes: boolean;
  /** Rows that may be the footer. Those still held at the end are dropped. */
  private readonly held = new Ring<Row>();
  /** Where in `held` the row is whose quotes may be stray ones. No row is given until that is known. */
  private suspect: number | undefined = undefined;
  private noteCount = 0;
  private followsBlank = false;

  constructor(parser: RowParser, layout: TableLayout, settings: CsvSettings) {
    this.parser = parser;
    const width = layout.header.minWidth;
    this.layout = layout;
    this.width = width;
    this.skipFooter = settings.skipFooter ?? 0;
    this.keepsBlanks = settings.blankRows === 'keep';
    this.takesNotes = width > 1 && settings.isWhole;
    this.doubtsQuotes = settings.doubtsQuotes;
  }

  /** The next row, which lasts until the next call, or undefined if the parser needs more text. */
  next(): Row | undefined {
    const { parser } = this;
    for (;;) {
      if (this.held.length > 0 && this.hasSurplus()) return this.held.shift();
      const outcome = parser.next();
      if (outcome === 'more') {
        if (this.suspect === undefined || !parser.hasEnded) return undefined;
        this.convict(this.suspect);
        continue;
      }
      const problem = outcome === 'row' ? undefined : outcome;
      if (!problem && parser.isBlank) {
        if (!this.keepsBlanks) {
          this.followsBlank = this.takesNotes;
          continue;
        }
        if (parser.count !== this.width) parser.fields = Array<string>(this.width).fill('');
        parser.count = this.width;
      }
      if (this.doubtsQuotes && parser.quotedCount > 0) this.weighQuotes(problem);
      if (problem === 'too long') return this.copy(problem);
      if (
        !problem &&
        !this.followsBlank &&
        this.skipFooter === 0 &&
        this.suspect === undefined &&
        this.held.length === 0
      )
        return parser;
      this.hold(this.copy(problem));
    }
  }

  private copy(problem: Problem | undefined): Row {
    const { fields, count, line, rowText } = this.parser;
    return { fields: fields.slice(0, count), count, line, rowText, problem };
  }

  private hold(row: Row): void {
    this.followsBlank &&= this.noteCount < MOST_NOTES && this.isNote(row);
    this.noteCount = this.followsBlank ? this.noteCount + 1 : 0;
    const { suspect } = this;
    this.held.push(row);
    if (suspect !== undefined && this.held.length - suspect > QUOTE_LOOKAHEAD)
      this.convict(suspect);
  }

  private hasSurplus(): boolean {
    if (this.suspect !== undefined) return false;
    return this.held.length > Math.max(this.skipFooter, this.noteCount);
  }

  /** A note is one cell of words. With delimiters after it, it must be unlike the first column. */
  private isNote({ fields, problem }: Row): boolean {
    const [text, ...rest] = fields.map((field) => field.trim());
    if (problem || rest.some(Boolean) || kindOf(text) !== 'text' || /^[\d/:. -]+$/.test(text)) {
      return false;
    }
    if (fields.length < this.width) return true;
    const { paddedNotes } = this.layout;
    return paddedNotes === 'text' || (paddedNotes === 'sentences' && isSentence(text));
  }

  /** Only the file's first quoted field can be suspected, and any other clears it. */
  private weighQuotes(problem: Problem | undefined): void {
    const { parser, layout, width } = this;
    this.doubtsQuotes =
      this.suspect === undefined &&
      parser.quotedCount === 1 &&
      !problem &&
      looksLikeRecords(parser.rowText, layout.delimiter, width);
    this.suspect = this.doubtsQuotes ? this.held.length : undefined;
    parser.quotedCount = 0;
  }

  private convict(suspect: number): void {
    Object.assign(this.held.get(suspect), { problem: 'swallowed rows' });
    this.suspect = undefined;
  }
}
