import zlib from 'node:zlib';
import { detectEncoding, findBom, isControl, SAMPLE_SIZE } from '../../text/detect-encoding.ts';
import { asBuffer } from '../byte-flows.ts';
import { hasCode } from '../file-errors.ts';

/** The formats that can be read and written. */
export type Compression = 'gzip' | 'brotli' | 'zstd';

/** Also the formats that are only recognised, so that an error can name them. */
export type Format = Compression | 'bzip2' | 'xz' | 'zip';

const BY_EXTENSION: readonly [RegExp, Format][] = [
  [/\.gz$/i, 'gzip'],
  [/\.br$/i, 'brotli'],
  [/\.zst$/i, 'zstd'],
  [/\.bz2$/i, 'bzip2'],
  [/\.xz$/i, 'xz'],
  [/\.zip$/i, 'zip'],
];

/** The first bytes of each format in hex, where a dot is any digit. Brotli has none. */
const SIGNATURES: readonly [string, Format][] = [
  ['1f8b', 'gzip'],
  ['28b52ffd', 'zstd'],
  ['5.2a4d18', 'zstd'],
  ['425a683.314159265359', 'bzip2'],
  ['425a683.177245385090', 'bzip2'],
  ['fd377a585a00', 'xz'],
  ['504b0304', 'zip'],
  ['504b0506', 'zip'],
];

const LONGEST_SIGNATURE = 10;

/** The signatures that agree with `head` as far as it goes. */
function candidates(head: Uint8Array): [string, Format][] {
  const digits = Array.from(asBuffer(head).toString('hex', 0, LONGEST_SIGNATURE));
  return SIGNATURES.filter(([signature]) =>
    digits.every((digit, at) => at >= signature.length || [digit, '.'].includes(signature[at])),
  );
}

/** Whether more bytes could make `head` into a signature. */
export const mayBecomeSignature = (head: Uint8Array): boolean =>
  candidates(head).some(([signature]) => signature.length > head.length * 2);

export const formatOfContent = (head: Uint8Array): Format | undefined =>
  candidates(head).find(([signature]) => signature.length <= head.length * 2)?.[1];

export const formatOfName = (path: string): Format | undefined =>
  BY_EXTENSION.find(([extension]) => extension.test(path))?.[1];

export function looksLikeText(head: Uint8Array): boolean {
  const sample = head.subarray(0, SAMPLE_SIZE);
  return !!findBom(sample) || !sample.some(isControl) || detectEncoding(sample) !== 'utf-8';
}

function decodesAsBrotli(bytes: Uint8Array, isWhole: boolean): boolean {
  const { BROTLI_OPERATION_FINISH, BROTLI_OPERATION_FLUSH } = zlib.constants;
  const finishFlush = isWhole ? BROTLI_OPERATION_FINISH : BROTLI_OPERATION_FLUSH;
  try {
    zlib.brotliDecompressSync(bytes, { finishFlush, maxOutputLength: 2 ** 20 });
    return true;
  } catch (error) {
    return hasCode(error, ['ERR_BUFFER_TOO_LARGE']);
  }
}

/** Whether data starts as Brotli does, going by its first `SAMPLE_SIZE` bytes or all of it. */
export function isBrotli(head: Uint8Array): boolean {
  const sample = head.subarray(0, SAMPLE_SIZE);
  if (sample.length === 0 || !decodesAsBrotli(sample, false)) return false;
  if (!decodesAsBrotli(sample, true)) return !looksLikeText(sample);
  // Some single letters are a whole empty stream, and the decoder ignores what follows them.
  return !decodesAsBrotli(sample.subarray(0, -1), true) || !looksLikeText(sample);
}

/**
 * The format of stored data, or undefined if it is not compressed. The name counts only where the
 * content has no signature and is not text: `example.com.br` is seldom Brotli.
 */
export function storedFormat(head: Uint8Array, path: string): Format | undefined {
  const signed = formatOfContent(head);
  const named = formatOfName(path);
  if (signed || !named || head.length === 0) return signed;
  if (named === 'brotli' && isBrotli(head)) return named;
  return named === 'gzip' || looksLikeText(head) ? undefined : named;
}
