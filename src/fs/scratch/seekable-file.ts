import { badArgument, checkChoice, checkInteger, checkLimit } from '../../errors/checks.ts';
import { type ByteChunk, isChunk, toBytes } from '../../text/chunks.ts';
import { encodeText } from '../../text/encode-text.ts';
import { ASYNC_DISPOSE_KEY } from '../dispose-keys.ts';
import { OperationQueue } from '../queues/operation-queue.ts';
import { about, type Steps } from '../steps.ts';

/** A file with a position. Its operations run in call order, and reject once it is closed. */
export interface SeekableFile extends AsyncDisposable {
  /** Where the next read or write starts, once those that are pending have ended. */
  readonly position: number;
  /** Reads `length` bytes, or fewer at the end of the file. By default it reads all that is left. */
  read(length?: number): Promise<Buffer>;
  /** Writes text or bytes, and resolves to the number of bytes. */
  write(data: ByteChunk): Promise<number>;
  /** Moves to `offset` from the start (the default), the position or the end; resolves to where that is. */
  seek(offset: number, from?: 'start' | 'current' | 'end'): Promise<number>;
  /** Cuts the file, or fills it with zeros, to `size`: by default the position. */
  truncate(size?: number): Promise<void>;
  /** Its length in bytes. */
  size(): Promise<number>;
  /** May be repeated. */
  close(): Promise<void>;
}

/** Where the bytes of a seekable file are kept. */
export interface Storage {
  size(): Steps<number>;
  /** The range is inside the file. */
  read(position: number, length: number): Steps<Buffer>;
  /** Gives the position after the bytes. */
  write(position: number, bytes: Uint8Array): Steps<number>;
  truncate(size: number): Steps;
  close?(): Steps;
}

/** The bytes of a chunk, as a copy: the caller may reuse its buffer while the write waits. */
export function bytesOf(name: string, data: unknown, encoding?: string): Uint8Array {
  if (!isChunk(data)) throw badArgument(name, 'data', 'a string or bytes', data);
  return typeof data === 'string'
    ? encodeText(data, { name, encoding })
    : toBytes(name, data).slice();
}

export class PositionedFile implements SeekableFile {
  readonly #name: string;
  readonly #path: string;
  readonly #storage: Storage;
  readonly #encoding: string | undefined;
  readonly #operations: OperationQueue;
  #position = 0;

  constructor(name: string, path: string, storage: Storage, encoding?: string) {
    this.#name = name;
    this.#path = path;
    this.#storage = storage;
    this.#encoding = encoding;
    this.#operations = new OperationQueue(name, path);
  }

  get position(): number {
    return this.#position;
  }

  async read(length = Infinity): Promise<Buffer> {
    checkLimit(this.#name, 'length', length);
    return this.#run(this.#read(length));
  }

  async write(data: ByteChunk): Promise<number> {
    return this.#run(this.#write(bytesOf(this.#name, data, this.#encoding)));
  }

  async seek(offset: number, from: 'start' | 'current' | 'end' = 'start'): Promise<number> {
    checkInteger(this.#name, 'offset', offset, -Infinity);
    checkChoice(this.#name, 'from', from, ['start', 'current', 'end']);
    return this.#operations.run(this.#seek(offset, from));
  }

  async truncate(size?: number): Promise<void> {
    if (size !== undefined) checkInteger(this.#name, 'size', size);
    return this.#run(this.#truncate(size));
  }

  size(): Promise<number> {
    return this.#run(this.#storage.size());
  }

  close(): Promise<void> {
    return this.#operations.close(this.#close());
  }

  [ASYNC_DISPOSE_KEY](): Promise<void> {
    return this.close();
  }

  #run<R>(steps: Steps<R>): Promise<R> {
    return this.#operations.run(about(this.#path, steps));
  }

  *#read(length: number): Steps<Buffer> {
    const left = Math.max(0, (yield* this.#storage.size()) - this.#position);
    const bytes = yield* this.#storage.read(this.#position, Math.min(length, left));
    this.#position += bytes.length;
    return bytes;
  }

  *#write(bytes: Uint8Array): Steps<number> {
    if (bytes.length > 0) this.#position = yield* this.#storage.write(this.#position, bytes);
    return bytes.length;
  }

  *#seek(offset: number, from: string): Steps<number> {
    const base =
      from === 'end' ? yield* this.#storage.size() : from === 'start' ? 0 : this.#position;
    checkInteger(this.#name, 'the new position', base + offset);
    return (this.#position = base + offset);
  }

  *#truncate(size: number | undefined): Steps {
    yield* this.#storage.truncate(size ?? this.#position);
  }

  *#close(): Steps {
    if (this.#storage.close) yield* this.#storage.close();
  }
}
