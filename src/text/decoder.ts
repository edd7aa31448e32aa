import { checkChoice } from '../errors/checks.ts';
import { type Codec, concatBytes, createCodec, encodingName, type Shortcut } from './codecs.ts';
import {
  detectEncoding,
  findBom,
  isBreak,
  isControl,
  mayBecomeBom,
  SAMPLE_SIZE,
  startsValid,
} from './detect-encoding.ts';
import { findWideStart, holdsWideText, MixWatcher } from './mixed-encodings.ts';

/** Options of the functions that turn bytes into text. */
export interface DecodeOptions {
  /**
   * The encoding, by any name that `TextDecoder` knows, or `'utf-32le'` or `'utf-32be'`. By default
   * UTF-8, UTF-16 and UTF-32 are told apart by their content. A byte-order mark overrides it.
   */
  encoding?: string | undefined;
  /** What to do with bytes that are not valid: throw (the default), or put U+FFFD in their place. */
  invalid?: 'error' | 'replace' | undefined;
}

/** Faster routines that a runtime may offer. */
export interface NativeText {
  decodeUtf8: Shortcut;
  hasNul: (bytes: Uint8Array) => boolean;
}

/** Fewer bytes than this say little, unless a writer sent them as a line. */
const SHORT_SAMPLE = 32;

/** Decodes one input a chunk at a time, holding back the first bytes until they show the encoding. */
export class Decoder {
  /** The encoding that was asked for, and from the first text on, the one in use. */
  encoding: string | undefined;
  hasBom = false;
  /** Set once invalid bytes are met. The text before them has then been handed out. */
  hasFailed = false;
  /** Set before the first text, to get `FAULT` for invalid bytes and go on, unless they are replaced. */
  marksFaults = false;
  /** Whether any text has had a `FAULT`. */
  hasMarks = false;
  /** Set for a format whose first character is ASCII, so that two bytes show the encoding. */
  startsWithAscii = false;
  private readonly isStrict: boolean;
  private readonly native: NativeText | undefined;
  private codec: Codec | undefined;
  private head: Uint8Array = new Uint8Array();
  private isTrickle = true;
  private looksBinary = false;
  private watcher: MixWatcher | undefined;
  private isMixed = false;

  constructor(name: string, { encoding, invalid = 'error' }: DecodeOptions, native?: NativeText) {
    checkChoice(name, 'invalid', invalid, ['error', 'replace']);
    this.native = native;
    this.isStrict = invalid === 'error';
    this.encoding = encoding === undefined ? undefined : encodingName(name, encoding);
  }

  decode(chunk: Uint8Array, isLast: boolean): string {
    let bytes = chunk;
    if (!this.codec) {
      bytes = concatBytes(this.head, chunk);
      this.isTrickle &&= chunk.length < 2;
      if (!isLast && !this.showsEncoding(bytes)) {
        this.head = new Uint8Array(bytes);
        return '';
      }
      this.inspect(bytes);
      bytes = bytes.subarray(findBom(bytes)?.[1]);
      const wideStart = this.watcher && this.encoding === 'utf-8' ? findWideStart(bytes) : -1;
      if (wideStart >= 0) {
        const before = this.decode(bytes.subarray(0, wideStart), false);
        this.hasFailed = this.isMixed = true;
        return before;
      }
    }
    const [text, validLength] = (this.codec as Codec)(bytes, isLast);
    const isInvalid = this.isStrict && validLength >= 0;
    const change = this.watcher?.check(bytes, text, isLast) ?? -1;
    this.hasMarks ||= isInvalid && this.marksFaults;
    this.hasFailed = isInvalid && !this.marksFaults;
    const valid = this.hasFailed ? text.slice(0, validLength) : text;
    this.isMixed =
      change >= 0 || (this.hasFailed && this.encoding === 'utf-8' && holdsWideText(bytes));
    this.hasFailed ||= this.isMixed;
    return change < 0 ? valid : valid.slice(0, change);
  }

  /** Settles the encoding from the input's first bytes. To decode from further on, call it first. */
  inspect(head: Uint8Array): string {
    const marked = findBom(head)?.[0];
    // Whoever names the encoding, or has bytes replaced, gets the text as it is.
    const isWatched = this.isStrict && this.encoding === undefined;
    const encoding =
      marked ?? this.encoding ?? (findWideStart(head) < 0 ? detectEncoding(head) : 'utf-8');
    if (isWatched && ['utf-8', 'utf-16le'].includes(encoding)) {
      this.watcher = new MixWatcher(encoding !== 'utf-8', this.native?.hasNul);
    }
    this.hasBom = marked !== undefined;
    this.looksBinary = encoding === 'utf-8' && head.subarray(0, SAMPLE_SIZE).includes(0);
    const onInvalid = !this.isStrict ? 'replace' : this.marksFaults ? 'mark' : 'error';
    this.codec = createCodec(encoding, onInvalid, this.native?.decodeUtf8);
    return (this.encoding = encoding);
  }

  /** The error for the invalid bytes. `place` names the function or the file. */
  failure(place: string, line: number): Error {
    const hint = this.looksBinary ? ' (the data looks binary)' : '';
    const other = this.encoding === 'utf-8' ? 'UTF-16' : 'UTF-8';
    const message = this.isMixed
      ? `${place}: line ${line} mixes encodings: ${other} was added to text in ${String(this.encoding).toUpperCase()}, ` +
        `as happens with >> in Windows PowerShell; save the file in one encoding`
      : `${place}: line ${line} is not valid ${String(this.encoding)}${hint}; ` +
        `set the encoding option (such as 'windows-1252'), or invalid: 'replace'`;
    return Object.assign(new TypeError(message), {
      code: 'ERR_ENCODING_INVALID_ENCODED_DATA',
      line,
    });
  }

  /** A live stream may send one line and then wait, so a line that is plainly text is enough. */
  private showsEncoding(head: Uint8Array): boolean {
    if (mayBecomeBom(head)) return false;
    if (this.encoding || head.length >= SAMPLE_SIZE || findBom(head)) return true;
    if (this.startsWithAscii && head[0] > 0 && head[1] > 0) return true;
    if (!head.some(isBreak)) return false;
    const isShort = head.length < SHORT_SAMPLE;
    if (!head.some(isControl)) return !(isShort && this.isTrickle) && startsValid(head, 'utf-8');
    return !isShort && (detectEncoding(head) !== 'utf-8' || startsValid(head, 'utf-8'));
  }
}
