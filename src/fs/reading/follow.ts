import { lazy } from '../../engine/iterators.ts';
import type { AsyncLazyIterator, AsyncSource } from '../../engine/types.ts';
import { Decoder } from '../../text/decoder.ts';
import { codeUnits, findBom, isBreak, SAMPLE_SIZE, unitWidth } from '../../text/detect-encoding.ts';
import { type DecodeLinesOptions, LineCursor } from '../../text/line-cursor.ts';
import { markAsLines } from '../../text/line-sources.ts';
import { gather, leadingZeros, prepend } from '../byte-flows.ts';
import type { FilePath } from '../file-path.ts';
import { type Flow, FlowCursor } from '../flow.ts';
import type { Steps } from '../steps.ts';
import { type FollowBytesOptions, followPath } from './follow-path.ts';
import type { FollowedFile } from './followed-file.ts';
import { skipInnerHoles, skipLeadingHole } from './holes.ts';
import { placeFrom, resumeAt } from './open-text.ts';

/** Options of `follow`. */
export interface FollowOptions extends DecodeLinesOptions, FollowBytesOptions {
  /**
   * The byte to begin at: 0 by default. `'end'` gives only the lines that are finished after the
   * call, and so all of a line that is half written.
   */
  start?: number | 'end' | undefined;
}

const SEARCH_SIZE = 2 ** 14;

/** The start of the line that is unfinished at `end`, and whether a CR comes just before that. */
function* findLineStart(
  file: FollowedFile,
  end: number,
  options: FollowOptions,
): Steps<{ start: number; followsCr: boolean }> {
  const encoding = new Decoder('follow', options).inspect(yield* file.readAt(0, SAMPLE_SIZE));
  const width = unitWidth(encoding);
  const endsLine = options.newline === 'lf' ? (unit: number) => unit === 10 : isBreak;
  for (let to = end - (end % width); to > 0; to -= SEARCH_SIZE) {
    const from = Math.max(to - SEARCH_SIZE, 0);
    const bytes = yield* file.readAt(from, to - from);
    // A hole may be gigabytes long, and no line began before it.
    if (from > 0 && leadingZeros(bytes) === bytes.length) return { start: to, followsCr: false };
    const units = width > 1 ? codeUnits(bytes, encoding) : Array.from(bytes);
    const last = units.findLastIndex(endsLine);
    if (last >= 0) return { start: from + (last + 1) * width, followsCr: units[last] === 13 };
  }
  return { start: 0, followsCr: false };
}

function* textOf(file: FollowedFile, decoder: Decoder, options: FollowOptions): Flow {
  if (!(yield* file.open())) return;
  const { start, followsCr } = file.startsAtEnd
    ? yield* findLineStart(file, file.start, options)
    : { start: file.start, followsCr: false };
  let flow = file.read(start);
  let head: Uint8Array;
  if (start === 0) {
    flow = skipLeadingHole(flow, decoder);
    head = yield* gather(flow, 1);
    // More may be long in coming, so a first line is all that detection gets.
    if (!findBom(head) && head.some(isBreak)) decoder.inspect(head);
  } else {
    resumeAt(start, yield* file.readAt(0, SAMPLE_SIZE), decoder, file.path);
    const encoding = decoder.encoding as string;
    const width = unitWidth(encoding);
    head = yield* gather(flow, width);
    const first = width > 1 ? codeUnits(head.subarray(0, width), encoding)[0] : head[0];
    if (followsCr && first === 10) head = head.subarray(width);
  }
  yield* skipInnerHoles(prepend(head, flow), decoder);
}

/**
 * Yields a file's lines and then each line that is added, as `tail -F` does, until it is stopped.
 * It waits for the file to exist and for each line to be complete. When the file is truncated or
 * rotated, it finishes the old content and goes on from the start of the new. The NULs that a
 * truncation can leave before a line are skipped.
 *
 * Memory: one block and one line.
 *
 * @throws As `lines` does.
 *
 * @tasks tail -f, watch a log file, follow a growing file
 *
 * @example
 * ```ts
 * import { appendFileSync } from 'node:fs';
 * import { find } from 'iterloom';
 * import { follow } from 'iterloom/fs';
 *
 * setTimeout(() => appendFileSync('server.log', 'starting\nready on 8080\n'), 10);
 * await find(follow('server.log'), (line) => line.startsWith('ready')); // => 'ready on 8080'
 * ```
 */
export function follow(path: FilePath, options: FollowOptions = {}): AsyncLazyIterator<string> {
  const name = 'follow';
  const settings = { ...options };
  // Each life of the file has its own encoding and line numbers.
  const cursor = followPath(name, path, options, (file) => {
    const decoder = new Decoder(name, settings);
    const bytes = new FlowCursor(file, textOf(file, decoder, settings));
    const place = file.startsAtEnd
      ? `${file.path} (from its end)`
      : placeFrom(file.path, file.start);
    return new LineCursor(name, bytes, decoder, settings, place);
  });
  return lazy<AsyncSource, string>(markAsLines(cursor, options.keepEnds));
}
