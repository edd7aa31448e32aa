import { basename, dirname } from 'node:path';
import { checkOptions } from '../../errors/checks.ts';
import { checkNamePart } from '../checks.ts';
import { type FilePath, toPath } from '../file-path.ts';
import { anchor } from '../paths/real-target.ts';
import { awaitSteps, call, succeeds } from '../steps.ts';
import { highestSuffix } from './max-suffix.ts';

/** Options of {@link makeNumberedDirectory}. */
export interface NumberedDirectoryOptions {
  /** What goes between the path and the number; nothing by default. */
  separator?: string | undefined;
}

/**
 * Creates a directory named `path` plus a number above all that are there, starting at 1, and
 * resolves to its path. Callers that race, in any process, each get their own.
 *
 * Memory: all the names in the directory.
 *
 * @example
 * ```ts
 * import { makeNumberedDirectory } from 'iterloom/fs';
 *
 * await makeNumberedDirectory('run', { separator: '-' }); // => 'run-1'
 * await makeNumberedDirectory('run-'); // => 'run-2'
 * await makeNumberedDirectory('run-2/'); // => 'run-2/1'
 * ```
 */
export async function makeNumberedDirectory(
  path: FilePath,
  options: NumberedDirectoryOptions = {},
): Promise<string> {
  const name = 'makeNumberedDirectory';
  checkOptions(name, options);
  const { separator = '' } = options;
  checkNamePart(name, 'separator', separator);
  const start = toPath(name, path) + separator;
  // With a digit on it, a path that ends in a separator splits like any other.
  const sample = anchor(`${start}0`);
  const highest = await highestSuffix(dirname(sample), basename(sample).slice(0, -1));
  for (let number = highest < 0 ? 1n : highest + 1n; ; number++) {
    const making = call('mkdir', `${sample.slice(0, -1)}${number}`);
    if (await awaitSteps(succeeds(making, ['EEXIST']))) return `${start}${number}`;
  }
}
