import { awaiting, type Steps } from '../steps.ts';
import { PositionedFile, type SeekableFile } from './seekable-file.ts';

/**
 * A file that throws its bytes away and keeps only a position and a size, as for measuring what
 * would be written. Reads give no bytes. {@link nullSink} is the same as a stream.
 *
 * Memory: O(1).
 *
 * @throws Nothing when it is made. Its methods throw for an invalid argument, and once it is
 * closed.
 *
 * @example
 * ```ts
 * import { nullFile } from 'iterloom/fs';
 *
 * await using file = nullFile();
 * await file.seek(10);
 * await file.write('café');
 * await file.size(); // => 15
 * ```
 */
export function nullFile(): SeekableFile {
  let size = 0;
  const write = (position: number, { length }: Uint8Array): Steps<number> =>
    awaiting(() => {
      size = Math.max(size, position + length);
      return position + length;
    });
  const truncate = (length: number): Steps =>
    awaiting(() => {
      size = length;
    });
  const read = (): Steps<Buffer> => awaiting(() => Buffer.alloc(0));
  const storage = { size: () => awaiting(() => size), read, write, truncate };
  return new PositionedFile('nullFile', '(null)', storage);
}
