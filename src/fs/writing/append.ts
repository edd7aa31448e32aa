import { dirname } from 'node:path';
import { DONE } from '../../engine/signals.ts';
import type { TextFormat } from '../../formats/text-format.ts';
import { concatBytes, encodingName } from '../../text/codecs.ts';
import { findBom, startsValid } from '../../text/detect-encoding.ts';
import { encodeText } from '../../text/encode-text.ts';
import { Encoder } from '../../text/encoder.ts';
import { compressWhole } from '../compression/compressor.ts';
import { formatOfName } from '../compression/formats.ts';
import { syncDirectory, thenClose, withFile, writeAll } from '../descriptors.ts';
import { about, attempt, awaiting, awaitSteps, call, type Steps, succeeds } from '../steps.ts';
import type { Feed } from './feed.ts';
import { appendable, type Ending, readEnding } from './file-ending.ts';
import type { WriteRequest } from './options.ts';
import { inTurn } from './write-order.ts';

/** How a format of lines starts a file, and how it continues one. */
export interface LineFormat {
  /** The format of a whole output with these line ends. */
  withLineEnd(eol: string): TextFormat;
  /** What a format with a header needs besides. */
  table?: {
    /** The text above the first row, which is `undefined` if there are no rows. */
    heading(firstRow: unknown, eol: string): string;
    /** The format of rows that follow those in the file. */
    continuing(file: { path: string; encoding: string; eol: string }): Promise<TextFormat>;
    /** Whether the error means that the rows do not belong in this file, so that none is added. */
    isMismatch(error: unknown): boolean;
  };
}

/** What the options decide for a file that has no text yet, and what the file decides otherwise. */
function settle(ending: Ending, request: WriteRequest, eol: string): Ending {
  const { name, path, compression } = request;
  const isMarked = ending.encoding !== 'utf-8' || findBom(ending.head) !== undefined;
  const encoding = isMarked ? ending.encoding : encodingName(name, request.encoding ?? 'utf-8');
  if (!ending.isBlank) {
    const mayBeCodePage = !isMarked && !request.encoding && !startsValid(ending.head, 'utf-8');
    // JSON is always Unicode, so there the fault is a line that a crash has cut short.
    if (!mayBeCodePage || name.endsWith('Ndjson')) return { ...ending, encoding };
    throw new TypeError(
      `${name}: ${path} is not valid utf-8; set the encoding option (such as 'windows-1252')`,
    );
  }
  if (!ending.isNew || compression === undefined) return { ...ending, encoding, eol };
  return {
    ...ending,
    encoding,
    eol,
    compression: compression === 'none' ? undefined : appendable(compression, path),
  };
}

/** Each batch is a member of its own, so that a compressed file is whole after every write. */
function* stored(batch: Uint8Array, { compression }: Ending): Steps<Uint8Array> {
  return compression ? yield* compressWhole(batch, compression) : batch;
}

/**
 * Gives an empty file its byte-order mark and header. They are written at the start and not appended,
 * so that processes which all find the file empty leave one copy.
 */
function* begin(fd: number, request: WriteRequest, ending: Ending, heading: string): Steps {
  const { name, path, bom } = request;
  const text = encodeText(heading, { name, encoding: ending.encoding, bom: bom && ending.isNew });
  if (text.length === 0) return;
  const bytes = yield* stored(text, ending);
  if (!ending.isNew) return yield* writeAll(fd, bytes);
  yield* withFile(path, 'r+', function* (start) {
    if ((yield* call('fstat', start)).size === 0) yield* writeAll(start, bytes, 0);
  });
}

/** Adds whole lines to the end of a file, in its encoding and with its line ends. */
export async function appendLines(
  request: WriteRequest,
  feed: Feed,
  format: LineFormat,
  eol: string,
): Promise<void> {
  const { name, path, mode, fsync = true } = request;
  const { table } = format;

  function* pour(fd: number, ending: Ending): Steps {
    const encoder = new Encoder(name, { encoding: ending.encoding });
    let { repair } = ending;
    function* flush(): Steps {
      const lines = encoder.take(true);
      if (lines.length === 0) return;
      const batch = concatBytes(repair, lines);
      repair = new Uint8Array();
      yield* about(path, writeAll(fd, yield* stored(batch, ending)));
    }
    for (let isOver = false; !isOver;) {
      try {
        isOver = yield* feed.fill(encoder, true);
      } catch (error) {
        if (!table?.isMismatch(error)) yield* attempt(flush());
        throw error;
      }
      yield* flush();
    }
  }
  function* append(fd: number, target: string): Steps {
    const first = table && (yield* feed.peek());
    const ending = settle(yield* about(path, readEnding(fd, path)), request, eol);
    if (ending.isBlank) {
      const heading = table?.heading(first === DONE ? undefined : first, eol) ?? '';
      yield* about(path, begin(fd, request, ending, heading));
    }
    feed.format = table
      ? yield* awaiting(() => table.continuing({ ...ending, path }))
      : format.withLineEnd(ending.eol);
    yield* pour(fd, ending);
    if (fsync) yield* about(path, attempt(call('fsync', fd), ['EINVAL']));
    if (fsync && ending.isNew) yield* syncDirectory(dirname(target));
  }
  function* work(target: string): Steps {
    // Opening would leave an empty file behind.
    const isAbsent = !(yield* succeeds(call('lstat', target), ['ENOENT']));
    if (isAbsent && !request.compression) appendable(formatOfName(path), path);
    const fd = yield* call('open', path, 'a+', mode);
    yield* thenClose(fd, append(fd, target));
  }
  await awaitSteps(feed.during(inTurn(request, work)));
}
