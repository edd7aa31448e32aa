import { Writable } from 'node:stream';

/** A writable stream that keeps nothing but a count. */
export interface NullSink extends Writable {
  /** The bytes thrown away so far. */
  readonly bytesWritten: number;
}

/**
 * A writable stream that throws its input away, without a descriptor or a system call.
 *
 * Memory: O(1).
 *
 * @throws Nothing.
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
