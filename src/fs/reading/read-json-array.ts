import { lazy } from '../../engine/iterators.ts';
import type { AsyncLazyIterator, AsyncSource } from '../../engine/types.ts';
import { checkOptions } from '../../errors/checks.ts';
import { abortable } from '../../text/abortable.ts';
import type { ParseRecordOptions } from '../../formats/json/json-cursor.ts';
import { type DecodeJsonArrayOptions, JsonArrayCursor } from '../../formats/json/array-cursor.ts';
import type { DecompressOptions } from '../compression/zstd-window.ts';
import type { ReaderInput } from './byte-source.ts';
import { openText } from './open-text.ts';

/** Options of `readJsonArray`. */
export interface ReadJsonArrayOptions extends DecodeJsonArrayOptions, DecompressOptions {}

/**
 * Yields the elements of one JSON array in a file, which is the whole document or lies under the
 * keys in `path`. It takes every input, encoding and compression that `lines` takes. `T` is checked
 * only by `parse`.
 *
 * Memory: two blocks and one element.
 *
 * @throws SyntaxError, with the `line` and `position`, for JSON that is invalid or cut short, and
 * for a `path` that leads to no array. It comes after the elements before it. RangeError for an
 * element past `maxElementLength`.
 *
 * @tasks stream a large JSON file, parse JSON incrementally
 *
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 * import { toArray } from 'iterloom';
 * import { readJsonArray } from 'iterloom/fs';
 *
 * writeFileSync('map.json', '{"type":"FeatureCollection","features":[{"id":1},{"id":2}]}');
 * await toArray(readJsonArray('map.json', { path: ['features'] })); // => [{ id: 1 }, { id: 2 }]
 * ```
 */
export function readJsonArray<T = unknown>(
  input: ReaderInput,
  options: ReadJsonArrayOptions & ParseRecordOptions<T> = {},
): AsyncLazyIterator<T> {
  const name = 'readJsonArray';
  checkOptions(name, options);
  const cursor = new JsonArrayCursor(name, openText(name, input, options), options);
  return lazy<AsyncSource, unknown>(
    abortable(name, cursor, options.signal),
  ) as AsyncLazyIterator<T>;
}
