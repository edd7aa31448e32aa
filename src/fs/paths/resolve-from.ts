import { dirname, resolve } from 'node:path';
import { type FilePath, toPath } from '../file-path.ts';

/**
 * The absolute path that `path` means when it is written inside `file`, as an include is.
 *
 * Memory: proportional to the length of the path.
 *
 * @throws TypeError if `path` or `file` is empty, or is neither a string nor a file URL.
 *
 * @example
 * ```ts
 * import { resolve } from 'node:path';
 * import { resolveFrom } from 'iterloom/fs';
 *
 * resolveFrom('../base.yaml', 'conf/dev/app.yaml'); // => resolve('conf/base.yaml')
 * ```
 */
export function resolveFrom(path: FilePath, file: FilePath): string {
  return resolve(dirname(toPath('resolveFrom', file, 'file')), toPath('resolveFrom', path));
}
