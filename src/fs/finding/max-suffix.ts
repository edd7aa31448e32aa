import { checkNamePart } from '../checks.ts';
import { type FilePath, toPath } from '../file-path.ts';
import { listDirectory } from './list-directory.ts';

/** -1 if no name has a number. A bigint, since a suffix may be a time in nanoseconds. */
export async function highestSuffix(directory: string, prefix: string): Promise<bigint> {
  return (await listDirectory(directory))
    .filter((name) => name.startsWith(prefix) && /^\d+$/.test(name.slice(prefix.length)))
    .map((name) => BigInt(name.slice(prefix.length)))
    .reduce((highest, number) => (number > highest ? number : highest), -1n);
}

/**
 * The highest number that follows `prefix` to make a name in `directory`, or `undefined`.
 *
 * Memory: all the names in the directory.
 *
 * @throws RangeError if that number is past 2^53.
 *
 * @example
 * ```ts
 * import { maxSuffix, writeAtomic } from 'iterloom/fs';
 *
 * for (const name of ['log.9', 'log.10', 'log.old']) await writeAtomic(name, '');
 * await maxSuffix('.', 'log.'); // => 10
 * ```
 */
export async function maxSuffix(directory: FilePath, prefix: string): Promise<number | undefined> {
  checkNamePart('maxSuffix', 'prefix', prefix);
  const highest = await highestSuffix(toPath('maxSuffix', directory, 'directory'), prefix);
  if (highest > Number.MAX_SAFE_INTEGER) {
    throw new RangeError(`maxSuffix: the number of '${prefix}${highest}' is past 2^53`);
  }
  return highest < 0 ? undefined : Number(highest);
}
