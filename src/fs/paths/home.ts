import { homedir } from 'node:os';
import { sep } from 'node:path';
import { type FilePath, toPath } from '../file-path.ts';

/** Swaps the first components of a path, if they are `from`. */
function swapStart(path: string, from: string, to: string): string {
  const isWhole = [undefined, '/', sep].includes(path[from.length]);
  return path.startsWith(from) && isWhole ? to + path.slice(from.length) : path;
}

/**
 * Puts the home directory in place of a leading `~`.
 *
 * Memory: proportional to the length of the path.
 *
 * @throws TypeError if `path` is empty, or is neither a string nor a file URL.
 *
 * @tasks expand tilde, home directory
 *
 * @example
 * ```ts
 * import { homedir } from 'node:os';
 * import { expandHome } from 'iterloom/fs';
 *
 * expandHome('~/notes.txt'); // => `${homedir()}/notes.txt`
 * ```
 */
export function expandHome(path: FilePath): string {
  return swapStart(toPath('expandHome', path), '~', homedir());
}

/**
 * Puts `~` in place of the home directory, for a path that people will read.
 *
 * Memory: proportional to the length of the path.
 *
 * @throws TypeError if `path` is empty, or is neither a string nor a file URL.
 *
 * @example
 * ```ts
 * import { homedir } from 'node:os';
 * import { abbreviateHome } from 'iterloom/fs';
 *
 * abbreviateHome(`${homedir()}/notes.txt`); // => '~/notes.txt'
 * ```
 */
export function abbreviateHome(path: FilePath): string {
  return swapStart(toPath('abbreviateHome', path), homedir(), '~');
}
