import { mkdir } from 'node:fs/promises';
import { checkOptions } from '../../errors/checks.ts';
import { tempName, type TempOptions } from '../paths/temp-name.ts';
import { type TempPath, tempPath } from './temp-path.ts';

/**
 * Creates a temporary directory.
 *
 * Memory: O(1).
 *
 * @tasks temporary directory
 *
 * @example
 * ```ts
 * import { listDirectory, tempDirectory, writeAtomic } from 'iterloom/fs';
 *
 * await using work = await tempDirectory({ prefix: 'build-' });
 * await writeAtomic(`${work.path}/out.js`, '');
 * await listDirectory(work.path); // => ['out.js']
 * ```
 */
export async function tempDirectory(options: TempOptions = {}): Promise<TempPath> {
  checkOptions('tempDirectory', options);
  const path = tempName('tempDirectory', options);
  await mkdir(path, 0o700);
  return tempPath(path);
}
