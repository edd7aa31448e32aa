/** How many bytes detection looks at. */
export const SAMPLE_SIZE = 4096;

/** UTF-32 comes first, because its little-endian mark begins with UTF-16's. */
const BOMS: [encoding: string, bytes: number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
  ['utf-8', [0xef, 0xbb, 0xbf]],
];

/** The encoding that the byte-order mark names and the mark's length, if there is one. */
export function findBom(bytes: Uint8Array): [encoding: string, length: number] | undefined {
  const found = BOMS.find(([, bom]) => bom.every((byte, index) => byte === bytes[index]));
  return found && [found[0], found[1].length];
}

/** Whether more bytes could make these into a byte-order mark, or into a longer one. */
export function mayBecomeBom(bytes: Uint8Array): boolean {
  return BOMS.some(([, bom]) => bytes.length < bom.length && bytes.every((b, i) => b === bom[i]));
}

export const isBreak = (code: number): boolean => code === 10 || code === 13;

/** A control character other than white space and the escape that starts a colour. */
export const isControl = (code: number): boolean =>
  code < 32 && code !== 27 && (code < 9 || code > 13);

/** Whether `bytes` are valid in an encoding, but for a last character that is cut short. */
export function startsValid(bytes: Uint8Array, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true });
    return true;
  } catch {
    return false;
  }
}

/** The whole code units of UTF-16 or UTF-32 bytes. */
export function codeUnits(bytes: Uint8Array, encoding: string): number[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const width = unitWidth(encoding);
  const isLittle = encoding.endsWith('le');
  const units: number[] = [];
  for (let at = 0; at + width <= bytes.length; at += width) {
    units.push(width === 2 ? view.getUint16(at, isLittle) : view.getUint32(at, isLittle));
  }
  return units;
}

/** The number of bytes in an encoding's code unit. */
export const unitWidth = (encoding: string): number =>
  encoding.startsWith('utf-16') ? 2 : encoding.startsWith('utf-32') ? 4 : 1;

/**
 * What text seldom holds, and other bytes read as UTF-16 often do: controls, lone surrogates,
 * private and rare blocks, white space in the wrong byte order, and a letter beside a space.
 */
const UNLIKELY =
  /[^\ufe00-\uffef\t-\r -\u30ff\u4e00-\u9fff\uac00-\ud7a3\u{10000}-\u{2ffff}]|\u0900|\u0a00|\u0d00|[\u2000\u2061-\u207a]/gu;

/** How much `sample` looks like UTF-16 in one byte order: 0 if it does not. */
function scoreUtf16(sample: Uint8Array, encoding: string, isUtf8: boolean): number {
  const units = codeUnits(sample, encoding);
  const count = (test: (unit: number) => boolean): number => units.filter(test).length;
  const text = new TextDecoder(encoding).decode(sample, { stream: true });
  const unlikely =
    (text.match(UNLIKELY)?.length ?? 0) -
    count((unit) => unit === 27) +
    count(isControl) +
    count((unit) => unit > 0x6100 && unit < 0x7b00 && (unit & 0xff) === 32);
  const ascii = count((unit) => unit < 0x7f && !isControl(unit));
  // The alphabets lie below U+2000, where the high byte is one that 8-bit text does not repeat.
  const alphabetic = count((unit) => unit < 0x2000);
  const breaks = count(isBreak);
  // Line ends that are single bytes speak for UTF-8, but two common characters hold such a byte.
  const hasNarrowBreaks =
    isUtf8 &&
    sample.filter(isBreak).length > count((unit) => /[\n\r上不]/.test(String.fromCharCode(unit)));
  // Most 8-bit text reads as Chinese, so Chinese needs line ends, or length and control bytes.
  const hasEvidence =
    alphabetic * 2 > units.length
      ? ascii > 0 || !hasNarrowBreaks
      : breaks > 0
        ? !hasNarrowBreaks
        : !isUtf8 && (ascii > 0 || units.length >= 16) && sample.filter(isControl).length > 1;
  const isText = hasEvidence && unlikely * 8 <= units.length;
  return isText ? units.length + alphabetic / 4 + ascii - unlikely * 4 : 0;
}

/** Whether the sample is lines of 8-bit text with one NUL, where UTF-16 has one in each line end. */
function hasStrayNul(sample: Uint8Array): boolean {
  const breaks = sample.filter(isBreak).length;
  const hasWideBreak = ['utf-16le', 'utf-16be'].some((wide) =>
    codeUnits(sample, wide).some(isBreak),
  );
  const isLines = breaks > Number(hasWideBreak) && breaks * 3 < sample.length;
  return isLines && sample.filter(isControl).length === 1;
}

/** The Unicode encoding of bytes without a byte-order mark. UTF-8 stands for "none of the others". */
export function detectEncoding(bytes: Uint8Array): string {
  const sample = bytes.subarray(0, SAMPLE_SIZE);
  if (!sample.some(isControl)) return 'utf-8';
  for (const encoding of ['utf-32le', 'utf-32be']) {
    const units = codeUnits(sample, encoding);
    const likely = units.filter((unit) => unit < 0x30000 && !isControl(unit));
    if (likely.length > units.length * 0.9) return encoding;
  }
  const isUtf8 = startsValid(sample, 'utf-8');
  if (isUtf8 && hasStrayNul(sample)) return 'utf-8';
  const little = scoreUtf16(sample, 'utf-16le', isUtf8);
  const big = scoreUtf16(sample, 'utf-16be', isUtf8);
  return big > little ? 'utf-16be' : little > 0 ? 'utf-16le' : 'utf-8';
}
