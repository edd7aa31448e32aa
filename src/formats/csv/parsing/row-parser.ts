import { detach, find, SHORTEST_SLICE } from '../../../text/line-cursor.ts';
import type { Dialect } from '../dialect.ts';
import { NULL_FIELD, type Problem, type Row } from './row.ts';

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;

/** Long fields are cut from copies this long, since a copy of each would cost far more. */
const GROUP_SIZE = 256;

const UNWANTED = '?';

/** What `next` found: a row, the end of the text at hand, or a problem with the row. */
export type Outcome = 'row' | 'more' | Problem;

/** Splits blocks of whole lines into rows of fields, in time that is linear in the text. */
export class RowParser implements Row {
  /** The fields of the row, up to `count`. The next row overwrites them. */
  fields: string[] = [];
  count = 0;
  /** The line on which the row starts. */
  line: number;
  /** The first line that has not been read. */
  nextLine: number;
  /** Set once no more text will be pushed. */
  hasEnded = false;
  /** How many quoted fields have been read. */
  quotedCount = 0;
  /** Which fields to build, if not all. The others hold a placeholder, unless they are empty. */
  wanted: readonly boolean[] | undefined = undefined;
  protected readonly maxLength: number;
  private readonly delimiter: string;
  private readonly quote: string;
  private readonly quoteCode: number;
  private readonly isSpaced: boolean;
  private readonly comment: string | undefined;
  /** What an empty field without quotes gives. */
  private readonly emptyField: string;
  private text = '';
  private at = 0;
  private rowStart = 0;
  private rowEnd = 0;
  // Where the next of each is, or the text's length, so that none is searched for twice.
  private nextLf = -1;
  private nextCr = -1;
  private nextDelimiter = -1;
  private group = '';
  private groupStart = 0;
  /** What earlier blocks held of this row, apart from `openField`. */
  private earlier = '';
  /** What earlier blocks held of a quoted field that is still open. */
  private openField: string | undefined = undefined;

  constructor(
    { delimiter, quote, isSpaced = false, comment, database }: Dialect,
    firstLine: number,
    maxLength = Infinity,
  ) {
    this.delimiter = delimiter;
    this.quote = quote || '';
    this.quoteCode = quote ? quote.charCodeAt(0) : -1;
    this.isSpaced = isSpaced;
    this.comment = comment;
    this.emptyField = database === 'postgres' ? NULL_FIELD : '';
    this.maxLength = maxLength;
    this.line = this.nextLine = firstLine;
  }

  /** Gives the parser its next block, once it has asked for more. */
  push(text: string): void {
    this.load(text);
  }

  private load(text: string): void {
    this.text = text;
    this.at = this.rowStart = this.groupStart = 0;
    this.nextLf = this.nextCr = this.nextDelimiter = -1;
    this.group = '';
    // An array that has grown old makes V8 note each new string that is stored in it.
    this.fields = this.fields.slice(0, this.count);
  }

  get isInQuotes(): boolean {
    return this.openField !== undefined;
  }

  /** The line that follows the text pushed so far, once the parser has asked for more. */
  get lineAtEnd(): number {
    return this.nextLine + countLineEnds(this.openField ?? '');
  }

  /** The row as it was written, without its line end. */
  get rowText(): string {
    return detach(this.earlier + this.text.slice(this.rowStart, this.rowEnd));
  }

  /** Whether the row holds only delimiters and white space. A quoted empty field is a value. */
  get isBlank(): boolean {
    const { fields, count } = this;
    const first = fields[0].length > 0 ? fields[0].charCodeAt(0) : SPACE;
    if (first > SPACE && first < 0x80) return false;
    for (let i = 0; i < count; i++) if (fields[i].trim() !== '') return false;
    return this.quote === '' || !this.rowText.includes(this.quote);
  }

  next(): Outcome {
    if (this.comment !== undefined) this.skipComments(this.comment);
    const { text, fields, delimiter, quoteCode, wanted } = this;
    let { at, count } = this;
    let isOpen = this.openField !== undefined;
    if (at === text.length) return isOpen && this.hasEnded ? this.abandonOpenField('') : 'more';
    if (!isOpen) {
      this.line = this.nextLine;
      this.rowStart = at;
      this.earlier = '';
      count = 0;
    }
    for (let end = this.lineEnd(at); ; isOpen = false) {
      const code = text.charCodeAt(at);
      let stop;
      if (isOpen || code === quoteCode || (code === SPACE && this.isPaddedQuote(at))) {
        this.count = count;
        stop = this.readQuoted(isOpen ? at : this.skipSpaces(at) + 1, end);
        if (typeof stop === 'string') return stop;
        if (stop > end) end = this.lineEnd(stop);
      } else {
        stop = this.nextDelimiter;
        if (stop < at) stop = this.nextDelimiter = find(text, delimiter, at);
        if (stop > end) stop = end;
        if (code === SPACE && this.isSpaced) at = this.skipSpaces(at);
        if (at === stop) fields[count] = this.emptyField;
        else if (wanted?.[count] === false && code > SPACE) fields[count] = UNWANTED;
        else fields[count] = this.cut(at, stop);
      }
      count++;
      if (stop === end) {
        this.count = count;
        return this.endRow(end, 'row');
      }
      at = stop + delimiter.length;
    }
  }

  private skipComments(mark: string): void {
    while (!this.isInQuotes && this.text.startsWith(mark, this.at)) {
      this.endRow(this.lineEnd(this.at), 'row');
    }
  }

  /** Stores the field whose content starts at `from`, and gives where its delimiter is. */
  private readQuoted(from: number, lineEnd: number): number | Outcome {
    const { text, quote, quoteCode, openField } = this;
    let hasEscapes = false;
    let close = text.indexOf(quote, from);
    for (; close >= 0 && text.charCodeAt(close + 1) === quoteCode; hasEscapes = true) {
      close = text.indexOf(quote, close + 2);
    }
    if (close < 0) return this.holdOpenField(from);
    const stop = this.skipPadding(close + 1);
    if (!this.endsField(stop)) {
      if (openField !== undefined) return this.abandonOpenField(text);
      return this.endRow(lineEnd, close < lineEnd ? 'text after quote' : 'unclosed quote');
    }
    this.quotedCount++;
    let field = this.cut(from, close);
    if (openField !== undefined) {
      field = detach(openField + field);
      hasEscapes = true;
      this.earlier += openField;
      this.openField = undefined;
    }
    if (openField !== undefined || close > lineEnd) this.nextLine += countLineEnds(field);
    this.fields[this.count] = hasEscapes ? field.replaceAll(quote + quote, quote) : field;
    return stop;
  }

  private holdOpenField(from: number): Outcome {
    this.earlier += this.text.slice(this.rowStart, from);
    this.openField = (this.openField ?? '') + this.text.slice(from);
    this.at = this.text.length;
    if (this.earlier.length + this.openField.length > this.maxLength) return 'too long';
    return this.hasEnded ? this.abandonOpenField('') : 'more';
  }

  /** Gives up only the line on which the quote opened, so that the rows after it are still read. */
  private abandonOpenField(rest: string): Outcome {
    this.load((this.openField as string) + rest);
    this.openField = undefined;
    return this.endRow(this.lineEnd(0), 'unclosed quote');
  }

  private endRow(end: number, outcome: Outcome): Outcome {
    const { text } = this;
    this.rowEnd = end;
    this.at =
      end === this.nextCr && end + 1 === this.nextLf && end + 1 < text.length ? end + 2 : end + 1;
    this.nextLine++;
    return this.earlier.length + end - this.rowStart > this.maxLength ? 'too long' : outcome;
  }

  private lineEnd(from: number): number {
    if (this.nextLf < from) this.nextLf = find(this.text, '\n', from);
    if (this.nextCr < from) this.nextCr = find(this.text, '\r', from);
    return Math.min(this.nextLf, this.nextCr);
  }

  private endsField(at: number): boolean {
    const { text, delimiter } = this;
    const code = text.charCodeAt(at);
    if (code !== delimiter.charCodeAt(0)) return code === LF || code === CR;
    return delimiter.length === 1 || text.startsWith(delimiter, at);
  }

  /** People type a space after the delimiter, before the quote. */
  private isPaddedQuote(at: number): boolean {
    return this.text.charCodeAt(this.skipSpaces(at)) === this.quoteCode;
  }

  private skipSpaces(from: number): number {
    let at = from;
    while (this.text.charCodeAt(at) === SPACE && !this.endsField(at)) at++;
    return at;
  }

  /** Some banks put a tab after a closing quote, so that Excel takes the field for text. */
  private skipPadding(from: number): number {
    let at = from;
    for (let code; ; at++) {
      code = this.text.charCodeAt(at);
      if ((code !== SPACE && code !== TAB) || this.endsField(at)) return at;
    }
  }

  /** A substring that does not keep its block alive. */
  private cut(start: number, end: number): string {
    if (end - start < SHORTEST_SLICE) return this.text.slice(start, end);
    if (end > this.groupStart + this.group.length) {
      this.group = detach(this.text.slice(start, Math.max(end, start + GROUP_SIZE)));
      this.groupStart = start;
    }
    return this.group.slice(start - this.groupStart, end - this.groupStart);
  }
}

export function countLineEnds(text: string): number {
  let count = 0;
  if (!text.includes('\r')) {
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
    return count;
  }
  for (const ends = /\r\n?|\n/g; ends.test(text);) count++;
  return count;
}
