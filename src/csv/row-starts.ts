import type { Dialect } from '../formats/csv/dialect.ts';
import { countLineEnds } from '../formats/csv/parsing/row-parser.ts';
import type { TableLayout } from '../formats/csv/records/header.ts';
import { find } from '../text/line-cursor.ts';

/** Where a row starts: how many code units and which line of the file. */
export interface RowStart {
  offset: number;
  line: number;
}

const isBreak = (character: string | undefined): boolean =>
  character === '\n' || character === '\r';

/** The index after the line end that follows `from`. */
function nextLine(text: string, from: number): number {
  const ends = /\r\n?|\n/g;
  ends.lastIndex = from;
  return ends.test(text) ? ends.lastIndex : text.length;
}

/**
 * Finds rows at which a file can be cut. It follows the quotes from the first record on, since nothing
 * near a line end shows whether it lies inside a field. It looks at no other character, and so is
 * many times as fast as the parser.
 */
export class RowStarts {
  /** The first is where the records start. */
  readonly found: RowStart[] = [];
  quotedCount = 0;
  /** Set at a misplaced quote, after which only the parser can tell where rows start. */
  hasGivenUp = false;
  private readonly dialect: Dialect;
  private readonly firstLine: number;
  private readonly isOneColumn: boolean;
  private readonly nextTarget: (found: readonly RowStart[]) => number;
  private target = Infinity;
  private offset = 0;
  private line = 1;
  private isInQuotes = false;
  /** Whether the latest quoted field follows a delimiter, and where it has ended. */
  private lastField = { isInner: false, end: -1 };

  constructor(
    dialect: Dialect,
    { line, header }: TableLayout,
    nextTarget: (found: readonly RowStart[]) => number,
  ) {
    this.dialect = dialect;
    this.firstLine = line;
    this.isOneColumn = header.minWidth === 1;
    this.nextTarget = nextTarget;
  }

  /** Takes the next whole lines. */
  push(block: string): void {
    let at = 0;
    let { line } = this;
    let counted = 0;
    const add = (start: number): void => {
      line += countLineEnds(block.slice(counted, start));
      counted = start;
      this.found.push({ offset: this.offset + start, line });
      this.target = this.nextTarget(this.found);
    };
    if (this.found.length === 0) {
      for (let skipped = line; skipped < this.firstLine && at < block.length; skipped++)
        at = nextLine(block, at);
      if (at < block.length) add(at);
    }
    const text = this.dialect.escape
      ? block.replace(/\\(?:\r\n|[^])/g, (pair) => '_'.repeat(pair.length))
      : block;
    while (at < text.length && !this.hasGivenUp) {
      if (this.isInQuotes) {
        at = this.afterField(text, at);
        continue;
      }
      const quote = this.dialect.quote ? find(text, this.dialect.quote, at) : text.length;
      while (this.target - this.offset < quote) {
        const start = nextLine(text, Math.max(at, this.target - this.offset));
        if (start > quote || !isBreak(text[start - 1])) break;
        if (this.endsRecord(text, start)) add(start);
        else this.target = this.offset + start;
      }
      this.isInQuotes = quote < text.length && this.opensField(text, quote);
      if (this.isInQuotes) this.lastField.isInner = quote > 0 && !isBreak(text[quote - 1]);
      at = quote + 1;
    }
    this.line = line + countLineEnds(block.slice(counted));
    this.offset += block.length;
  }

  /** A blank row and the notes after it must stay in one part. */
  private endsRecord(text: string, end: number): boolean {
    const start = lineStart(text, end - (text.endsWith('\r\n', end) ? 2 : 1));
    if (this.lastField.isInner && this.lastField.end > this.offset + start) return true;
    const cells = text.slice(start, end).split(this.dialect.delimiter);
    const filled = cells.filter((cell) => cell.trim() !== '').length;
    return filled > 1 || (filled === 1 && cells[0].trim() === '') || this.isOneColumn;
  }

  private opensField(text: string, quote: number): boolean {
    const { delimiter, comment } = this.dialect;
    let start = quote;
    while (text[start - 1] === ' ' && !text.endsWith(delimiter, start)) start--;
    if (start > 0 && !isBreak(text[start - 1]) && !text.endsWith(delimiter, start)) return false;
    if (comment === undefined || !text.startsWith(comment, lineStart(text, quote))) return true;
    // The line may be a comment, or the last line of a field that only looks like one.
    this.hasGivenUp = true;
    return false;
  }

  private afterField(text: string, from: number): number {
    const { delimiter } = this.dialect;
    const quote = this.dialect.quote as string;
    let close = text.indexOf(quote, from);
    while (close >= 0 && text[close + 1] === quote) close = text.indexOf(quote, close + 2);
    if (close < 0) return text.length;
    let end = close + 1;
    const endsField = (): boolean =>
      end === text.length || text.startsWith(delimiter, end) || isBreak(text[end]);
    while (!endsField() && (text[end] === ' ' || text[end] === '\t')) end++;
    this.hasGivenUp = !endsField();
    this.isInQuotes = false;
    this.lastField.end = this.offset + end;
    this.quotedCount++;
    return end;
  }
}

function lineStart(text: string, from: number): number {
  let start = from;
  while (start > 0 && !isBreak(text[start - 1])) start--;
  return start;
}
