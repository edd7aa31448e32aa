import { Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { badArgument, checkOptions } from '../../core/checks.ts';

/** A writable stream that keeps nothing but a count. */
export interface NullSink extends Writable {
  readonly bytesWritten: number;
}

/**
 * A writable stream that throws its input away, without a descriptor or a system call.
 *
 * @example
 * ```ts
 * import { pipeline } from 'node:stream/promises';
 * import { nullSink } from 'iterloom/fs';
 *
 * const sink = nullSink();
 * await pipeline(['caf', 'é'], sink);
 * sink.bytesWritten; // => 5
 * ```
 */
export function nullSink(): NullSink {
  const write = (chunk: Buffer, _: unknown, done: () => void): void => {
    sink.bytesWritten += chunk.length;
    done();
  };
  const sink = Object.assign(new Writable({ write }), { bytesWritten: 0 });
  return sink;
}

/** Options of {@link teeSink}. */
export interface TeeSinkOptions {
  /** With `false`, the targets stay open when the tee ends or fails. Standard output and error always do. */
  end?: boolean;
}

function toWritable(target: unknown): Writable {
  if (target instanceof WritableStream) return Writable.fromWeb(target);
  const stream = target as Partial<Writable> | undefined;
  if (typeof stream?.write === 'function' && 'writable' in stream) return target as Writable;
  throw badArgument('teeSink', 'each target', 'a writable stream', target);
}

/**
 * A writable stream that copies its input to several Node or web streams, at the pace of the
 * slowest. It finishes when they all have, and fails when any does.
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
): Writable {
  if (!Array.isArray(targets)) throw badArgument('teeSink', 'targets', 'an array', targets);
  checkOptions('teeSink', options);
  const { end = true } = options;
  const streams = targets.map(toWritable);
  const isStandard = (stream: unknown): boolean =>
    stream === process.stdout || stream === process.stderr;
  const owned = streams.filter((stream) => end && !isStandard(stream));
  const whenAll = (work: Promise<unknown>[], done: (error?: Error) => void): void => {
    Promise.all(work).then(() => done(), done);
  };
  const tee = new Writable({
    write(chunk: Buffer, _, done) {
      const send = (stream: Writable): Promise<void> =>
        new Promise((resolve, reject) => {
          stream.write(chunk, (error) => (error ? reject(error) : resolve()));
        });
      whenAll(streams.map(send), done);
    },
    final(done) {
      whenAll(
        owned.map((stream) => finished(stream.end(), { readable: false })),
        done,
      );
    },
    destroy(error, done) {
      for (const stream of owned) if (!stream.writableFinished) stream.destroy();
      for (const unwatch of unwatchers) unwatch();
      done(error);
    },
  });
  const fail = (error: Error): void => void tee.destroy(error);
  const watch = (stream: Writable): (() => void) => {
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
  return tee;
}
