import { constants } from 'node:buffer';
import { SAMPLE_SIZE } from '../../text/detect-encoding.ts';
import { gather, prepend } from '../byte-flows.ts';
import type { Flow } from '../flow.ts';
import { Step, type Steps } from '../steps.ts';
import { isSupported, unsupported } from './codecs.ts';
import {
  type Compression,
  type Format,
  formatOfName,
  mayBecomeSignature,
  storedFormat,
} from './formats.ts';
import { Members, ZstdFrames } from './members.ts';
import { WindowTooLarge } from './zstd-window.ts';

/** What `stored` decompresses to. A block lasts until the next is read. */
export function* decompress(stored: Flow, format: Format, place: string, windowLog?: number): Flow {
  if (!isSupported(format)) throw unsupported(place, format, 'read', 'unpack it first');
  const members = format === 'zstd' ? new ZstdFrames(windowLog) : new Members(format);
  function* explained(work: () => Iterable<Uint8Array | Step>): Flow {
    try {
      yield* work();
    } catch (error) {
      if (error instanceof WindowTooLarge)
        throw Object.assign(new RangeError(`${place}: ${error.message}`), { path: place });
      const failure = error as NodeJS.ErrnoException;
      failure.message = `${place}: the ${format} data is truncated or damaged (${failure.message})`;
      throw Object.assign(failure, { code: failure.code ?? 'Z_DATA_ERROR', path: place });
    }
  }
  try {
    for (const block of stored) {
      if (block instanceof Step) yield block;
      else yield* explained(() => members.add(block));
    }
    yield* explained(() => members.end());
  } finally {
    members.close();
  }
}

/** The flow's bytes, decompressed if they are in a format that `storedFormat` knows. */
export function* decompressIfNeeded(stored: Flow, place: string, windowLog?: number): Flow {
  const named = formatOfName(place);
  let head = yield* gather(stored, named && named !== 'gzip' ? SAMPLE_SIZE : 1);
  // A live stream may send one short line and then wait, so no more is read than it takes to tell.
  for (let known = 0; head.length > known && mayBecomeSignature(head);) {
    known = head.length;
    head = yield* gather(prepend(head, stored), known + 1);
  }
  const format = storedFormat(head, place);
  const flow = prepend(head, stored);
  yield* format ? decompress(flow, format, place, windowLog) : flow;
}

/** A whole file's content, and the format that it was stored in. */
export function* decompressWhole(
  stored: Uint8Array,
  path: string,
  windowLog?: number,
): Steps<{ bytes: Uint8Array; compression: Compression | undefined }> {
  const format = storedFormat(stored, path);
  if (!format) return { bytes: stored, compression: undefined };
  function* once(): Flow {
    yield stored;
  }
  // Past this there could be no string, so a small file cannot be made to fill the memory.
  const limit = constants.MAX_STRING_LENGTH * 4;
  const flow = decompress(once(), format, path, windowLog);
  const bytes = yield* gather(flow, limit);
  flow.return();
  if (bytes.length < limit) return { bytes, compression: format as Compression };
  throw new RangeError(`${path}: the content is too long for one string; read it with lines`);
}
