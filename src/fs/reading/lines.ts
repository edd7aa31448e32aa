import { isatty, ReadStream } from 'node:tty';
import type {
  AsyncLazyIterator,
  AsyncSource,
  LazyIterator,
  SyncSource,
} from '../../engine/types.ts';
import { badArgument, checkOptions } from '../../errors/checks.ts';
import { Decoder } from '../../text/decoder.ts';
import { SAMPLE_SIZE, unitWidth } from '../../text/detect-encoding.ts';
import { type DecodeLinesOptions, LineCursor } from '../../text/line-cursor.ts';
import { lazyLines } from '../../text/line-iterator.ts';
import { type Flow, FlowCursor } from '../flow.ts';
import { gather, prepend, slice } from './byte-flows.ts';
import {
  type ByteInput,
  type ByteRange,
  type ByteSource,
  checkRange,
  type FileInput,
} from './byte-source.ts';
import { gunzipIfZipped, isGzip } from './gunzip.ts';
import { nativeUtf8 } from './native-utf8.ts';
import { byteSource } from './open-input.ts';

/**
 * Options of `lines`. `start` and `end` choose the bytes to read, and `splitLines` gives ones that
 * cut no line. In gzip they count the bytes after unzipping.
 */
export interface LinesOptions extends DecodeLinesOptions, Partial<ByteRange> {}

/** Lets `decoder` begin at `start`, although only the input's `head` shows the encoding. */
export function resumeAt(start: number, head: Uint8Array, decoder: Decoder, place: string): void {
  const encoding = decoder.inspect(head);
  const width = unitWidth(encoding);
  if (start % width === 0) return;
  throw badArgument(place, 'start', `a multiple of ${width} in ${encoding}`, start, RangeError);
}

/** Line numbers count from where the reading began, so messages say where that was. */
export const placeFrom = (place: string, start = 0): string =>
  start > 0 ? `${place} (from byte ${start})` : place;

function* textBytes(source: ByteSource, decoder: Decoder, range: Partial<ByteRange>): Flow {
  const { start = 0, end = Infinity } = range;
  const isPart = range.start !== undefined || range.end !== undefined;
  if (isPart && (yield* source.size()) !== undefined) {
    const head = yield* gather(source.read(0, SAMPLE_SIZE), SAMPLE_SIZE);
    if (!isGzip(head)) {
      if (start > 0) resumeAt(start, head, decoder, source.place);
      return yield* source.read(start, end);
    }
  }
  const flow = gunzipIfZipped(source.read(isPart ? 0 : undefined), source.isAsync, source.place);
  try {
    const head = yield* gather(flow, start > 0 ? SAMPLE_SIZE : 0);
    if (start > 0) resumeAt(start, head, decoder, source.place);
    yield* slice(prepend(head, flow), start, end);
  } finally {
    flow.return();
  }
}

export function openLines(
  name: string,
  input: unknown,
  options: LinesOptions,
  isAsync = true,
): LineCursor {
  checkOptions(name, options);
  checkRange(name, options);
  const decoder = new Decoder(name, options, nativeUtf8);
  const source = byteSource(name, input, isAsync);
  source.reusesBlocks = true;
  // Detection would hold back a lone Enter, which could be half of a UTF-16 line end.
  if (typeof input === 'number' ? isatty(input) : input instanceof ReadStream) {
    decoder.encoding ??= 'utf-8';
  }
  const { start, end } = options;
  const bytes = new FlowCursor(source, textBytes(source, decoder, { start, end }));
  return new LineCursor(name, bytes, decoder, options, placeFrom(source.place, start));
}

/**
 * Yields the lines of a file or a stream. LF, CRLF and CR each end a line. Gzip is detected, and so
 * are UTF-8, UTF-16 and UTF-32, with or without a byte-order mark. A path is opened by the first
 * read, and closed however the reading ends.
 *
 * Memory: two blocks and one line. A line that is kept holds at most 512 characters besides.
 *
 * @throws TypeError at invalid bytes, and RangeError at a line past `maxLineLength`. Both name the
 * file and the `line`. Truncated gzip is an error too.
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
export function lines(input: ByteInput, options: LinesOptions = {}): AsyncLazyIterator<string> {
  const cursor = openLines('lines', input, options);
  return lazyLines<AsyncSource>('lines', cursor, options.signal);
}

/**
 * `lines` without waiting, for a file.
 *
 * Memory: one block and one line, for gzip too.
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
  const cursor = openLines('linesSync', input, options, false);
  return lazyLines<SyncSource>('linesSync', cursor, options.signal);
}
