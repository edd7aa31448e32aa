import { sep } from 'node:path';
import { type FilePath, toPath } from '../file-path.ts';

/**
 * The whole components that paths start with, compared as written. The result ends in a separator,
 * unless it is empty or all the paths are equal. Takes paths, or arrays of them.
 *
 * Memory: a list of the paths.
 *
 * @throws TypeError if a path is neither a string nor a file URL.
 *
 * @example
 * ```ts
 * import { commonPathPrefix } from 'iterloom/fs';
 *
 * commonPathPrefix('src/app1/a.ts', 'src/app2/b.ts'); // => 'src/'
 * commonPathPrefix(['src/a.ts', 'src/a.ts']); // => 'src/a.ts'
 * ```
 */
export function commonPathPrefix(...paths: (FilePath | readonly FilePath[])[]): string {
  const all = paths.flat().map((path) => (path === '' ? '' : toPath('commonPathPrefix', path)));
  const [first = ''] = all;
  if (all.every((path) => path === first)) return first;
  let length = first.length;
  for (const path of all) {
    let same = 0;
    while (same < length && path[same] === first[same]) same++;
    length = same;
  }
  const shared = first.slice(0, length);
  return shared.slice(0, Math.max(shared.lastIndexOf('/'), shared.lastIndexOf(sep)) + 1);
}
