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

/** What becomes of invalid bytes: the text may end before them, or has U+FFFD or `FAULT` for them. */
export type OnInvalid = 'error' | 'replace' | 'mark';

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
function unicodeCodec(encoding: string, onInvalid: OnInvalid, shortcut?: Shortcut): Codec {
  const create = (fatal: boolean): InstanceType<typeof TextDecoder> =>
    new TextDecoder(encoding, { fatal, ignoreBOM: true });
  const decoder = unitWidth(encoding) < 4 ? create(onInvalid !== 'replace') : undefined;
  let rest = new Uint8Array();
  return (next, isLast) => {
    const all = concatBytes(rest, next);
    const bytes = isLast ? all : all.subarray(0, wholeLength(all, encoding));
    rest = new Uint8Array(all.subarray(bytes.length));
    if (!decoder) {
      const result = decodeUtf32(bytes, encoding);
      return onInvalid === 'mark' && result[1] >= 0 ? [decodeMarked(bytes, encoding), 0] : result;
    }
    try {
      return [shortcut?.(bytes) ?? decoder.decode(bytes), -1];
    } catch (error) {
      if ((error as Error).name !== 'TypeError') throw error;
      if (onInvalid === 'mark') return [decodeMarked(bytes, encoding), 0];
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

/** Stands for invalid bytes where U+FFFD would not do, since valid text may hold that too. */
const FAULT = '\udfff';

/** Finds a `FAULT`, but not the second half of a pair. */
export const FAULTS = /\udfff/u;

const markFaults = (text: string): string => text.replaceAll('\ufffd', FAULT);

/** Decodes whole characters, with `FAULT` for invalid bytes. */
function decodeMarked(bytes: Uint8Array, encoding: string): string {
  const width = unitWidth(encoding);
  const inOrder = encoding.endsWith('le')
    ? [0xfd, 0xff, 0, 0].slice(0, width)
    : [0, 0, 0xff, 0xfd].slice(-width);
  const genuine = width === 1 ? [0xef, 0xbf, 0xbd] : inOrder;
  const lenient = unicodeCodec(encoding, 'replace');
  let text = '';
  let from = 0;
  for (let at = 0; at < bytes.length; at += width) {
    if (!genuine.every((byte, index) => bytes[at + index] === byte)) continue;
    text += `${markFaults(lenient(bytes.subarray(from, at), true)[0])}\ufffd`;
    from = at + genuine.length;
  }
  return text + markFaults(lenient(bytes.subarray(from), true)[0]);
}

/** A codec for one input. */
export function createCodec(encoding: string, onInvalid: OnInvalid, utf8?: Shortcut): Codec {
  if (encoding.startsWith('utf-')) {
    return unicodeCodec(encoding, onInvalid, encoding === 'utf-8' ? utf8 : undefined);
  }
  const codec = legacyCodec(encoding);
  if (onInvalid !== 'mark') return codec;
  return (bytes, isLast) => {
    const [text, validLength] = codec(bytes, isLast);
    return [validLength < 0 ? text : markFaults(text), validLength];
  };
}
