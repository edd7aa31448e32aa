import { resolve } from 'node:path';
import { open } from '../engine/open.ts';
import type { AsyncLazyIterator } from '../engine/types.ts';
import { checkInteger, checkOptions } from '../errors/checks.ts';
import { type FilePath, toPath } from '../fs/file-path.ts';
import type { ByteRange } from '../fs/reading/byte-source.ts';
import { splitLines } from '../fs/reading/split-lines.ts';
import { encodingName } from '../text/codecs.ts';
import { runInWorkers, workerCount, type WorkerOptions } from './map-in-workers.ts';

/** Some whole lines of a file, which `lines(part.path, part)` reads. */
export interface FilePart extends ByteRange {
  /** The file's absolute path. */
  path: string;
  /** The `encoding` option, if it was given. */
  encoding?: string;
}

/** Options of `mapFileParts`. */
export interface MapFilePartsOptions extends WorkerOptions {
  /** How many parts to make: by default, one for each worker. More even out uneven work. */
  parts?: number | undefined;
  /** The file's encoding, if it is not one that `lines` detects. */
  encoding?: string | undefined;
}

/**
 * Divides a file with `splitLines`, calls a module's default export, `fn(part, { index, data })`,
 * on each `FilePart` in a worker thread, and yields the results. Each thread reads its own part, so
 * no line is copied between threads. In all else it is like `mapInWorkers`.
 *
 * Memory: a few results for each thread.
 *
 * @throws Error for gzip and for anything but a regular file; else as `mapInWorkers` does.
 *
 * @tasks process a file in parallel
 *
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 * import { toArray } from 'iterloom';
 * import { mapFileParts } from 'iterloom/parallel';
 *
 * writeFileSync('big.txt', 'one\ntwo\nthree\n');
 * writeFileSync('size.mjs', 'export default ({ start, end }) => end - start;');
 * await toArray(mapFileParts<number>('big.txt', 'size.mjs', { workers: 2 })); // => [8, 6]
 * ```
 */
export function mapFileParts<R = unknown>(
  path: FilePath,
  moduleUrl: string | URL,
  options: MapFilePartsOptions = {},
): AsyncLazyIterator<R> {
  const name = 'mapFileParts';
  const file = resolve(toPath(name, path));
  checkOptions(name, options);
  const workers = workerCount(name, options);
  const { parts = workers, encoding, signal } = options;
  checkInteger(name, 'parts', parts, 1);
  const decoding = encoding === undefined ? {} : { encoding: encodingName(name, encoding) };
  async function* divide(): AsyncGenerator<FilePart> {
    for (const range of await splitLines(file, parts, { ...decoding, signal })) {
      yield { path: file, ...range, ...decoding };
    }
  }
  return runInWorkers(name, open(name, divide()), moduleUrl, { ...options, batchSize: 1 });
}
