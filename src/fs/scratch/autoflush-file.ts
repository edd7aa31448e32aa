import { constants } from 'node:fs';
import { checkFlags, checkOptions } from '../../errors/checks.ts';
import { encodingName } from '../../text/codecs.ts';
import { readAt, withFile, writeAll } from '../descriptors.ts';
import { type FilePath, toPath } from '../file-path.ts';
import { anchor } from '../paths/real-target.ts';
import { attempt, awaitSteps, call, type Steps } from '../steps.ts';
import { PositionedFile, type SeekableFile } from './seekable-file.ts';

/** Options of {@link autoflushFile}. */
export interface AutoflushFileOptions {
  /** Sends every write to the end of the file, wherever the position is. By default it does. */
  append?: boolean | undefined;
  /** Empties the file first. */
  truncate?: boolean | undefined;
  /** The encoding of text that is written; UTF-8 by default. */
  encoding?: string | undefined;
}

/**
 * A file that is opened for each operation and closed after it. Others see each write at once, no
 * descriptor is held, and a file that was moved or removed is made anew, as logs need.
 *
 * Memory: the bytes of the reads and writes in progress. Nothing is buffered between them.
 *
 * @example
 * ```ts
 * import { autoflushFile, readText, safeRename } from 'iterloom/fs';
 *
 * await using log = await autoflushFile('app.log');
 * await log.write('one\n');
 * await safeRename('app.log', 'app.log.1');
 * await log.write('two\n');
 * await readText('app.log'); // => 'two\n'
 * ```
 */
export async function autoflushFile(
  path: FilePath,
  options: AutoflushFileOptions = {},
): Promise<SeekableFile> {
  const name = 'autoflushFile';
  checkOptions(name, options);
  checkFlags(name, options, ['append', 'truncate']);
  const { append = true, truncate = false, encoding = 'utf-8' } = options;
  encodingName(name, encoding);
  const file = anchor(toPath(name, path));
  const inPlace = constants.O_WRONLY | constants.O_CREAT;

  function* size(): Steps<number> {
    return Number((yield* attempt(call('stat', file, { bigint: true }), ['ENOENT']))?.size ?? 0);
  }
  function* read(position: number, length: number): Steps<Buffer> {
    const into = Buffer.allocUnsafe(length);
    return length === 0 ? into : yield* withFile(file, 'r', (fd) => readAt(fd, into, position));
  }
  function write(position: number, bytes: Uint8Array): Steps<number> {
    return withFile(file, append ? 'a' : inPlace, function* (fd) {
      yield* writeAll(fd, bytes, append ? undefined : position);
      return append ? (yield* call('fstat', fd)).size : position + bytes.length;
    });
  }
  const resize = (length: number): Steps =>
    withFile(file, inPlace, (fd) => call('ftruncate', fd, length));

  await awaitSteps(withFile(file, truncate ? 'w' : 'a', (fd) => call('fstat', fd)));
  return new PositionedFile(name, file, { size, read, write, truncate: resize }, encoding);
}
