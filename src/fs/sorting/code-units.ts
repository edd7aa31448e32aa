import { constants } from 'node:buffer';
import { endianness } from 'node:os';

/** Strings are copied this many at a time, since a call for each would cost more than the copy. */
const GROUP = 256;

/** Strings laid end to end. String `i` lies between `starts[i]` and `starts[i + 1]`. */
export interface CodeUnits {
  units: Uint8Array | Uint16Array;
  starts: Uint32Array;
}

function* groupsOf(texts: readonly string[]): Generator<string> {
  for (let at = 0; at < texts.length; at += GROUP) yield texts.slice(at, at + GROUP).join('');
}

function narrowUnits(texts: readonly string[], length: number): Uint8Array | undefined {
  const bytes = Buffer.allocUnsafeSlow(length);
  let at = 0;
  for (const group of groupsOf(texts)) {
    if (/[\u0100-\uffff]/.test(group)) return undefined;
    at += bytes.write(group, at, 'latin1');
  }
  return bytes;
}

function wideUnits(texts: readonly string[], length: number): Uint16Array {
  const bytes = Buffer.allocUnsafeSlow(2 * length);
  let at = 0;
  for (const group of groupsOf(texts)) at += bytes.write(group, at, 'utf16le');
  if (endianness() === 'BE') bytes.swap16();
  return new Uint16Array(bytes.buffer, 0, length);
}

/** Gives undefined if the strings are too long together for a string or a buffer to hold. */
export function codeUnitsOf(texts: readonly string[]): CodeUnits | undefined {
  const starts = new Uint32Array(texts.length + 1);
  let length = 0;
  for (let at = 0; at < texts.length; at++) starts[at + 1] = length += texts[at].length;
  if (length > constants.MAX_STRING_LENGTH) return undefined;
  return { units: narrowUnits(texts, length) ?? wideUnits(texts, length), starts };
}
