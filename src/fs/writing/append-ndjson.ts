import { tryOpen } from '../../engine/open.ts';
import { badArgument } from '../../errors/checks.ts';
import { isThenable } from '../../errors/is-thenable.ts';
import { ndjsonFormat, type StringifyOptions } from '../../formats/json/stringifier.ts';
import { isChunk } from '../../text/chunks.ts';
import type { FilePath } from '../file-path.ts';
import { writeFormatted, type WriteLinesOptions } from './write-lines.ts';

/** Options of {@link appendNdjson}. */
export interface AppendNdjsonOptions extends StringifyOptions, Pick<WriteLinesOptions, 'fsync'> {
  /** Stops the appending. Records that were read by then are kept. */
  signal?: AbortSignal | undefined;
}

/**
 * Adds records to the end of a file, in its encoding and with its line ends, creating it if need
 * be. A string, or anything that is not iterable, is one record. Only whole lines are handed to the
 * system, so several processes can share a local file. If the source fails, what came before stays.
 * A compressed file is read through once, to check that it is whole.
 *
 * Memory: one batch, about 256 kB.
 *
 * @throws TypeError for a record that JSON cannot hold, giving its number. An error, before
 * anything is written, for a compressed file that is cut short, and for Brotli.
 *
 * @tasks append to a JSON log
 *
 * @example
 * ```ts
 * import { appendNdjson, readText } from 'iterloom/fs';
 *
 * await appendNdjson('log.ndjson', { id: 1 });
 * await appendNdjson('log.ndjson', [{ id: 2 }, { id: 3 }]);
 * await readText('log.ndjson'); // => '{"id":1}\n{"id":2}\n{"id":3}\n'
 * ```
 */
export async function appendNdjson(
  path: FilePath,
  records: unknown,
  options: AppendNdjsonOptions = {},
): Promise<void> {
  const name = 'appendNdjson';
  const withLineEnd = ndjsonFormat(name, options);
  const { signal, fsync } = options;
  if (isThenable(records)) throw badArgument(name, 'records', 'awaited first', records);
  const source = !isChunk(records) && tryOpen(records) ? records : [records];
  await writeFormatted(name, path, source, { signal, fsync }, { withLineEnd }, true);
}
