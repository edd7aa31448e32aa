import { readFile } from 'node:fs/promises';
import type { DefaultOptions } from '../../engine/types.ts';
import { checkOptions } from '../../errors/checks.ts';
import { isMissing, naming } from '../file-errors.ts';
import { type FilePath, toPath } from '../file-path.ts';

/** Options of `readBytes`. `default` is the result if the file does not exist. */
export interface ReadBytesOptions<D = never> extends DefaultOptions<D> {
  /** Cancels the read. */
  signal?: AbortSignal | undefined;
}

/** Only a missing file has a default: one that cannot be read is still an error. */
export function defaultOrThrow<D>(error: unknown, path: string, options: ReadBytesOptions<D>): D {
  options.signal?.throwIfAborted();
  if ('default' in options && isMissing(error)) return options.default as D;
  throw naming(error, path);
}

/**
 * Reads a whole file's bytes, exactly as they are stored.
 *
 * Memory: the whole file.
 *
 * @tasks read a file into a buffer
 *
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 * import { readBytes } from 'iterloom/fs';
 *
 * writeFileSync('data.bin', 'hi');
 * [...(await readBytes('data.bin'))]; // => [104, 105]
 * await readBytes('missing.bin', { default: undefined }); // => undefined
 * ```
 */
export async function readBytes<D = never>(
  path: FilePath,
  options: ReadBytesOptions<D> = {},
): Promise<Buffer | D> {
  checkOptions('readBytes', options);
  const name = toPath('readBytes', path);
  try {
    return await readFile(name, { signal: options.signal });
  } catch (error) {
    return defaultOrThrow(error, name, options);
  }
}
