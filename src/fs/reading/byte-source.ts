import type { FileHandle } from 'node:fs/promises';
import type { Source } from '../../engine/types.ts';
import { badArgument, checkInteger, checkLimit } from '../../errors/checks.ts';
import type { ByteChunk } from '../../text/chunks.ts';
import { type FilePath, toPath } from '../file-path.ts';
import type { Flow, Resource, Routine } from '../flow.ts';
import { FileSource } from './file-source.ts';
import { StreamSource } from './stream-source.ts';

/** A file, by its path or already open. A descriptor or handle is left open. */
export type FileInput = FilePath | number | FileHandle;

/** A file, bytes, or any stream or iterable of bytes. A string is always a path. */
export type ByteInput = FileInput | Uint8Array | Source<ByteChunk>;

/** A part of a file, in bytes. */
export interface ByteRange {
  /** The offset of the first byte. */
  start: number;
  /** The offset after the last byte. */
  end: number;
}

/** Any input, behind one way of reading it. Nothing is opened until it is read. */
export interface ByteSource extends Resource {
  /** Opens each message: the path, or else the function. */
  readonly place: string;
  /** Set by a reader that is done with each block when it asks for the next. */
  reusesBlocks?: boolean;
  /** The size in bytes, or undefined if the input cannot seek. */
  size(): Routine<number | undefined>;
  /** Without `start`, reads on from where the input is. Only a file can be read twice. */
  read(start?: number, end?: number, blockSize?: number): Flow;
}

export function isFileHandle(value: unknown): value is FileHandle {
  return typeof (value as Partial<FileHandle> | undefined)?.readableWebStream === 'function';
}

export function byteSource(name: string, input: unknown, isAsync = true): ByteSource {
  if (typeof input === 'string' || input instanceof URL) {
    return new FileSource(toPath(name, input, 'input'), isAsync);
  }
  if (typeof input === 'number' || isFileHandle(input)) {
    const fd = typeof input === 'number' ? input : input.fd;
    checkInteger(name, 'the descriptor', fd);
    return new FileSource(input, isAsync);
  }
  if (isAsync && typeof input === 'object' && input !== null) return new StreamSource(name, input);
  const expected = `a path, a file URL${isAsync ? ', a descriptor or bytes' : ' or a descriptor'}`;
  throw badArgument(name, 'input', expected, input);
}

export function checkRange(name: string, { start = 0, end = Infinity }: Partial<ByteRange>): void {
  checkInteger(name, 'start', start);
  checkLimit(name, 'end', end, start);
}
