import { checkLimit } from '../core/checks.ts';
import { type Cursor, Stage } from '../core/cursor.ts';
import { DONE, isSignal, type Pulled, type Signal, WAIT } from '../core/signals.ts';
import { toBytes } from './chunks.ts';
import type { DecodeOptions, Decoder } from './decoder.ts';

/** Options of the functions that cut text into lines. */
export interface DecodeLinesOptions extends DecodeOptions {
  /** Leaves each line's LF, CRLF or CR on it. */
  keepEnds?: boolean;
  /** Removes white space from both ends of each line's content. */
  trim?: boolean;
  /** Leaves out lines without content, judged after `trim`. */
  skipEmpty?: boolean;
  /** The most UTF-16 code units that a line may have: 64 Mi by default. */
  maxLineLength?: number;
  /** Stops the reading: the next line asked for, or the one awaited, throws the signal's reason. */
  signal?: AbortSignal;
}

export const MAX_LINE_LENGTH = 2 ** 26;

/** The bytes decoded at a time: their text stays in V8's young generation, where it is cheap. */
const PIECE_SIZE = 2 ** 15;

/** Cuts bytes into lines, decoding a piece at a time. */
export class LineCursor extends Stage<unknown, string> {
  /** The number of the last line that was read, from 1. */
  line = 0;
  /** Opens each message: the file, or else the function. */
  readonly place: string;
  private readonly decoder: Decoder;
  private readonly trim: boolean;
  private readonly skipEmpty: boolean;
  private readonly maxLength: number;
  private keepEnds: boolean;
  private bytes: Uint8Array = new Uint8Array();
  private hasEnded = false;
  private text = '';
  private at = 0;
  // Where the next of each is in `text`, or its length, so that neither is searched for twice.
  private lf = 0;
  private cr = 0;
  /** The start of a line that began in an earlier piece. */
  private partial = '';
  private endedInCr = false;

  constructor(
    name: string,
    source: Cursor<unknown>,
    decoder: Decoder,
    options: DecodeLinesOptions,
    place = name,
  ) {
    super(source);
    const { keepEnds = false, trim = false, skipEmpty = false } = options;
    this.maxLength = options.maxLineLength ?? MAX_LINE_LENGTH;
    checkLimit(name, 'maxLineLength', this.maxLength, 1);
    this.place = place;
    this.decoder = decoder;
    this.keepEnds = keepEnds;
    this.trim = trim;
    this.skipEmpty = skipEmpty;
  }

  pull(): Pulled<string> {
    for (;;) {
      const { text, at } = this;
      if (this.lf < at) this.lf = find(text, '\n', at);
      if (this.cr < at) this.cr = find(text, '\r', at);
      const end = Math.min(this.lf, this.cr);
      if (end === text.length) {
        const signal = this.advance();
        if (signal) return signal;
        continue;
      }
      this.at = this.lf === end + 1 && this.lf < text.length ? end + 2 : end + 1;
      this.checkLength(this.partial.length + end - at);
      this.line++;
      let line: string;
      if (this.partial === '' && !this.trim) line = detach(text, at, end);
      else {
        line = this.partial + text.slice(at, end);
        this.partial = '';
        if (this.trim) line = line.trim();
        line = detach(line, 0, line.length);
      }
      if (this.skipEmpty && line === '') continue;
      return this.keepEnds ? line + text.slice(end, this.at) : line;
    }
  }

  /** Sets aside the rest of this piece, and moves on to the next. */
  private advance(): Signal | undefined {
    this.partial += this.text.slice(this.at);
    this.setText('');
    this.checkLength(this.partial.length);
    const { decoder } = this;
    if (decoder.hasFailed) throw decoder.failure(this.place, this.line + 1);
    if (this.hasEnded) {
      if (this.partial === '') return DONE;
      // The last line lacks an end: lend it one that is not kept.
      this.keepEnds = false;
      this.setText('\n');
      return undefined;
    }
    if (this.bytes.length === 0) {
      const chunk = this.source.pull();
      if (chunk === WAIT) return WAIT;
      if (isSignal(chunk)) this.hasEnded = true;
      else this.bytes = toBytes(this.place, chunk);
    }
    const text = decoder.decode(this.bytes.subarray(0, PIECE_SIZE), this.hasEnded);
    this.bytes = this.bytes.subarray(PIECE_SIZE);
    this.setText(this.joinCrLf(text));
    return undefined;
  }

  /** A CR that ends a piece ends its line at once, unless the line must show whether LF follows. */
  private joinCrLf(piece: string): string {
    const isLast = this.hasEnded || this.decoder.hasFailed;
    if (piece === '' && !isLast) return piece;
    const followsCr = this.endedInCr;
    this.endedInCr = piece.endsWith('\r');
    if (!this.keepEnds) return followsCr && piece.startsWith('\n') ? piece.slice(1) : piece;
    return (followsCr ? '\r' : '') + (this.endedInCr && !isLast ? piece.slice(0, -1) : piece);
  }

  private setText(text: string): void {
    this.text = text;
    this.at = 0;
    this.lf = this.cr = -1;
  }

  private checkLength(length: number): void {
    if (length <= this.maxLength) return;
    const line = this.line + 1;
    const message = `${this.place}: line ${line} is longer than maxLineLength (${this.maxLength})`;
    throw Object.assign(new RangeError(message), { line });
  }
}

function find(text: string, char: string, from: number): number {
  const index = text.indexOf(char, from);
  return index < 0 ? text.length : index;
}

/**
 * A substring that does not keep `text` alive, as V8's own do from 13 characters on. Joining two
 * parts makes a rope, and trimming copies a rope into one flat string, in place. The result is
 * used, or the compiler would drop the call.
 */
function detach(text: string, start: number, end: number): string {
  if (end - start < 13) return text.slice(start, end);
  const rope = text[start] + text.slice(start + 1, end);
  const flat = rope.trimEnd();
  return flat.length === rope.length ? flat : rope;
}
