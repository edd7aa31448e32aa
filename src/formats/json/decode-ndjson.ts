import { lazy } from '../../engine/iterators.ts';
import type { AsyncLazyIterator, LazyIterator } from '../../engine/types.ts';
import { checkOptions } from '../../errors/checks.ts';
import { abortable } from '../../text/abortable.ts';
import type { AsyncContent, Content, Decoded, SyncContent } from '../../text/content.ts';
import { textOfContent } from '../../text/text-input.ts';
import { type DecodeNdjsonOptions, NdjsonCursor } from './ndjson-cursor.ts';
import type { ParseRecordOptions } from './json-cursor.ts';

/**
 * Yields the JSON value on each line of text, bytes, a `Blob`, a `Response`, a `Request` or a
 * source of chunks. Blank lines are skipped, and gzip is detected in async input. `T` is checked
 * only by `parse`.
 *
 * Memory: one chunk and one value.
 *
 * @throws SyntaxError at a line that is not JSON or that `parse` refuses, with the number of the
 * `line`.
 *
 * @tasks fetch jsonl, stream a response
 *
 * @example
 * ```ts
 * import { decodeNdjson } from 'iterloom/formats';
 *
 * [...decodeNdjson<{ id: number }>('{"id":1}\n{"id":2}\n')]; // => [{ id: 1 }, { id: 2 }]
 * ```
 */
export function decodeNdjson<T = unknown>(
  input: SyncContent,
  options?: DecodeNdjsonOptions & ParseRecordOptions<T>,
): LazyIterator<T>;
/** Async input gives an async iterator. */
export function decodeNdjson<T = unknown>(
  input: AsyncContent,
  options?: DecodeNdjsonOptions & ParseRecordOptions<T>,
): AsyncLazyIterator<T>;
/** Input that may be either gives an iterator that may be either. */
export function decodeNdjson<Input extends Content, T = unknown>(
  input: Input,
  options?: DecodeNdjsonOptions & ParseRecordOptions<T>,
): Decoded<Input, T>;
export function decodeNdjson(input: Content, options: DecodeNdjsonOptions = {}): unknown {
  const name = 'decodeNdjson';
  checkOptions(name, options);
  const cursor = new NdjsonCursor(name, textOfContent(name, input, options), options);
  return lazy(abortable(name, cursor, options.signal));
}
