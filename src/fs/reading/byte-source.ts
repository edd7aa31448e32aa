import type { FileHandle } from 'node:fs/promises';
import type { Source } from '../../engine/types.ts';
import { checkInteger, checkLimit } from '../../errors/checks.ts';
import type { ByteChunk } from '../../text/chunks.ts';
import type { BlobLike, BodyLike } from '../../text/content.ts';
import type { FilePath } from '../file-path.ts';
import type { Flow, Resource } from '../flow.ts';
import type { Steps } from '../steps.ts';

/** A file, by its path or already open. A descriptor or handle is left open. */
export type FileInput = FilePath | number | FileHandle;

/** A file, bytes, or any stream or iterable of bytes. A string is always a path. */
export type ByteInput = FileInput | Uint8Array | Source<ByteChunk>;

/** What the readers of lines and records take: any `ByteInput`, a `Blob`, a `Response` or a `Request`. */
export type ReaderInput = ByteInput | BlobLike | BodyLike;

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
  /** Whether the input is a source of lines, which then come as UTF-8. */
  readonly isLines?: boolean;
  /** The size that an input which cannot seek has announced. */
  readonly expectedSize?: number | undefined;
  /** Set by a reader that is done with each block when it asks for the next. */
  reusesBlocks?: boolean;
  /** The size in bytes, or undefined if the input cannot seek. */
  size(): Steps<number | undefined>;
  /** Without `start`, reads on from where the input is. Only a file can be read twice. */
  read(start?: number, end?: number, blockSize?: number): Flow;
}

export function checkRange(name: string, { start = 0, end = Infinity }: Partial<ByteRange>): void {
  checkInteger(name, 'start', start);
  checkLimit(name, 'end', end, start);
}
