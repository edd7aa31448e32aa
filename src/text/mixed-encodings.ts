// Windows PowerShell's `>>` appends UTF-16LE to any file, and other shells append 8-bit text to
// UTF-16. The result is often valid in one of the two, and reads as nonsense.
import { concatBytes } from './codecs.ts';
import { codeUnits, isControl, SAMPLE_SIZE, startsValid } from './detect-encoding.ts';

const LF = 10;

/** UTF-16LE as it reads in UTF-8: a line end, or the start of a line. */
const WIDE_IN_NARROW = /\r\0\n|(?:[^\0]\0){2}\n\0(?!\0)|(?<=\n)(?:[^\0\n]\0){4}/;

/** The bytes of an 8-bit CRLF as they read in UTF-16LE. No character has this code. */
const NARROW_CRLF = '\u0a0d';

/** Whether bytes read as UTF-8 text. In UTF-16, Punjabi has the byte of LF in every character. */
function isNarrowText(bytes: Uint8Array): boolean {
  const hasPair = bytes.some((byte, at) => at > 0 && byte !== LF && bytes[at - 1] !== LF);
  return hasPair && !bytes.some(isControl) && startsValid(bytes, 'utf-8');
}

const isPrintable = (byte: number): boolean => byte >= 0x20 && byte < 0x7f;

const startsWide = (bytes: Uint8Array): boolean =>
  bytes[1] === 0 && bytes[3] === 0 && bytes[0] > 0 && bytes[2] > 0;

/** Where UTF-16LE takes over in bytes that start as UTF-8, or -1. */
export function findWideStart(head: Uint8Array): number {
  const sample = head.subarray(0, SAMPLE_SIZE);
  const control = sample.findIndex(isControl);
  if (control < 2) return -1;
  const lineStart = sample.lastIndexOf(LF, control) + 1;
  const rest = sample.subarray(lineStart);
  const hasWideLines = rest[0] !== 0 && codeUnits(rest, 'utf-16le').includes(LF);
  if (isNarrowText(sample.subarray(0, lineStart)) && (hasWideLines || startsWide(rest))) {
    return lineStart;
  }
  // Without a line end between the two it takes more, as a few Chinese characters or any number of
  // kana (U+30xx) can have the bytes of ASCII.
  const before = sample.subarray(0, control - 1);
  const mayBeKana = before.filter((byte) => byte === 0x30).length * 6 >= before.length;
  const isLong =
    before.length >= 12 &&
    !mayBeKana &&
    before.every((byte) => byte < 0x7f) &&
    isPrintable(sample[before.length]);
  const hasCrLf = before.some((byte, at) => byte === 13 && before[at + 1] === LF);
  const isMixed =
    (isLong || hasCrLf) && isNarrowText(before) && startsWide(sample.subarray(before.length));
  return isMixed ? before.length : -1;
}

/** Whether bytes that are not valid UTF-8 hold the mark or a line end of UTF-16LE after a line. */
export function holdsWideText(bytes: Uint8Array): boolean {
  return bytes.some(
    (byte, at) =>
      (byte === LF && bytes[at + 1] === 0xff && bytes[at + 2] === 0xfe) ||
      (byte === 13 && bytes[at + 1] === 0 && bytes[at + 2] === LF && bytes[at + 3] === 0),
  );
}

/** Watches one input, as it is decoded, for a change between UTF-8 and UTF-16LE. */
export class MixWatcher {
  private readonly isWide: boolean;
  private readonly hasNul: ((bytes: Uint8Array) => boolean) | undefined;
  /** The end of the text so far, for a sign that two pieces share. */
  private lastText = '';
  private lastBytes: Uint8Array = new Uint8Array();

  /** `hasNul` spares a search of the text, which for NUL is slow beyond Latin-1. */
  constructor(isWide: boolean, hasNul?: (bytes: Uint8Array) => boolean) {
    this.hasNul = hasNul;
    this.isWide = isWide;
  }

  /** Takes the next bytes and their text, and gives how much of the text is before a change, or -1. */
  check(bytes: Uint8Array, text: string, isLast: boolean): number {
    return this.isWide ? this.checkWide(bytes, text, isLast) : this.checkNarrow(bytes, text);
  }

  private checkNarrow(bytes: Uint8Array, text: string): number {
    const { lastText } = this;
    this.lastText = (lastText + text.slice(-8)).slice(-8);
    if (!(this.hasNul?.(bytes) ?? text.includes('\0')) && !lastText.includes('\0')) return -1;
    const index = (lastText + text).search(WIDE_IN_NARROW);
    return index < 0 ? -1 : Math.max(index - lastText.length, 0);
  }

  private checkWide(bytes: Uint8Array, text: string, isLast: boolean): number {
    for (let at = 0; (at = text.indexOf(NARROW_CRLF, at + 1)) > 0;) {
      const before = text.charCodeAt(at - 1);
      if (isPrintable(before >> 8) && isPrintable(before & 0xff)) return at;
    }
    const tail = concatBytes(this.lastBytes, bytes.subarray(-SAMPLE_SIZE)).subarray(-SAMPLE_SIZE);
    this.lastBytes = new Uint8Array(tail);
    if (!isLast || tail.at(-1) !== LF) return -1;
    const start = tail.lastIndexOf(0) + 1;
    // Without a NUL, the tail may start inside a character.
    const narrow = tail.subarray(start > 0 ? start : tail.indexOf(LF));
    return (start === 0 || tail[start - 2] === LF) && isNarrowText(narrow)
      ? text.lastIndexOf('\n') + 1
      : -1;
  }
}
