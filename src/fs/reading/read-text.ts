import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { checkOptions } from '../../errors/checks.ts';
import { decodeText } from '../../text/decode-text.ts';
import { type DecodeOptions, Decoder } from '../../text/decoder.ts';
import { decompressWhole } from '../compression/decompress.ts';
import { checkWindowLog, type DecompressOptions } from '../compression/zstd-window.ts';
import { type FilePath, toPath } from '../file-path.ts';
import { awaitSteps, runSteps } from '../steps.ts';
import { defaultOrThrow, type ReadBytesOptions } from './read-bytes.ts';

/** Options of `readText`. `default` is the result if the file does not exist. */
export interface ReadTextOptions<D = never>
  extends DecodeOptions, DecompressOptions, ReadBytesOptions<D> {}

/** Checks the arguments before the file is touched, and gives the path as a string. */
function check(name: string, path: FilePath, options: DecodeOptions & DecompressOptions): string {
  checkOptions(name, options);
  checkWindowLog(name, options);
  new Decoder(name, options);
  return toPath(name, path);
}

/**
 * Reads a whole file as text, which it decompresses and decodes as `lines` does. The byte-order mark is
 * dropped, and line ends stay as they are.
 *
 * Memory: the whole file, as bytes and as text.
 *
 * @throws TypeError for invalid bytes, naming the file and the line.
 *
 * @tasks read a whole file, detect the encoding
 *
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 * import { readText } from 'iterloom/fs';
 *
 * writeFileSync('note.txt', '\ufeffcafé', 'utf16le');
 * await readText('note.txt'); // => 'café'
 * await readText('missing.txt', { default: null }); // => null
 * ```
 */
export async function readText<D = never>(
  path: FilePath,
  options: ReadTextOptions<D> = {},
): Promise<string | D> {
  const name = check('readText', path, options);
  try {
    const stored = await readFile(name, { signal: options.signal });
    const { bytes } = await awaitSteps(decompressWhole(stored, name, options.zstdWindowLog));
    return decodeText(bytes, { ...options, name }).text;
  } catch (error) {
    return defaultOrThrow(error, name, options);
  }
}

/**
 * `readText` without waiting.
 *
 * Memory: the whole file, as bytes and as text.
 *
 * @throws TypeError for invalid bytes, naming the file and the line.
 *
 * @example
 * ```ts
 * import { readTextSync } from 'iterloom/fs';
 *
 * readTextSync('missing.txt', { default: '' }); // => ''
 * ```
 */
export function readTextSync<D = never>(
  path: FilePath,
  options: ReadTextOptions<D> = {},
): string | D {
  const name = check('readTextSync', path, options);
  options.signal?.throwIfAborted();
  try {
    const { bytes } = runSteps(decompressWhole(readFileSync(name), name, options.zstdWindowLog));
    return decodeText(bytes, { ...options, name }).text;
  } catch (error) {
    return defaultOrThrow(error, name, options);
  }
}
