import { dirname, resolve } from 'node:path';
import { type FilePath, toPath } from '../file-path.ts';

/**
 * The absolute path that `path` means when it is written inside `file`, as an include is.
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
