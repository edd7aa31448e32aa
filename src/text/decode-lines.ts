import type { Lazy, Source } from '../engine/types.ts';
import { checkOptions } from '../errors/checks.ts';
import { type ByteChunk, openChunks } from './chunks.ts';
import { Decoder } from './decoder.ts';
import { type DecodeLinesOptions, LineCursor } from './line-cursor.ts';
import { lazyLines } from './line-iterator.ts';
import { JoinedLines } from './line-sources.ts';

/**
 * Yields the lines of bytes that come whole or in chunks, such as a `fetch` body. LF, CRLF and CR
 * each end a line. UTF-8, UTF-16 and UTF-32 are detected, with or without a byte-order mark.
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
  options: DecodeLinesOptions = {},
): Lazy<S, string> {
  const name = 'decodeLines';
  checkOptions(name, options);
  const decoder = new Decoder(name, options);
  const chunks = openChunks(name, source);
  if (chunks instanceof JoinedLines) decoder.encoding = 'utf-8';
  return lazyLines(name, new LineCursor(name, chunks, decoder, options), options);
}
