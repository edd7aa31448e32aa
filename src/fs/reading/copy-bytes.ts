import fs from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import { promisify } from 'node:util';
import { closeThen } from '../../engine/closing.ts';
import {
  badArgument,
  checkInteger,
  checkOptionalFunction,
  checkOptions,
} from '../../errors/checks.ts';
import { isUrl } from '../../values/built-ins.ts';
import { naming } from '../file-errors.ts';
import { isSameFile } from '../file-identity.ts';
import { type FilePath, toPath } from '../file-path.ts';
import { awaitAndClose, FlowCursor, nextOf } from '../flow.ts';
import { isWebWritable } from '../is-web-writable.ts';
import { awaiting, type Steps } from '../steps.ts';
import type { ByteOptions } from './blocks.ts';
import { type ByteInput, checkRange } from './byte-source.ts';
import { FileSource } from './file-source.ts';
import { byteSource, isFileHandle } from './open-input.ts';

/** A path, whose content is replaced, or something open, which is written to and left open. */
export type ByteOutput =
  FilePath | number | FileHandle | NodeJS.WritableStream | WritableStream<Uint8Array>;

/** How far a copy has come. */
export interface CopyProgress {
  /** The bytes written so far. */
  bytes: number;
  /** The bytes to write in all, if the input has a size. */
  total: number | undefined;
}

/** Options of `copyBytes`. */
export interface CopyBytesOptions extends ByteOptions {
  /** Is called after each block is written. */
  onProgress?: ((progress: CopyProgress) => void) | undefined;
}

interface Sink {
  /** Gets ready to write, unless the output is the file that `from` describes. */
  open?(from: fs.BigIntStats | undefined): Promise<void>;
  write(bytes: Uint8Array): Promise<unknown>;
  close?(): unknown;
}

function fileSink(output: string | number): Sink {
  const place = typeof output === 'string' ? output : `descriptor ${output}`;
  const named = (error: unknown): never => {
    throw naming(error, place);
  };
  let opening: Promise<FileHandle> | undefined;
  let writing: Promise<unknown> | undefined;
  let fd = output as number;
  return {
    async open(from) {
      const isPath = typeof output === 'string';
      const to = isPath
        ? fs.statSync(output, { bigint: true, throwIfNoEntry: false })
        : fs.fstatSync(output, { bigint: true });
      if (from?.isFile() && to && isSameFile(from, to)) {
        throw new Error(`copyBytes: ${place} is both the input and the output`);
      }
      if (isPath) ({ fd } = await (opening = open(output, 'w')));
    },
    write: (bytes) => (writing = promisify(fs.writeFile)(fd, bytes).catch(named)),
    async close() {
      await Promise.allSettled([opening, writing]);
      await (await opening)?.close();
    },
  };
}

function streamSink(stream: NodeJS.WritableStream): Sink {
  let fail: ((error: unknown) => void) | undefined;
  let hasFailed = false;
  const onError = (error: unknown): void => fail?.(error);
  const onClose = (): void => fail?.(new Error('copyBytes: the output closed before the end'));
  return {
    write: (bytes) =>
      new Promise((resolve, reject) => {
        if (!fail) stream.once('error', onError).once('close', onClose);
        fail = (error) => {
          hasFailed = true;
          reject(error);
        };
        stream.write(bytes, (error) => (error ? onError(error) : resolve(undefined)));
      }),
    close() {
      stream.removeListener('close', onClose);
      // A stream emits the error of a write later, and that would be uncaught without a listener.
      if (!hasFailed) stream.removeListener('error', onError);
    },
  };
}

function webSink(stream: WritableStream<Uint8Array>): Sink {
  let writer: WritableStreamDefaultWriter<Uint8Array> | undefined;
  return {
    write: (bytes) => (writer ??= stream.getWriter()).write(bytes),
    close: () => writer?.releaseLock(),
  };
}

function sinkFor(name: string, output: unknown): Sink {
  if (typeof output === 'string' || isUrl(output)) {
    return fileSink(toPath(name, output, 'output'));
  }
  if (typeof output === 'number' || isFileHandle(output)) {
    const fd = typeof output === 'number' ? output : output.fd;
    checkInteger(name, 'the descriptor', fd);
    return fileSink(fd);
  }
  if (isWebWritable(output)) return webSink(output);
  const stream = output as NodeJS.WritableStream | undefined;
  if (typeof stream?.write === 'function') return streamSink(stream);
  throw badArgument(name, 'output', 'a path, a descriptor or a writable stream', output);
}

/**
 * Copies bytes to a file or a stream, and gives their number. A path is overwritten in place, once
 * the input has proved readable; `writeAtomic` replaces a file all at once.
 *
 * Memory: two blocks.
 *
 * @throws Error if the input and the output are one file.
 *
 * @tasks copy a file with progress
 *
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 * import { copyBytes, readText } from 'iterloom/fs';
 *
 * writeFileSync('all.txt', 'header:body');
 * await copyBytes('all.txt', 'body.txt', { start: 7 }); // => 4
 * await readText('body.txt'); // => 'body'
 * ```
 */
export async function copyBytes(
  input: ByteInput,
  output: ByteOutput,
  options: CopyBytesOptions = {},
): Promise<number> {
  const name = 'copyBytes';
  checkOptions(name, options);
  checkRange(name, options);
  const { start = 0, end = Infinity, onProgress, signal } = options;
  checkOptionalFunction(name, 'onProgress', onProgress);
  const sink = sinkFor(name, output);
  const source = byteSource(name, input);
  const flow = source.read(start, end);

  function* copy(): Steps<number> {
    const size = yield* source.size();
    const total = size === undefined ? size : Math.max(Math.min(size, end) - start, 0);
    let block = yield* nextOf(flow);
    const stats = source instanceof FileSource ? yield* source.stat() : undefined;
    yield* awaiting(() => sink.open?.(stats));
    let bytes = 0;
    for (; block; block = yield* nextOf(flow)) {
      const next = block;
      yield* awaiting(() => sink.write(next));
      bytes += block.length;
      onProgress?.({ bytes, total });
    }
    return bytes;
  }

  const reading = new FlowCursor(source, flow);
  const both = { isAsync: true, close: () => closeThen(reading, () => sink.close?.()) };
  return awaitAndClose(name, both, copy(), signal);
}
