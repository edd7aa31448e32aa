// Outputs that are written to as the content comes, and that are never replaced.

import { constants } from 'node:fs';
import type { Writable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { blockFor } from '../../engine/timer.ts';
import { unlessAborted } from '../../engine/unless-aborted.ts';
import { checkInteger } from '../../errors/checks.ts';
import { isWebWritable } from '../is-web-writable.ts';
import { isFileHandle } from '../reading/open-input.ts';
import { about, attempt, awaiting, call, step, type Steps } from '../steps.ts';
import { specialFile } from './special-files.ts';

/** One use of an output. */
export interface Outlet {
  /** Ends once the output can take more. */
  write(bytes: Uint8Array): Steps;
  /** Ends once the output has taken everything. */
  flush?(): Steps;
  release?(): Steps | undefined;
}

/** An output that is not a regular file at a path. */
export interface Destination {
  /** Whether it is the standard output, whose reader may leave without that being an error. */
  isStdout: boolean;
  /** `stop` is aborted to end a wait, and by an outlet that finds its output gone. */
  open(stop: AbortController): Outlet;
}

/** How long to wait for a pipe that is full, or that has no reader yet. */
const RETRY_MS = 2;

function* patiently<R>(work: () => Steps<R>, code: string, signal: AbortSignal): Steps<R> {
  for (;;) {
    const result = yield* attempt(work(), [code]);
    if (result !== undefined) return result;
    yield* step(
      () => blockFor(RETRY_MS),
      () => sleep(RETRY_MS),
    );
    signal.throwIfAborted();
  }
}

function* writeFully(fd: number, bytes: Uint8Array, signal: AbortSignal): Steps {
  for (let done = 0; done < bytes.length;) {
    const write = (): Steps<number> => call('write', fd, bytes, done, bytes.length - done, null);
    done += yield* patiently(write, 'EAGAIN', signal);
  }
}

function deviceOutlet(path: string, { signal }: AbortController): Outlet {
  let fd: number | undefined;
  // A blocking call on a pipe could not be aborted, and would hold one of the few threads for files.
  const flags = constants.O_WRONLY | constants.O_APPEND | constants.O_NONBLOCK;
  function* write(bytes: Uint8Array): Steps {
    fd ??= yield* patiently(() => about(path, call('open', path, flags)), 'ENXIO', signal);
    yield* writeFully(fd, bytes, signal);
  }
  return {
    write,
    // A reader of a pipe waits until a writer has come and gone.
    flush: () => write(new Uint8Array()),
    release: () => (fd === undefined ? undefined : call('close', fd)),
  };
}

function webOutlet(stream: WritableStream<Uint8Array>, stop: AbortController): Outlet {
  const writer = stream.getWriter();
  let isReleased = false;
  writer.closed.catch((error: unknown) => isReleased || stop.abort(error));
  return {
    write: (bytes) => awaiting(() => unlessAborted(writer.write(bytes), stop.signal)),
    release() {
      isReleased = true;
      writer.releaseLock();
      return undefined;
    },
  };
}

function nodeOutlet(stream: Writable, stop: AbortController): Outlet {
  const onError = (error: unknown): void => stop.abort(error);
  const onClose = (): void =>
    onError(
      Object.assign(new Error('The stream was closed before all was written'), {
        code: 'ERR_STREAM_PREMATURE_CLOSE',
      }),
    );
  let onDrained: (() => void) | undefined;
  const onDrain = (): void => onDrained?.();
  let lastWrite: Promise<void> | undefined;
  const wait = (event: Promise<void> | undefined): Steps =>
    awaiting(() => unlessAborted(Promise.resolve(event), stop.signal));
  stream.on('error', onError).on('close', onClose).on('drain', onDrain);
  return {
    *write(bytes) {
      let hasRoom = false as boolean;
      lastWrite = new Promise((resolve) => {
        onDrained = resolve;
        hasRoom = stream.write(bytes, (error) => (error ? onError(error) : resolve()));
      });
      if (!hasRoom) yield* wait(lastWrite);
    },
    // Middleware that compresses a response replaces `write` with one that takes no callback.
    flush: () => wait(stream.write.length === 2 ? undefined : lastWrite),
    release() {
      stream.off('close', onClose).off('drain', onDrain);
      // A stream that has failed emits its error after the callback, and unheard that would crash.
      if (!stop.signal.aborted) stream.off('error', onError);
      else setImmediate(() => stream.off('error', onError));
      return undefined;
    },
  };
}

function descriptor(fd: number, isAsync: boolean): Destination {
  // The process's own streams keep the order of what `console.log` has written.
  if (isAsync && (fd === 1 || fd === 2))
    return nodeStream(fd === 1 ? process.stdout : process.stderr);
  return {
    isStdout: fd === 1,
    open: ({ signal }) => ({ write: (bytes) => writeFully(fd, bytes, signal) }),
  };
}

const nodeStream = (stream: Writable): Destination => ({
  isStdout: (stream as { fd?: unknown }).fd === 1,
  open: (stop) => nodeOutlet(stream, stop),
});

/** The destination that a path stands for, unless it is a regular file or none yet. */
export function destinationAt(path: string, isAsync = true): Destination | undefined {
  const special = specialFile(path);
  if (typeof special === 'number') return descriptor(special, isAsync);
  return special && { isStdout: false, open: (stop) => deviceOutlet(path, stop) };
}

/** The destination that a stream, a descriptor or a `FileHandle` is. Anything else must be a path. */
export function destinationOf(name: string, output: unknown): Destination | undefined {
  if (typeof output === 'number' || isFileHandle(output)) {
    const fd = typeof output === 'number' ? output : output.fd;
    checkInteger(name, 'the descriptor', fd);
    return descriptor(fd, true);
  }
  if (isWebWritable(output)) return { isStdout: false, open: (stop) => webOutlet(output, stop) };
  const { write, on } = Object(output) as Partial<Writable>;
  return write && on && nodeStream(output as Writable);
}
