import type { Lazy, Source } from '../engine/types.ts';
import { checkOptions } from '../errors/checks.ts';
import type { ByteChunk } from './chunks.ts';
import type { BlobLike, BodyLike, Decoded } from './content.ts';
import { type DecodeLinesOptions, LineCursor } from './line-cursor.ts';
import { lazyLines } from './line-iterator.ts';
import { textOfContent } from './text-input.ts';

/**
 * Yields the lines of a `Blob`, a `Response`, a `Request` or a buffer.
 *
 * @throws An error with the `status`, at the first read, for a response that is not ok.
 *
 * @tasks split a stream into lines
 *
 * @example
 * ```ts
 * import { decodeLines, toArray } from 'iterloom';
 *
 * await toArray(decodeLines(new Response('one\ntwo'))); // => ['one', 'two']
 * ```
 */
export function decodeLines<Input extends BlobLike | BodyLike | ArrayBuffer | DataView>(
  input: Input,
  options?: DecodeLinesOptions,
): Decoded<Input, string>;
/**
 * Yields the lines of bytes that come whole or in chunks, such as a `fetch` body. LF, CRLF and CR
 * each end a line. UTF-8, UTF-16 and UTF-32 are detected, with or without a byte-order mark, and
 * so is gzip in async input.
 *
 * Memory: one chunk and one line. A line that is kept holds at most 512 characters besides.
 *
 * @throws TypeError at invalid bytes, and RangeError at a line past `maxLineLength`. Both come
 * after the lines before them, and have the number of the `line`.
 *
 * @example
 * ```ts
 * import { decodeLines, toArray } from 'iterloom';
 *
 * const { body } = new Response('one\r\ntwo');
 * await toArray(decodeLines(body!)); // => ['one', 'two']
 * [...decodeLines(Uint8Array.of(0x80, 0x35), { encoding: 'windows-1252' })]; // => ['€5']
 * ```
 */
export function decodeLines<S extends Source<ByteChunk> | Uint8Array>(
  source: S,
  options?: DecodeLinesOptions,
): Lazy<S, string>;
export function decodeLines(source: unknown, options: DecodeLinesOptions = {}): unknown {
  const name = 'decodeLines';
  checkOptions(name, options);
  const { bytes, decoder } = textOfContent(name, source, options, 'source');
  return lazyLines(name, new LineCursor(name, bytes, decoder, options), options);
}
