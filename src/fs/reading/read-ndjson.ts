import { lazy } from '../../engine/iterators.ts';
import type { AsyncLazyIterator, AsyncSource } from '../../engine/types.ts';
import { checkOptions } from '../../errors/checks.ts';
import { abortable } from '../../text/abortable.ts';
import type { ParseRecordOptions } from '../../formats/json/json-cursor.ts';
import { type DecodeNdjsonOptions, NdjsonCursor } from '../../formats/json/ndjson-cursor.ts';
import type { DecompressOptions } from '../compression/zstd-window.ts';
import type { ReaderInput, ByteRange } from './byte-source.ts';
import { openText } from './open-text.ts';

/** Options of `readNdjson`. */
export interface ReadNdjsonOptions
  extends DecodeNdjsonOptions, DecompressOptions, Partial<ByteRange> {}

/**
 * Yields the JSON value on each line, read as by `lines`. Blank lines are skipped. `T` is
 * checked only by `parse`.
 *
 * Memory: two blocks and one value.
 *
 * @throws SyntaxError at a line that is not JSON or that `parse` refuses, naming the file and the `line`.
 *
 * @tasks read jsonl, JSON lines
 *
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 * import { toArray } from 'iterloom';
 * import { readNdjson } from 'iterloom/fs';
 *
 * writeFileSync('users.ndjson', '{"id":1}\n\n{"id":2}\n');
 * await toArray(readNdjson<{ id: number }>('users.ndjson')); // => [{ id: 1 }, { id: 2 }]
 *
 * writeFileSync('posts.ndjson', '{"id":9007199254740993}\n');
 * await toArray(readNdjson('posts.ndjson', { bigint: true })); // => [{ id: 9007199254740993n }]
 * ```
 */
export function readNdjson<T = unknown>(
  input: ReaderInput,
  options: ReadNdjsonOptions & ParseRecordOptions<T> = {},
): AsyncLazyIterator<T> {
  const name = 'readNdjson';
  checkOptions(name, options);
  const cursor = new NdjsonCursor(name, openText(name, input, options), options);
  return lazy<AsyncSource, unknown>(
    abortable(name, cursor, options.signal),
  ) as AsyncLazyIterator<T>;
}
