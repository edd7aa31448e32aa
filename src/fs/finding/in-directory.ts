import { mkdirSync } from 'node:fs';
import { checkFunction, checkOptions } from '../../errors/checks.ts';
import { isThenable } from '../../errors/is-thenable.ts';
import { DISPOSE_KEY } from '../dispose-keys.ts';
import { type FilePath, toPath } from '../file-path.ts';

/** Options of {@link inDirectory}. */
export interface InDirectoryOptions {
  /** Creates the directory, and those above it, if need be. */
  create?: boolean | undefined;
  /** The permission bits of directories that are created, less the umask. */
  mode?: number | undefined;
}

/** The visits that have not ended, oldest first, each with the directory to go back to. */
const visits: { origin: string }[] = [];

function visit(path: FilePath, options: InDirectoryOptions): () => void {
  checkOptions('inDirectory', options);
  const directory = toPath('inDirectory', path);
  const own = { origin: process.cwd() };
  if (options.create) mkdirSync(directory, { recursive: true, mode: options.mode });
  process.chdir(directory);
  visits.push(own);
  return () => {
    const index = visits.indexOf(own);
    if (index < 0) return;
    visits.splice(index, 1);
    // If a later visit is still going on, it inherits the way back.
    if (index < visits.length) visits[index].origin = own.origin;
    else process.chdir(own.origin);
  };
}

/**
 * Changes the working directory until `fn` has ended and any promise from it has settled, or
 * without `fn` until the result is disposed. The whole process sees the change, and worker threads
 * cannot make it.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { basename } from 'node:path';
 * import { inDirectory } from 'iterloom/fs';
 *
 * inDirectory('build', () => basename(process.cwd()), { create: true }); // => 'build'
 *
 * using inside = inDirectory('build');
 * basename(process.cwd()); // => 'build'
 * ```
 */
export function inDirectory<R>(path: FilePath, fn: () => R, options?: InDirectoryOptions): R;
export function inDirectory(path: FilePath, options?: InDirectoryOptions): Disposable;
export function inDirectory(
  path: FilePath,
  fn: (() => unknown) | InDirectoryOptions = {},
  options: InDirectoryOptions = {},
): unknown {
  if (typeof fn === 'object') return { [DISPOSE_KEY]: visit(path, fn) };
  checkFunction('inDirectory', 'fn', fn);
  const leave = visit(path, options);
  let result: unknown;
  try {
    result = fn();
    return isThenable(result) ? Promise.resolve(result).finally(leave) : result;
  } finally {
    if (!isThenable(result)) leave();
  }
}
