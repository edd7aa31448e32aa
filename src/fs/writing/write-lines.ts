import type { Source } from '../../engine/types.ts';
import { badArgument, checkChoice } from '../../errors/checks.ts';
import { isChunk } from '../../text/chunks.ts';
import type { FilePath } from '../file-path.ts';
import { Feed } from './feed.ts';
import { type WriteOptions, writeRequest } from './options.ts';
import { replaceInTurn } from './write-atomic.ts';

/** Options of {@link writeLines} and {@link writeNdjson}. */
export interface WriteLinesOptions extends WriteOptions {
  /** What ends each line; `'\n'` by default. */
  eol?: '\n' | '\r\n' | '\r' | undefined;
}

/** Writes a line for each item. */
export function writeFormatted(
  name: string,
  path: FilePath,
  items: unknown,
  options: WriteLinesOptions,
  toLine: (item: unknown, index: number) => string,
): Promise<boolean> {
  const request = writeRequest(name, path, options);
  const { eol = '\n', signal } = options;
  checkChoice(name, 'eol', eol, ['\n', '\r\n', '\r']);
  if (isChunk(items)) throw badArgument(name, 'data', 'a source of items, such as an array', items);
  const format = (item: unknown, index: number): string => toLine(item, index) + eol;
  return replaceInTurn(request, new Feed(name, items, { signal, format }));
}

/**
 * Writes each string as a line, as {@link writeAtomic} would. The source may read the same file.
 *
 * Memory: one batch, about 256 kB.
 *
 * @example
 * ```ts
 * import { readText, writeLines } from 'iterloom/fs';
 *
 * await writeLines('names.txt.gz', ['Ada', 'Grace']);
 * await readText('names.txt.gz'); // => 'Ada\nGrace\n'
 * ```
 */
export async function writeLines(
  path: FilePath,
  lines: Source<string>,
  options: WriteLinesOptions = {},
): Promise<boolean> {
  return writeFormatted('writeLines', path, lines, options, (line, index) => {
    if (typeof line === 'string') return line;
    throw badArgument('writeLines', `line ${index + 1}`, 'a string', line);
  });
}
