import { badArgument } from '../../errors/checks.ts';
import { isRegExp } from '../../values/built-ins.ts';
import type { FilePath } from '../file-path.ts';
import { edit, type EditOptions } from './edit-file.ts';

/**
 * Replaces text in a file, by way of {@link editFile}. A string is replaced everywhere, and its
 * replacement is taken literally. A regular expression works as in `String.prototype.replace`:
 * everywhere with the `g` flag, and with `$1` for a group.
 *
 * Memory: the whole text, before and after the change.
 *
 * @tasks search and replace in a file, sed
 *
 * @example
 * ```ts
 * import { readText, replaceInFile, writeAtomic } from 'iterloom/fs';
 *
 * await writeAtomic('app.ini', 'port=80\nhost=a\n');
 * await replaceInFile('app.ini', /^(port)=\d+$/gm, '$1=8080'); // => true
 * await replaceInFile('app.ini', 'absent', 'x'); // => false
 * await readText('app.ini'); // => 'port=8080\nhost=a\n'
 * ```
 */
export async function replaceInFile(
  path: FilePath,
  pattern: string | RegExp,
  replacement: string | ((match: string, ...groups: string[]) => string),
  options: EditOptions = {},
): Promise<boolean> {
  const name = 'replaceInFile';
  if (!isRegExp(pattern) && (typeof pattern !== 'string' || pattern === '')) {
    throw badArgument(name, 'pattern', 'a RegExp or a string that is not empty', pattern);
  }
  if (typeof replacement !== 'string' && typeof replacement !== 'function') {
    throw badArgument(name, 'replacement', 'a string or a function', replacement);
  }
  const replacer = (match: string, ...groups: string[]): string => {
    const text: unknown =
      typeof replacement === 'string' ? replacement : replacement(match, ...groups);
    if (typeof text === 'string') return text;
    throw badArgument(name, "replacement's result", 'a string', text);
  };
  const change = (text: string, eol: string): string => {
    if (typeof pattern === 'string')
      return text.replaceAll(pattern.replaceAll(eol, '\n'), replacer);
    // A copy, whose `lastIndex` is at the start.
    const copy = new RegExp(pattern);
    return typeof replacement === 'string'
      ? text.replace(copy, replacement)
      : text.replace(copy, replacer);
  };
  return edit(name, path, change, options);
}
