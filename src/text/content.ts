import { type Cursor, Stage } from '../engine/cursor.ts';
import { open, tryOpen } from '../engine/open.ts';
import type {
  AsyncLazyIterator,
  AsyncSource,
  Lazy,
  LazyIterator,
  Source,
} from '../engine/types.ts';
import { badArgument } from '../errors/checks.ts';
import { type ByteChunk, isChunk } from './chunks.ts';
import { withLineEnds } from './line-sources.ts';

/** The part of a `Blob` or `File` that is used. */
export interface BlobLike {
  /** The number of bytes. */
  readonly size: number;
  /** Gives the bytes. */
  stream(): unknown;
}

/** The part of a `Response` or `Request` that is used. */
export interface BodyLike {
  /** The stream of bytes, or null if there are none. */
  readonly body: unknown;
  /** Whether the body has been read. */
  readonly bodyUsed: boolean;
}

/** Content that is read without waiting. */
export type SyncContent = ByteChunk | Iterable<ByteChunk>;

/** Content that is read as it arrives. */
export type AsyncContent = BlobLike | BodyLike | AsyncSource<ByteChunk>;

/** What a decoder reads. A string is the content itself, and never a path. */
export type Content = ByteChunk | BlobLike | BodyLike | Source<ByteChunk>;

/** The iterator that a decoder gives: a sync one for text, bytes and sync sources. */
export type Decoded<Input, T> = Input extends ByteChunk
  ? LazyIterator<T>
  : Input extends BlobLike | BodyLike
    ? AsyncLazyIterator<T>
    : Lazy<Input, T>;

type Message = BodyLike & Partial<Pick<Response, 'ok' | 'status' | 'statusText' | 'headers'>>;

/** The chunks of some content, and their total size if it is known beforehand. */
export interface OpenContent {
  chunks: Cursor<unknown>;
  size?: number | undefined;
}

/** Fails at the first read, so that the body is cancelled as after any other error. */
class FailedResponse extends Stage<unknown> {
  declare error: Error;

  pull(): never {
    throw this.error;
  }
}

function openBody(name: string, message: Message): OpenContent {
  const { ok, status, statusText, headers } = message;
  if (message.bodyUsed) throw new TypeError(`${name}: the body has been read already`);
  const chunks = open(name, (message.body ?? new Blob([]).stream()) as AsyncSource);
  if (ok === false) {
    const problem = `${name}: the response has the status ${status} ${statusText}`.trim();
    const error = Object.assign(new Error(problem), { status });
    return { chunks: Object.assign(new FailedResponse(chunks), { error }) };
  }
  // The header counts the bytes that were sent, and `fetch` has decompressed those.
  const length = headers?.has('content-encoding') ? null : headers?.get('content-length');
  return { chunks, size: length ? Number(length) : undefined };
}

export function openContent(name: string, input: unknown, param = 'input'): OpenContent {
  const source = tryOpen(isChunk(input) ? [input] : input);
  const known = Object(input) as Partial<BlobLike & BodyLike & ArrayBuffer>;
  if (source) return { chunks: withLineEnds(source), size: known.byteLength };
  if ('bodyUsed' in known) return openBody(name, known as Message);
  if (known.stream) return { chunks: open(name, known.stream() as AsyncSource), size: known.size };
  throw badArgument(name, param, 'text, bytes, a Blob, a Response or a source of chunks', input);
}
