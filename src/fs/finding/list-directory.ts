import { readdir } from 'node:fs/promises';
import type { DefaultOptions } from '../../engine/types.ts';
import { checkOptions } from '../../errors/checks.ts';
import { isMissing } from '../file-errors.ts';
import { type FilePath, toPath } from '../file-path.ts';

/**
 * The names in a directory, sorted. `default` is the result if there is no directory at `path`.
 *
 * Memory: all the names in the directory.
 *
 * @tasks list a directory, readdir
 *
 * @example
 * ```ts
 * import { listDirectory, writeAtomic } from 'iterloom/fs';
 *
 * await writeAtomic('a.txt', '');
 * await listDirectory('.'); // => ['a.txt']
 * await listDirectory('missing', { default: [] }); // => []
 * ```
 */
export async function listDirectory<D = never>(
  path: FilePath,
  options: DefaultOptions<D> = {},
): Promise<string[] | D> {
  checkOptions('listDirectory', options);
  try {
    return (await readdir(toPath('listDirectory', path))).sort();
  } catch (error) {
    if ('default' in options && isMissing(error)) return options.default as D;
    throw error;
  }
}
