import { stat } from 'node:fs/promises';
import { unlessMissing } from '../file-errors.ts';
import { type FilePath, toPath } from '../file-path.ts';

/**
 * For a file that may have been zipped or unzipped since it was named: gives `path` with `.gz`
 * added or removed if only that one exists, and otherwise `path` itself.
 *
 * Memory: O(1).
 *
 * @throws Node's errors, with their `code`, such as `EACCES` if `path` cannot be looked up. A
 * missing file is not an error.
 *
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 * import { gzipSync } from 'node:zlib';
 * import { gzipOrPlain, readText } from 'iterloom/fs';
 *
 * writeFileSync('old.log.gz', gzipSync('archived'));
 * await gzipOrPlain('old.log'); // => 'old.log.gz'
 * await readText(await gzipOrPlain('old.log')); // => 'archived'
 * ```
 */
export async function gzipOrPlain(path: FilePath): Promise<string> {
  const preferred = toPath('gzipOrPlain', path);
  if (await unlessMissing(stat(preferred))) return preferred;
  const other = preferred.endsWith('.gz') ? preferred.slice(0, -3) : `${preferred}.gz`;
  const found = await stat(other).catch(() => undefined);
  return found && !found.isDirectory() ? other : preferred;
}
