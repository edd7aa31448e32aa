import { parse, sep } from 'node:path';
import { type FilePath, toPath } from '../file-path.ts';

/**
 * The parts of a path as it is written: its root, if it has one, and then each name. `path.join`
 * puts them together again.
 *
 * Memory: proportional to the length of the path.
 *
 * @throws TypeError if `path` is empty, or is neither a string nor a file URL.
 *
 * @example
 * ```ts
 * import { splitPath } from 'iterloom/fs';
 *
 * splitPath('/var/log/app.log'); // => ['/', 'var', 'log', 'app.log']
 * splitPath('../docs/'); // => ['..', 'docs']
 * ```
 */
export function splitPath(path: FilePath): string[] {
  const text = toPath('splitPath', path);
  const { root } = parse(text);
  const names = text.slice(root.length).replaceAll(sep, '/').split('/');
  return [root, ...names].filter((part) => part !== '');
}
