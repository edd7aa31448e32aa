import type { FileHandle } from 'node:fs/promises';
import type { Source } from '../../engine/types.ts';
import { badArgument, checkFlags } from '../../errors/checks.ts';
import { type EncodeLinesOptions, lineEndOf, linesFormat } from '../../formats/text-format.ts';
import { isChunk } from '../../text/chunks.ts';
import type { FilePath } from '../file-path.ts';
import { awaitSteps } from '../steps.ts';
import { appendLines, type LineFormat } from './append.ts';
import { Feed } from './feed.ts';
import { type WriteOptions, writeRequest } from './options.ts';
import { destinationAt, destinationOf } from './outlets.ts';
import { replaceInTurn } from './write-atomic.ts';
import { writeThrough } from './write-through.ts';

/** Where lines are written: a path, a descriptor, a `FileHandle`, or a Node or web stream. */
export type LineOutput =
  FilePath | number | FileHandle | NodeJS.WritableStream | { getWriter(): unknown };

/** Options of {@link writeLines} and {@link writeNdjson}. */
export interface WriteLinesOptions extends WriteOptions, EncodeLinesOptions {
  /**
   * Adds to the end of the file, in its encoding and with its line ends, and creates it if need be.
   * Only whole lines are written, and those before a failure of the source stay.
   */
  append?: boolean | undefined;
}

function refuseReplacingOptions(name: string, options: WriteOptions): void {
  const { backup, ifChanged, placeholder, overwrite } = options;
  const used = Object.entries({
    backup,
    ifChanged,
    placeholder,
    'overwrite: false': overwrite === false,
  }).find(([, value]) => value);
  if (used)
    throw new TypeError(`${name}: ${used[0]} cannot apply with append, which replaces nothing`);
}

/** Writes a line for each item. */
export async function writeFormatted(
  name: string,
  output: LineOutput,
  items: unknown,
  options: WriteLinesOptions,
  format: LineFormat,
  isAppending = (Object(options) as WriteLinesOptions).append,
): Promise<boolean> {
  const given = destinationOf(name, output);
  // A stream has no name that could ask for compression.
  const request = writeRequest(name, given ? '-' : output, options);
  const eol = lineEndOf(name, options);
  checkFlags(name, options, ['append']);
  if (isAppending) refuseReplacingOptions(name, options);
  if (isChunk(items)) throw badArgument(name, 'data', 'a source of items, such as an array', items);
  const feedWith = (signal?: AbortSignal): Feed =>
    new Feed(name, items, { signal, format: format.withLineEnd(eol) });
  const destination = given ?? destinationAt(request.path);
  if (destination) return awaitSteps(writeThrough(request, destination, feedWith));
  if (!isAppending) return replaceInTurn(request, feedWith(options.signal));
  await appendLines(request, feedWith(options.signal), format, eol);
  return true;
}

/**
 * Writes each string as a line, as {@link writeAtomic} would. The source may read the same file.
 *
 * A stream, a descriptor, a pipe or a device gets the lines as they come, and is left open. If its
 * reader leaves, the source is closed and the call rejects, or on stdout resolves to `false`.
 *
 * Memory: one batch, about 256 kB.
 *
 * @tasks write a text file, write gzip, append to a file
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
  output: LineOutput,
  lines: Source<string>,
  options: WriteLinesOptions = {},
): Promise<boolean> {
  const name = 'writeLines';
  return writeFormatted(name, output, lines, options, {
    withLineEnd: (eol) => linesFormat(name, eol),
  });
}
