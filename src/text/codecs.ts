import { badArgument } from '../errors/checks.ts';
import { codeUnits, startsValid, unitWidth } from './detect-encoding.ts';

/** The standard name of an encoding, from any of its labels or Node's and Python's spellings. */
export function encodingName(name: string, label: unknown): string {
  if (typeof label !== 'string') throw badArgument(name, 'encoding', 'a string', label);
  const unicode = /^utf[-_]?(16|32)[-_]?([lb]e)?$/i.exec(label);
  if (unicode) return `utf-${unicode[1]}${unicode.at(2)?.toLowerCase() ?? 'le'}`;
  try {
    return new TextDecoder(label.replace(/^(latin|ucs)-?/i, '$1').replace(/ucs2/i, 'ucs-2'))
      .encoding;
  } catch {
    throw badArgument(name, 'encoding', 'the name of a known encoding', label, RangeError);
  }
}

/**
 * Decodes the next bytes of one input. Invalid ones become U+FFFD, and `validLength` is the length
 * of the text before the first of them, or -1 if there were none.
 */
export type Codec = (bytes: Uint8Array, isLast: boolean) => [text: string, validLength: number];

/** A faster way to decode whole characters, which gives undefined where it does not apply. */
export type Shortcut = (bytes: Uint8Array) => string | undefined;

/** Characters 0x80 to 0x9F of windows-1252, which some versions of Node read as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function legacyCodec(encoding: string): Codec {
  const decoder = new TextDecoder(encoding);
  // Only GB 18030 can itself hold U+FFFD, so only there must a strict twin confirm a fault.
  const twin = encoding === 'gb18030' ? new TextDecoder(encoding, { fatal: true }) : undefined;
  return (bytes, isLast) => {
    let text = decoder.decode(bytes, { stream: true }) + (isLast ? decoder.decode() : '');
    if (encoding === 'windows-1252') {
      text = text.replace(/[\x80-\x9f]/g, (char) => WINDOWS_1252[char.charCodeAt(0) - 0x80]);
    } else if (encoding === 'euc-kr') {
      // Node lacks the syllables that Windows added, and reads their first bytes as controls.
      text = text.replace(/[\x80-\x9f]/g, '\ufffd');
    }
    try {
      if (twin?.decode(bytes, { stream: !isLast }) === text) return [text, -1];
    } catch {
      // The replacement character shows where.
    }
    return [text, text.indexOf('\ufffd')];
  };
}

function decodeUtf32(bytes: Uint8Array, encoding: string): ReturnType<Codec> {
  let text = '';
  let validLength = -1;
  const points = codeUnits(bytes, encoding);
  if (bytes.length % 4 > 0) points.push(Infinity);
  for (const point of points) {
    const isValid = point < 0xd800 || (point > 0xdfff && point < 0x110000);
    if (!isValid && validLength < 0) validLength = text.length;
    text += isValid ? String.fromCodePoint(point) : '\ufffd';
  }
  return [text, validLength];
}

/** How many of the bytes make whole characters, the rest being the start of one more. */
function wholeLength(bytes: Uint8Array, encoding: string): number {
  const width = unitWidth(encoding);
  const end = bytes.length - (bytes.length % width);
  if (width === 2)
    return bytes[end - (encoding === 'utf-16le' ? 1 : 2)] >> 2 === 0x36 ? end - 2 : end;
  for (let back = 1; width === 1 && back < 4 && bytes[end - back] >= 0x80; back++) {
    // A leading byte has as many high bits set as its character has bytes.
    const length = Math.clz32(~bytes[end - back] << 24);
    if (length > 1) return length > back ? end - back : end;
  }
  return end;
}

export function concatBytes(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const joined = new Uint8Array(first.length + second.length);
  joined.set(first);
  joined.set(second, first.length);
  return joined;
}

/** Cuts between characters itself, since runtimes decode much faster when not streaming. */
function unicodeCodec(encoding: string, isStrict: boolean, shortcut?: Shortcut): Codec {
  const create = (fatal: boolean): InstanceType<typeof TextDecoder> =>
    new TextDecoder(encoding, { fatal, ignoreBOM: true });
  const decoder = unitWidth(encoding) < 4 ? create(isStrict) : undefined;
  let rest = new Uint8Array();
  return (next, isLast) => {
    const all = concatBytes(rest, next);
    const bytes = isLast ? all : all.subarray(0, wholeLength(all, encoding));
    rest = new Uint8Array(all.subarray(bytes.length));
    if (!decoder) return decodeUtf32(bytes, encoding);
    try {
      return [shortcut?.(bytes) ?? decoder.decode(bytes), -1];
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
      let valid = 0;
      for (let step = 2 ** 30; step >= 1; step /= 2) {
        const end = valid + step;
        if (end <= bytes.length && startsValid(bytes.subarray(0, end), encoding)) valid = end;
      }
      const text = create(false).decode(bytes.subarray(0, valid), { stream: true });
      return [text, text.length];
    }
  };
}

/** A codec for one input. A strict one may leave out the text from the first fault on. */
export function createCodec(encoding: string, isStrict: boolean, utf8?: Shortcut): Codec {
  if (!encoding.startsWith('utf-')) return legacyCodec(encoding);
  return unicodeCodec(encoding, isStrict, encoding === 'utf-8' ? utf8 : undefined);
}
