import { fstatSync } from 'node:fs';
import { stat } from 'node:fs/promises';
import { badArgument } from '../../errors/checks.ts';
import { isUrl } from '../../values/built-ins.ts';
import { toPath } from '../file-path.ts';
import type { ByteInput } from './byte-source.ts';
import { canSeek } from './file-source.ts';

/**
 * Whether an input can be read at any offset, and more than once: true for a regular file or a
 * disk, and for a stream whose `fd` is one. Nothing is opened, so a FIFO is not disturbed.
 *
 * Memory: O(1).
 *
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 * import { Readable } from 'node:stream';
 * import { isSeekable } from 'iterloom/fs';
 *
 * writeFileSync('data', '');
 * await isSeekable('data'); // => true
 * await isSeekable(Readable.from([])); // => false
 * ```
 */
export async function isSeekable(input: ByteInput): Promise<boolean> {
  if (typeof input === 'string' || isUrl(input)) {
    return canSeek(await stat(toPath('isSeekable', input, 'input')));
  }
  if (typeof input !== 'number' && Object(input) !== input) {
    throw badArgument('isSeekable', 'input', 'a path, a descriptor or a stream', input);
  }
  const { fd, path } = (typeof input === 'number' ? { fd: input } : input) as Record<
    string,
    unknown
  >;
  if (typeof fd === 'number') return canSeek(fstatSync(fd));
  // A file stream has no descriptor until it has opened.
  return fd === null && typeof path === 'string' && isSeekable(path);
}
