import { lazy } from '../../engine/iterators.ts';
import type { AsyncLazyIterator, LazyIterator } from '../../engine/types.ts';
import { checkOptions } from '../../errors/checks.ts';
import { abortable } from '../../text/abortable.ts';
import type { AsyncContent, Content, Decoded, SyncContent } from '../../text/content.ts';
import { textOfContent } from '../../text/text-input.ts';
import { type DecodeJsonArrayOptions, JsonArrayCursor } from './array-cursor.ts';
import type { ParseRecordOptions } from './json-cursor.ts';

/**
 * Yields the elements of one JSON array, which is the whole document or lies under the keys in
 * `path`. It takes the input that `decodeNdjson` takes. `T` is checked only by `parse`.
 *
 * Memory: one chunk and one element.
 *
 * @throws SyntaxError, with the `line` and `position`, for JSON that is invalid or cut short, and
 * for a `path` that leads to no array. It comes after the elements before it. RangeError for an
 * element past `maxElementLength`.
 *
 * @tasks stream a large JSON response
 *
 * @example
 * ```ts
 * import { toArray } from 'iterloom';
 * import { decodeJsonArray } from 'iterloom/formats';
 *
 * const response = Response.json({ data: { items: [{ id: 1 }, { id: 2 }] } });
 * await toArray(decodeJsonArray(response, { path: ['data', 'items'] })); // => [{ id: 1 }, { id: 2 }]
 * ```
 */
export function decodeJsonArray<T = unknown>(
  input: SyncContent,
  options?: DecodeJsonArrayOptions & ParseRecordOptions<T>,
): LazyIterator<T>;
/** Async input gives an async iterator. */
export function decodeJsonArray<T = unknown>(
  input: AsyncContent,
  options?: DecodeJsonArrayOptions & ParseRecordOptions<T>,
): AsyncLazyIterator<T>;
/** Input that may be either gives an iterator that may be either. */
export function decodeJsonArray<Input extends Content, T = unknown>(
  input: Input,
  options?: DecodeJsonArrayOptions & ParseRecordOptions<T>,
): Decoded<Input, T>;
export function decodeJsonArray(input: Content, options: DecodeJsonArrayOptions = {}): unknown {
  const name = 'decodeJsonArray';
  checkOptions(name, options);
  const cursor = new JsonArrayCursor(name, textOfContent(name, input, options), options);
  return lazy(abortable(name, cursor, options.signal));
}
