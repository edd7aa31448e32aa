import type { Source } from '../../engine/types.ts';
import type { FilePath } from '../file-path.ts';
import { stringifier, type StringifyOptions } from './stringifier.ts';
import { writeFormatted, type WriteLinesOptions } from './write-lines.ts';

/** Options of {@link writeNdjson}. */
export interface WriteNdjsonOptions extends WriteLinesOptions, StringifyOptions {}

/**
 * Writes each record as a line of JSON, as {@link writeAtomic} would. A bigint is written as an
 * integer with all its digits.
 *
 * Memory: one batch, about 256 kB.
 *
 * @throws TypeError for a record that JSON cannot hold, giving its number.
 *
 * @example
 * ```ts
 * import { readText, writeNdjson } from 'iterloom/fs';
 *
 * await writeNdjson('events.ndjson', [{ id: 1 }, { id: 2 }]);
 * await readText('events.ndjson'); // => '{"id":1}\n{"id":2}\n'
 * ```
 */
export async function writeNdjson(
  path: FilePath,
  records: Source,
  options: WriteNdjsonOptions = {},
): Promise<boolean> {
  return writeFormatted('writeNdjson', path, records, options, stringifier('writeNdjson', options));
}
