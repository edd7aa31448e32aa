import { Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { badArgument, checkArray, checkFlags, checkOptions } from '../../errors/checks.ts';
import { isError } from '../../errors/is-error.ts';
import { ASYNC_DISPOSE_KEY } from '../dispose-keys.ts';
import { isWebWritable } from '../is-web-writable.ts';

/** Options of {@link teeSink}. */
export interface TeeSinkOptions {
  /** With `false`, the targets stay open when the tee ends or fails. Standard output and error always do. */
  end?: boolean | undefined;
}

/** Not always a `Writable`: an HTTP response is none. */
type NodeStream = NodeJS.WritableStream &
  Pick<Writable, 'destroy' | 'destroyed' | 'errored' | 'writableFinished'>;

function checkTarget(target: unknown): void {
  const stream = target as Partial<Writable> | undefined;
  const isNodeStream = typeof stream?.write === 'function' && 'writable' in stream;
  if (isNodeStream || (isWebWritable(target) && !target.locked)) return;
  throw badArgument('teeSink', 'each target', 'a writable stream that is not locked', target);
}

function settle(work: Promise<unknown> | undefined, done: (error?: Error) => void): void {
  Promise.resolve(work).then(
    () => done(),
    (cause: unknown) =>
      done(isError(cause) ? cause : new Error('teeSink: a target failed', { cause })),
  );
}

/** Unlike `Writable.fromWeb`, this can leave the stream open, and gives its lock back. */
function fromWeb(stream: WritableStream, end: boolean): Writable {
  const writer = stream.getWriter();
  return new Writable({
    write: (chunk, _, done) => settle(writer.write(chunk), done),
    final: (done) => settle(end ? writer.close() : undefined, done),
    destroy(error, done) {
      // Aborting a stream that has closed does nothing.
      if (end) writer.abort(error).catch(() => undefined);
      writer.releaseLock();
      done(error);
    },
  });
}

/**
 * A writable stream that copies its input to several Node or web streams, at the pace of the
 * slowest. It finishes when they all have, and fails when any does. Disposing it ends it.
 *
 * Memory: a stream's usual buffer, as long as the writer respects backpressure.
 *
 * @example
 * ```ts
 * import { createWriteStream } from 'node:fs';
 * import { pipeline } from 'node:stream/promises';
 * import { nullSink, readText, teeSink } from 'iterloom/fs';
 *
 * const counter = nullSink();
 * await pipeline(['a', 'b'], teeSink([createWriteStream('copy.txt'), counter]));
 * [await readText('copy.txt'), counter.bytesWritten]; // => ['ab', 2]
 * ```
 */
export function teeSink(
  targets: readonly (NodeJS.WritableStream | WritableStream)[],
  options: TeeSinkOptions = {},
): Writable & AsyncDisposable {
  checkArray('teeSink', 'targets', targets);
  targets.forEach(checkTarget);
  checkOptions('teeSink', options);
  checkFlags('teeSink', options, ['end']);
  const { end = true } = options;
  const streams = targets.map((target): NodeStream =>
    isWebWritable(target) ? fromWeb(target, end) : (target as NodeStream),
  );
  const isStandard = (stream: unknown): boolean =>
    stream === process.stdout || stream === process.stderr;
  // The adapter of a web stream is always ours to end.
  const owned = streams.filter(
    (stream, index) => stream !== targets[index] || (end && !isStandard(stream)),
  );
  const tee = new Writable({
    write(chunk: Buffer, _, done) {
      const send = (stream: NodeStream): Promise<void> =>
        new Promise((resolve, reject) => {
          stream.write(chunk, (error) => (error ? reject(error) : resolve()));
        });
      settle(Promise.all(streams.map(send)), done);
    },
    final(done) {
      const ending = owned.map((stream) => finished(stream.end(), { readable: false }));
      settle(Promise.all(ending), done);
    },
    destroy(error, done) {
      for (const stream of owned) if (!stream.writableFinished) stream.destroy(error ?? undefined);
      for (const unwatch of unwatchers) unwatch();
      done(error);
    },
  });
  const fail = (error: Error): void => void tee.destroy(error);
  const watch = (stream: NodeStream): (() => void) => {
    const onClose = (): void => {
      if (!tee.writableEnded || !stream.writableFinished)
        fail(new Error('teeSink: a target closed early'));
    };
    stream.on('error', fail).on('close', onClose);
    return () => {
      stream.off('close', onClose);
      // One that has failed or is being destroyed may still emit an error, which must be heard.
      if (!stream.errored && !stream.destroyed) stream.off('error', fail);
    };
  };
  const unwatchers = streams.map(watch);
  // Node's own disposal would drop whatever is still buffered.
  const dispose = async (): Promise<void> => {
    if (!tee.destroyed) await finished(tee.end());
  };
  return Object.assign(tee, { [ASYNC_DISPOSE_KEY]: dispose });
}
