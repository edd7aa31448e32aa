import type { Cursor } from '../../engine/cursor.ts';
import { lazy } from '../../engine/iterators.ts';
import type { AsyncLazyIterator, AsyncSource } from '../../engine/types.ts';
import { asBuffers } from '../byte-flows.ts';
import type { FilePath } from '../file-path.ts';
import { type Flow, FlowCursor } from '../flow.ts';
import { type FollowBytesOptions, followPath } from './follow-path.ts';
import type { FollowedFile } from './followed-file.ts';

function* bytesOf(file: FollowedFile): Flow<Buffer> {
  if (yield* file.open()) yield* asBuffers(file.read(file.start));
}

/**
 * Yields a file's bytes in blocks, and then those that are added, until it is stopped. It waits for
 * the file to exist. When the file is truncated or rotated, it goes on from the start of the new
 * content. The bytes come exactly as they are stored.
 *
 * Memory: one block.
 *
 * @throws Node's errors, with their `code`; the signal's reason.
 *
 * @example
 * ```ts
 * import { appendFileSync } from 'node:fs';
 * import { first } from 'iterloom';
 * import { followBytes } from 'iterloom/fs';
 *
 * appendFileSync('capture.bin', 'old');
 * const added = followBytes('capture.bin', { start: 'end' });
 * appendFileSync('capture.bin', Uint8Array.of(0, 255));
 * [...(await first(added))]; // => [0, 255]
 * ```
 */
export function followBytes(
  path: FilePath,
  options: FollowBytesOptions = {},
): AsyncLazyIterator<Buffer> {
  const read = (file: FollowedFile): Cursor<Buffer> => new FlowCursor(file, bytesOf(file));
  return lazy<AsyncSource, Buffer>(followPath('followBytes', path, options, read));
}
