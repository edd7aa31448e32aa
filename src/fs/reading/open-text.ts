import { isatty } from 'node:tty';
import { badArgument } from '../../errors/checks.ts';
import { type DecodeOptions, Decoder } from '../../text/decoder.ts';
import { SAMPLE_SIZE, unitWidth } from '../../text/detect-encoding.ts';
import { byteCounter, checkProgress, type ReadProgressOptions } from '../../text/progress.ts';
import type { TextInput } from '../../text/text-input.ts';
import { gather, prepend, slice } from '../byte-flows.ts';
import { decompressIfNeeded } from '../compression/decompress.ts';
import { storedFormat } from '../compression/formats.ts';
import { checkWindowLog, type DecompressOptions } from '../compression/zstd-window.ts';
import { type Flow, FlowCursor, nextOf } from '../flow.ts';
import { type ByteRange, type ByteSource, checkRange } from './byte-source.ts';
import { skipLeadingHole } from './holes.ts';
import { nativeUtf8 } from './native-utf8.ts';
import { byteSource } from './open-input.ts';

/** Fewer NULs at the start of a finished file may be data, such as empty fields. */
const SHORTEST_HOLE = 16;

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

/** The blocks of a range, which are reported as they are read. */
function* reported(
  source: ByteSource,
  onProgress: ReadProgressOptions['onProgress'],
  start?: number,
  end = Infinity,
): Flow {
  if (!onProgress) return yield* source.read(start, end);
  // The files of /proc have content and a size of 0.
  const size = ((yield* source.size()) ?? source.expectedSize) || undefined;
  const count = byteCounter(onProgress, size && Math.min(size, end) - (start ?? 0));
  const flow = source.read(start, end);
  try {
    for (let block; (block = yield* nextOf(flow));) {
      count(block);
      yield block;
    }
  } finally {
    flow.return();
  }
}

function* textBytes(
  source: ByteSource,
  decoder: Decoder,
  range: Partial<ByteRange> & DecompressOptions & ReadProgressOptions,
): Flow {
  const { start = 0, end = Infinity } = range;
  const withoutHole = (flow: Flow): Flow =>
    start > 0 ? flow : skipLeadingHole(flow, decoder, SHORTEST_HOLE);
  const isPart = range.start !== undefined || range.end !== undefined;
  if (isPart && (yield* source.size()) !== undefined) {
    const head = yield* gather(source.read(0, SAMPLE_SIZE), SAMPLE_SIZE);
    if (!storedFormat(head, source.place)) {
      if (start > 0) resumeAt(start, head, decoder, source.place);
      return yield* withoutHole(reported(source, range.onProgress, start, end));
    }
  }
  const flow = decompressIfNeeded(
    reported(source, range.onProgress, isPart ? 0 : undefined),
    source.place,
    range.zstdWindowLog,
  );
  try {
    const head = yield* gather(flow, start > 0 ? SAMPLE_SIZE : 0);
    if (start > 0) resumeAt(start, head, decoder, source.place);
    yield* withoutHole(slice(prepend(head, flow), start, end));
  } finally {
    flow.return();
  }
}

/** Checks the input and the values of the options. Opens and reads nothing. */
export function openText(
  name: string,
  input: unknown,
  options: DecodeOptions & DecompressOptions & ReadProgressOptions & Partial<ByteRange>,
  isAsync = true,
): TextInput {
  checkRange(name, options);
  checkWindowLog(name, options);
  checkProgress(name, options);
  const decoder = new Decoder(name, options, nativeUtf8);
  const source = byteSource(name, input, isAsync);
  source.reusesBlocks = true;
  // Detection would hold back a lone Enter, which could be half of a UTF-16 line end.
  if (typeof input === 'number' ? isatty(input) : (input as { isTTY?: boolean }).isTTY) {
    decoder.encoding ??= 'utf-8';
  }
  if (source.isLines) decoder.encoding = 'utf-8';
  const { start } = options;
  const bytes = new FlowCursor(source, textBytes(source, decoder, { ...options }));
  return { bytes, decoder, place: placeFrom(source.place, start) };
}
