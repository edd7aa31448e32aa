import fs, { type BigIntStats, constants, type Stats } from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import { Socket } from 'node:net';
import type { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { isMainThread } from 'node:worker_threads';
import type { Closing } from '../../engine/cursor.ts';
import { blockFor } from '../../engine/timer.ts';
import { slice } from '../byte-flows.ts';
import { naming } from '../file-errors.ts';
import type { Flow } from '../flow.ts';
import { awaiting, type Steps } from '../steps.ts';
import type { ByteSource } from './byte-source.ts';
import { PipeReader } from './pipe-reader.ts';

/** Large enough that a trip to the thread pool costs little beside the work on the block. */
const BLOCK_SIZE = 2 ** 18;

/** How long to wait before asking a non-blocking descriptor again. */
const RETRY_MS = 5;

const ignore = (): undefined => undefined;

export const canSeek = (stats: Stats | BigIntStats): boolean =>
  stats.isFile() || stats.isBlockDevice();

/** Reads a path, which it opens and closes, or a descriptor, which it leaves open. */
export class FileSource implements ByteSource {
  readonly isAsync: boolean;
  readonly place: string;
  reusesBlocks = false;
  /** A handle is kept, since collecting it would close its descriptor. */
  private readonly input: string | number | FileHandle;
  private fd = -1;
  private stats: BigIntStats | undefined;
  private ownsFd = false;
  private pipe: PipeReader | undefined;
  /** The call in the thread pool. Its descriptor must not be closed, and so reused, under it. */
  private pending: Promise<unknown> | undefined;

  constructor(input: string | number | FileHandle, isAsync: boolean) {
    const fd = typeof input === 'object' ? input.fd : input;
    // The path cannot be opened when the standard input is a socket, as a parent Node makes it.
    this.input = input === '/dev/stdin' ? 0 : input;
    this.isAsync = isAsync;
    this.place = typeof fd === 'string' ? fd : `descriptor ${fd}`;
  }

  *stat(): Steps<BigIntStats> {
    try {
      return (this.stats ??= this.isAsync
        ? yield* awaiting(() => this.track(this.open()))
        : this.openSync());
    } catch (error) {
      throw naming(error, this.place);
    }
  }

  *size(): Steps<number | undefined> {
    const stats = yield* this.stat();
    return canSeek(stats) ? Number(stats.size) : undefined;
  }

  *read(start?: number, end = Infinity, blockSize = BLOCK_SIZE): Flow {
    const size = yield* this.size();
    try {
      if (size === undefined) yield* slice(this.readPipe(), start ?? 0, end);
      // A small file needs no large buffer, but some, as in /proc, have content and no size.
      else yield* this.readFile(start, end, Math.min(blockSize, Math.max(size, 2 ** 14)));
    } catch (error) {
      throw naming(error, this.place);
    }
  }

  close(): Closing {
    if (!this.isAsync) return this.ownsFd ? fs.closeSync(this.fd) : undefined;
    const closing = Promise.resolve(this.pending).then(() => {
      this.pipe?.close();
      return this.ownsFd ? promisify(fs.close)(this.fd) : undefined;
    });
    // A read from a pipe or a device may never return.
    const mayBlock = this.stats && !this.stats.isFile() && !this.pipe && this.pending;
    return mayBlock ? void closing.catch(ignore) : closing;
  }

  private track<T>(call: Promise<T>): Promise<T> {
    const pending = call.then(ignore, ignore).then(() => {
      if (this.pending === pending) this.pending = undefined;
    });
    this.pending = pending;
    return call;
  }

  private openSync(): BigIntStats {
    const { input } = this;
    if (typeof input === 'string') this.own(fs.openSync(input, 'r'));
    else this.fd = typeof input === 'number' ? input : input.fd;
    return fs.fstatSync(this.fd, { bigint: true });
  }

  /** Pipes go through the event loop, since a read in the thread pool cannot be called off. */
  private async open(): Promise<BigIntStats> {
    const { input } = this;
    if (typeof input !== 'string') {
      const stats = this.openSync();
      const isPipe = stats.isFIFO() || stats.isSocket() || stats.isCharacterDevice();
      if (this.fd === 0 && isPipe && isMainThread) this.pipe = new PipeReader(process.stdin, false);
      return stats;
    }
    // Only Linux tells a FIFO that has had no writer yet from one whose writer has left.
    // On Windows, even a `stat` would use up a connection to a named pipe.
    const isLinux = process.platform === 'linux';
    const found = isLinux
      ? await promisify(fs.stat)(input, { bigint: true }).catch(ignore)
      : undefined;
    if (found?.isFIFO()) {
      const fd = await promisify(fs.open)(input, constants.O_RDONLY | constants.O_NONBLOCK);
      const socket: Readable = new Socket({ fd, readable: true, writable: false });
      this.pipe = new PipeReader(socket, true);
      return found;
    }
    this.own(await promisify(fs.open)(input, 'r'));
    return fs.fstatSync(this.fd, { bigint: true });
  }

  private own(fd: number): void {
    this.fd = fd;
    this.ownsFd = true;
  }

  /** Reads one block ahead, so that the disk and the caller work at the same time. */
  private *readFile(start: number | undefined, end: number, blockSize: number): Flow {
    let offset = start ?? 0;
    const buffers: Buffer[] = [];
    let turn = 0;
    const readNext = (): Uint8Array | Promise<Uint8Array> => {
      const length = Math.min(blockSize, end - offset);
      if (this.isAsync) turn = 1 - turn;
      const buffer = this.reusesBlocks
        ? (buffers[turn] ??= Buffer.allocUnsafeSlow(length))
        : undefined;
      return this.readBlock(length, start === undefined ? null : offset, buffer);
    };
    let ahead: Uint8Array | Promise<Uint8Array> | undefined;
    while (offset < end) {
      const block: Uint8Array = yield* awaiting(() => ahead ?? readNext());
      if (block.length === 0) return;
      offset += block.length;
      ahead = this.isAsync && offset < end ? readNext() : undefined;
      yield block;
    }
  }

  private *readPipe(): Flow {
    for (;;) {
      let block;
      try {
        block = yield* awaiting(() => this.pipe?.read() ?? this.readBlock(2 ** 16, null));
      } catch (error) {
        const { code } = error as NodeJS.ErrnoException;
        // On Windows, the end of a pipe is an error.
        if (code === 'EOF') return;
        if (code !== 'EAGAIN') throw error;
        if (this.isAsync) yield* awaiting(() => sleep(RETRY_MS));
        else blockFor(RETRY_MS);
        continue;
      }
      if (block.length === 0) return;
      yield block;
    }
  }

  /** One read, from `position` or else from where the descriptor is. Empty at the end. */
  readBlock(
    length: number,
    position: number | null,
    buffer: Buffer = Buffer.allocUnsafeSlow(length),
  ): Uint8Array | Promise<Uint8Array> {
    // A short block is copied, so that it neither holds nor shows the rest of the buffer.
    const filled = (count: number): Uint8Array =>
      count < buffer.length ? new Uint8Array(buffer.subarray(0, count)) : buffer;
    if (!this.isAsync) return filled(fs.readSync(this.fd, buffer, 0, length, position));
    return this.track(
      new Promise((resolve, reject) => {
        fs.read(this.fd, buffer, 0, length, position, (error, count) =>
          error ? reject(error) : resolve(filled(count)),
        );
      }),
    );
  }
}
