import type { Source } from '../../engine/types.ts';
import { ndjsonFormat, type StringifyOptions } from '../../formats/json/stringifier.ts';
import { type LineOutput, writeFormatted, type WriteLinesOptions } from './write-lines.ts';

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
 * @tasks write jsonl, write JSON lines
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
  output: LineOutput,
  records: Source,
  options: WriteNdjsonOptions = {},
): Promise<boolean> {
  const name = 'writeNdjson';
  return writeFormatted(name, output, records, options, {
    withLineEnd: ndjsonFormat(name, options),
  });
}
