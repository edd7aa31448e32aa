import { lazy } from '../../engine/iterators.ts';
import type { AsyncLazyIterator, AsyncSource } from '../../engine/types.ts';
import { checkInteger, checkOptions } from '../../errors/checks.ts';
import { abortable } from '../../text/abortable.ts';
import { asBuffers, resize } from '../byte-flows.ts';
import { FlowCursor } from '../flow.ts';
import { type ByteInput, type ByteRange, checkRange } from './byte-source.ts';
import { byteSource } from './open-input.ts';

/** Options of the functions that read bytes as they are stored. By default they read them all. */
export interface ByteOptions extends Partial<ByteRange> {
  /** Stops the reading, with the signal's reason as the error. */
  signal?: AbortSignal | undefined;
}

/** Options of `blocks`. */
export interface BlocksOptions extends ByteOptions {
  /** The length of every block but the last. By default, blocks come as they are read. */
  size?: number | undefined;
}

/**
 * Yields the bytes of a file or a stream in blocks, without unzipping. A descriptor that can seek
 * is read from `start` (0 by default), and its position is left alone.
 *
 * Memory: two blocks.
 *
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 * import { seq } from 'iterloom';
 * import { blocks } from 'iterloom/fs';
 *
 * writeFileSync('data', 'abcdefgh');
 * await seq(blocks('data', { start: 1, end: 6, size: 2 })).map(String).toArray(); // => ['bc', 'de', 'f']
 * ```
 */
export function blocks(input: ByteInput, options: BlocksOptions = {}): AsyncLazyIterator<Buffer> {
  checkOptions('blocks', options);
  checkRange('blocks', options);
  const { start = 0, end, size, signal } = options;
  if (size !== undefined) checkInteger('blocks', 'size', size, 1);
  const source = byteSource('blocks', input);
  const flow = size ? resize(source.read(start, end), size) : source.read(start, end);
  const cursor = new FlowCursor(source, asBuffers(flow));
  return lazy<AsyncSource, Buffer>(abortable('blocks', cursor, signal));
}
