import { compressionByName, type Compressor, compressor } from '../compression/compressor.ts';
import { hasCode } from '../file-errors.ts';
import { orUndo, type Steps } from '../steps.ts';
import type { Feed } from './feed.ts';
import type { WriteRequest } from './options.ts';
import type { Destination, Outlet } from './outlets.ts';

/** How the system says that the reader of a pipe or a socket has left. */
const READER_GONE = ['EPIPE', 'ECONNRESET', 'ERR_STREAM_DESTROYED'];

function* pour(request: WriteRequest, feed: Feed, write: Outlet['write']): Steps {
  const { name, path, encoder, allowEmpty = true } = request;
  let packer: Compressor | false | undefined;
  function* flush(isLast: boolean): Steps {
    const batch = encoder.take(isLast);
    if (batch.length === 0 && !isLast) return;
    if (packer === undefined) {
      const { compression = compressionByName(path, batch, encoder.isText) } = request;
      packer = compression !== undefined && compression !== 'none' && compressor(compression);
    }
    const bytes = packer ? yield* packer.compress(batch, isLast) : batch;
    if (bytes.length > 0) yield* write(bytes);
  }
  try {
    for (let isLast = false; !isLast;) {
      isLast = yield* orUndo(feed.fill(encoder, true), () => flush(false));
      yield* flush(isLast);
    }
  } finally {
    if (packer) packer.close?.();
  }
  if (!allowEmpty && encoder.total === 0) {
    throw new RangeError(`${name}: the content is empty, and allowEmpty is false`);
  }
}

/**
 * Writes the content as it comes, and leaves the output open. It gives false if the reader of the
 * standard output has left. `feedWith` gets a signal that also ends the wait for a quiet source then.
 */
export function writeThrough(
  request: WriteRequest,
  destination: Destination,
  feedWith: (signal: AbortSignal) => Feed,
): Steps<boolean> {
  const { signal } = request;
  const stop = new AbortController();
  const feed = feedWith(stop.signal);
  const forward = (): void => stop.abort(signal?.reason);
  let isOutputAtFault = false;

  function* work(): Steps<boolean> {
    signal?.throwIfAborted();
    const outlet = destination.open(stop);
    signal?.addEventListener('abort', forward);
    function* write(bytes: Uint8Array): Steps {
      isOutputAtFault = true;
      yield* outlet.write(bytes);
      isOutputAtFault = false;
    }
    try {
      yield* pour(request, feed, write);
      if (outlet.flush) yield* outlet.flush();
      return true;
    } finally {
      signal?.removeEventListener('abort', forward);
      yield* outlet.release?.() ?? [];
    }
  }
  function* quietly(steps: Steps<boolean>): Steps<boolean> {
    try {
      return yield* steps;
    } catch (error) {
      const isOfOutput = isOutputAtFault || error === stop.signal.reason;
      if (destination.isStdout && isOfOutput && hasCode(error, READER_GONE)) return false;
      throw error;
    }
  }
  return quietly(feed.during(work()));
}
