import type { Cursor } from '../../../engine/cursor.ts';
import { DONE, isSignal, type Pulled, WAIT } from '../../../engine/signals.ts';
import { toBytes } from '../../../text/chunks.ts';
import type { Decoder } from '../../../text/decoder.ts';
import { isBreak } from '../../../text/detect-encoding.ts';

/** The bytes decoded at a time: their text stays in V8's young generation, where it is cheap. */
const PIECE_SIZE = 2 ** 15;

/** Decodes bytes into blocks of whole lines, so that only a quoted field can span two blocks. */
export class TextBlocks {
  /** Why the blocks ended before the input did. The reader knows the line, and so throws. */
  cutShortBy: 'encoding' | 'length' | undefined = undefined;
  private readonly source: Cursor<unknown>;
  private readonly decoder: Decoder;
  private readonly place: string;
  private readonly maxLength: number;
  private bytes: Uint8Array = new Uint8Array();
  private hasEnded = false;
  /** The start of a line that has not ended yet. */
  private partial = '';
  private endedInCr = false;

  constructor(source: Cursor<unknown>, decoder: Decoder, place: string, maxLength: number) {
    this.source = source;
    this.decoder = decoder;
    this.place = place;
    this.maxLength = maxLength;
  }

  next(): Pulled<string> {
    for (;;) {
      if (this.partial.length > this.maxLength) this.cutShortBy = 'length';
      else if (this.decoder.hasFailed) this.cutShortBy = 'encoding';
      if (this.cutShortBy) return DONE;
      if (this.hasEnded) return this.partial === '' ? DONE : this.wholeLines('\n');
      if (this.bytes.length === 0) {
        const chunk = this.source.pull();
        if (chunk === WAIT) return WAIT;
        if (isSignal(chunk)) this.hasEnded = true;
        else this.bytes = toBytes(this.place, chunk);
      }
      const piece = this.decoder.decode(this.bytes.subarray(0, PIECE_SIZE), this.hasEnded);
      this.bytes = this.bytes.subarray(PIECE_SIZE);
      const block = this.wholeLines(this.joinCrLf(piece));
      if (block !== '') return block;
    }
  }

  /** Holds back a CR that ends a piece, until it is known whether LF follows. */
  private joinCrLf(piece: string): string {
    const text = this.endedInCr ? `\r${piece}` : piece;
    this.endedInCr = text.endsWith('\r') && !this.hasEnded && !this.decoder.hasFailed;
    return this.endedInCr ? text.slice(0, -1) : text;
  }

  private wholeLines(piece: string): string {
    let end = piece.length;
    while (end > 0 && !isBreak(piece.charCodeAt(end - 1))) end--;
    if (end === 0) {
      this.partial += piece;
      return '';
    }
    // Unlike `+`, joining gives a flat string, whose characters are quicker to reach.
    const block = [this.partial, piece.slice(0, end)].join('');
    this.partial = piece.slice(end);
    return block;
  }
}
