import { type Closing, type Cursor, Stage } from '../engine/cursor.ts';
import { DONE, isSignal, type Pulled, type Signal, WAIT } from '../engine/signals.ts';
import { checkChoice, checkLimit } from '../errors/checks.ts';
import { toBytes } from './chunks.ts';
import type { DecodeOptions, Decoder } from './decoder.ts';
import type { ReadProgressOptions } from './progress.ts';

/** Options of the functions that cut text into lines. */
export interface DecodeLinesOptions extends DecodeOptions, ReadProgressOptions {
  /** What ends a line: LF, CRLF and a lone CR (`'any'`, the default), or only LF and CRLF (`'lf'`). */
  newline?: 'any' | 'lf' | undefined;
  /** Leaves each line's LF, CRLF or CR on it. */
  keepEnds?: boolean | undefined;
  /** Removes white space from both ends of each line's content. */
  trim?: boolean | undefined;
  /** Leaves out lines without content, judged after `trim`. */
  skipEmpty?: boolean | undefined;
  /** The most UTF-16 code units that a line may have: 64 Mi by default. */
  maxLineLength?: number | undefined;
  /** Stops the reading: the next line asked for, or the one awaited, throws the signal's reason. */
  signal?: AbortSignal | undefined;
}

export const MAX_LINE_LENGTH = 2 ** 26;

/** The bytes decoded at a time: their text stays in V8's young generation, where it is cheap. */
const PIECE_SIZE = 2 ** 15;

/** Lines are cut from copies this long, since a copy of each would cost more than all the rest. */
const GROUP_SIZE = 512;

/** Cuts bytes into lines, decoding a piece at a time. */
export class LineCursor extends Stage<unknown, string> {
  /** Opens each message: the file, or else the function. */
  readonly place: string;
  readonly decoder: Decoder;
  private readonly trim: boolean;
  private readonly skipEmpty: boolean;
  private readonly maxLength: number;
  private readonly endsAtCr: boolean;
  private keepEnds: boolean;
  private bytes: Uint8Array = new Uint8Array();
  private hasEnded = false;
  /** The lines of the last piece, and the next of them to give. */
  private lines: string[] = [];
  private index = 0;
  private linesCut = 0;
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
    const { keepEnds = false, trim = false, skipEmpty = false, newline = 'any' } = options;
    checkChoice(name, 'newline', newline, ['any', 'lf']);
    this.endsAtCr = newline === 'any';
    this.maxLength = options.maxLineLength ?? MAX_LINE_LENGTH;
    checkLimit(name, 'maxLineLength', this.maxLength, 1);
    this.place = place;
    this.decoder = decoder;
    this.keepEnds = keepEnds;
    this.trim = trim;
    this.skipEmpty = skipEmpty;
  }

  /** The number of the line last given, from 1, unless empty lines are skipped. */
  get line(): number {
    return this.linesCut - (this.lines.length - this.index);
  }

  pull(): Pulled<string> {
    while (this.index === this.lines.length) {
      const signal = this.advance();
      if (signal) return signal;
    }
    return this.lines[this.index++];
  }

  /** The next line, if it is cut already. */
  nextAtHand(): string | undefined {
    return this.index < this.lines.length ? this.lines[this.index++] : undefined;
  }

  protected override release(): Closing {
    this.lines = [];
    this.index = 0;
    this.partial = '';
    return super.release();
  }

  /** Moves on to the next piece. Errors come from here, and so after the lines before them. */
  private advance(): Signal | undefined {
    const { decoder, place, maxLength } = this;
    const line = this.linesCut + 1;
    if (this.partial.length > maxLength) {
      const message = `${place}: line ${line} is longer than maxLineLength (${maxLength})`;
      throw Object.assign(new RangeError(message), { line });
    }
    if (decoder.hasFailed) throw decoder.failure(place, line);
    if (this.hasEnded) {
      if (this.partial === '') return DONE;
      // The last line lacks an end: lend it one that is not kept.
      this.keepEnds = false;
      this.cut('\n');
      return undefined;
    }
    if (this.bytes.length === 0) {
      const chunk = this.source.pull();
      if (chunk === WAIT) return WAIT;
      if (isSignal(chunk)) this.hasEnded = true;
      else this.bytes = toBytes(place, chunk);
    }
    const text = decoder.decode(this.bytes.subarray(0, PIECE_SIZE), this.hasEnded);
    this.bytes = this.bytes.subarray(PIECE_SIZE);
    this.cut(this.joinCrLf(text));
    return undefined;
  }

  /** Takes the whole lines out of a piece, up to any that is too long, and sets aside the rest. */
  private cut(text: string): void {
    const { trim, skipEmpty, keepEnds, maxLength } = this;
    const crEnd = this.endsAtCr ? '\r' : '\r\n';
    const lines: string[] = [];
    let { partial, linesCut } = this;
    let group = '';
    let groupStart = 0;
    let at = 0;
    // Where the next of each is, or the text's length, so that neither is searched for twice.
    for (let lf = -1, cr = -1; ; linesCut++) {
      if (lf < at) lf = find(text, '\n', at);
      if (cr < at) cr = find(text, crEnd, at);
      const end = Math.min(lf, cr);
      if (end === text.length || partial.length + end - at > maxLength) break;
      if (end > groupStart + group.length) {
        group = detach(text.slice(at, Math.max(end, at + GROUP_SIZE)));
        groupStart = at;
      }
      let line = group.slice(at - groupStart, end - groupStart);
      if (partial.length > 0) line = detach(partial + line);
      partial = '';
      at = lf === end + 1 && lf < text.length ? end + 2 : end + 1;
      if (trim) line = line.trim();
      if (!skipEmpty || line !== '') lines.push(keepEnds ? line + text.slice(end, at) : line);
    }
    this.partial = partial + text.slice(at);
    this.linesCut = linesCut;
    this.lines = lines;
    this.index = 0;
  }

  /** A CR that ends a piece ends its line at once, unless it matters whether LF follows. */
  private joinCrLf(piece: string): string {
    const isLast = this.hasEnded || this.decoder.hasFailed;
    if (piece === '' && !isLast) return piece;
    const followsCr = this.endedInCr;
    this.endedInCr = piece.endsWith('\r');
    if (!this.keepEnds && this.endsAtCr)
      return followsCr && piece.startsWith('\n') ? piece.slice(1) : piece;
    return (followsCr ? '\r' : '') + (this.endedInCr && !isLast ? piece.slice(0, -1) : piece);
  }
}

/** Like `indexOf`, but gives the length of the text if `char` is not there. */
export function find(text: string, char: string, from: number): number {
  const index = text.indexOf(char, from);
  return index < 0 ? text.length : index;
}

/**
 * A copy of a substring, which in V8 would keep all of its parent alive. Joining two parts makes a
 * rope, and slicing a rope copies it into one flat string.
 */
export function detach(text: string): string {
  return ` ${text}`.slice(1);
}

/** V8 copies a substring shorter than this. A longer one keeps all of its parent alive. */
export const SHORTEST_SLICE = 13;
