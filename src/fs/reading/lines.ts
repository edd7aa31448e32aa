import type {
  AsyncLazyIterator,
  AsyncSource,
  LazyIterator,
  SyncSource,
} from '../../engine/types.ts';
import { checkOptions } from '../../errors/checks.ts';
import { type DecodeLinesOptions, LineCursor } from '../../text/line-cursor.ts';
import { lazyLines } from '../../text/line-iterator.ts';
import type { DecompressOptions } from '../compression/zstd-window.ts';
import type { ReaderInput, ByteRange, FileInput } from './byte-source.ts';
import { openText } from './open-text.ts';

/**
 * Options of `lines`. `start` and `end` choose the bytes to read, and `splitLines` gives ones that
 * cut no line. In a compressed file they count the bytes after decompression.
 */
export interface LinesOptions extends DecodeLinesOptions, DecompressOptions, Partial<ByteRange> {}

function openLines(
  name: string,
  input: unknown,
  options: LinesOptions,
  isAsync = true,
): LineCursor {
  const { bytes, decoder, place } = openText(name, input, options, isAsync);
  return new LineCursor(name, bytes, decoder, options, place);
}

/**
 * Yields the lines of a file or a stream. LF, CRLF and CR each end a line. Gzip, zstd and Brotli
 * (`.br`) are decompressed. UTF-8, UTF-16 and UTF-32 are detected, with or without a byte-order
 * mark. A path is opened by the first read, and closed however the reading ends.
 *
 * Memory: two blocks and one line. A line that is kept holds at most 512 characters besides.
 *
 * @throws TypeError at invalid bytes, and RangeError at a line past `maxLineLength`. Both name the
 * file and the `line`. Compressed data that is cut short is an error too.
 *
 * @tasks read a file line by line, read a large text file, read a gzipped log, unzip a text file
 *
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 * import { seq } from 'iterloom';
 * import { lines } from 'iterloom/fs';
 *
 * writeFileSync('prices.txt', '3\r\n\r\n 4\r\n');
 * await seq(lines('prices.txt', { trim: true, skipEmpty: true })).map(Number).sum(); // => 7
 * ```
 */
export function lines(input: ReaderInput, options: LinesOptions = {}): AsyncLazyIterator<string> {
  checkOptions('lines', options);
  const cursor = openLines('lines', input, options);
  return lazyLines<AsyncSource>('lines', cursor, options);
}

/**
 * `lines` without waiting, for a file.
 *
 * Memory: one block and one line, for compressed files too.
 *
 * @throws As `lines` does.
 *
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 * import { gzipSync } from 'node:zlib';
 * import { linesSync } from 'iterloom/fs';
 *
 * writeFileSync('log.gz', gzipSync('up\ndown'));
 * [...linesSync('log.gz', { keepEnds: true })]; // => ['up\n', 'down']
 * ```
 */
export function linesSync(input: FileInput, options: LinesOptions = {}): LazyIterator<string> {
  checkOptions('linesSync', options);
  const cursor = openLines('linesSync', input, options, false);
  return lazyLines<SyncSource>('linesSync', cursor, options);
}
