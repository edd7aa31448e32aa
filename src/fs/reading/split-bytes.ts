import { lazy } from '../../engine/iterators.ts';
import type { AsyncLazyIterator, AsyncSource } from '../../engine/types.ts';
import { badArgument, checkLimit, checkOptions } from '../../errors/checks.ts';
import { abortable } from '../../text/abortable.ts';
import { MAX_LINE_LENGTH } from '../../text/line-cursor.ts';
import { isUint8Array } from '../../values/built-ins.ts';
import { type Flow, FlowCursor, nextOf } from '../flow.ts';
import type { ByteOptions } from './blocks.ts';
import { type ByteInput, checkRange } from './byte-source.ts';
import { byteSource } from './open-input.ts';

/** Options of `splitBytes`. */
export interface SplitBytesOptions extends ByteOptions {
  /** Leaves the separator on each record. */
  keepEnds?: boolean | undefined;
  /** The most bytes that a record may have: 64 MiB by default. */
  maxLength?: number | undefined;
}

function* records(
  flow: Flow,
  separator: Buffer,
  { keepEnds, maxLength = MAX_LINE_LENGTH }: SplitBytesOptions,
  place: string,
): Flow<Buffer> {
  /** The record so far, but for its `tail`, which may be the start of a separator. */
  const parts: Buffer[] = [];
  let tail = Buffer.alloc(0);
  let length = 0;
  let count = 0;
  const add = (part: Buffer): void => {
    length += part.length;
    parts.push(part);
    if (length <= maxLength) return;
    throw new RangeError(`${place}: record ${count + 1} is longer than maxLength (${maxLength})`);
  };
  for (let block; (block = yield* nextOf(flow));) {
    const bytes = Buffer.concat([tail, block]);
    let at = 0;
    for (let end; (end = bytes.indexOf(separator, at)) >= 0; at = end + separator.length) {
      add(bytes.subarray(at, end));
      if (keepEnds) parts.push(separator);
      count++;
      length = 0;
      yield Buffer.concat(parts.splice(0));
    }
    const tailStart = Math.max(at, bytes.length - separator.length + 1);
    add(bytes.subarray(at, tailStart));
    tail = bytes.subarray(tailStart);
  }
  add(tail);
  if (length > 0) yield Buffer.concat(parts);
}

/**
 * Yields the records that `separator` ends, as bytes. The last one needs no separator. A string
 * stands for its UTF-8, and a number for one byte.
 *
 * Memory: two blocks and one record.
 *
 * @throws RangeError at a record past `maxLength`.
 *
 * @example
 * ```ts
 * import { seq } from 'iterloom';
 * import { splitBytes } from 'iterloom/fs';
 *
 * const names = Buffer.from('a.txt\0two\nlines.txt\0');
 * await seq(splitBytes(names, 0)).map(String).toArray(); // => ['a.txt', 'two\nlines.txt']
 * ```
 */
export function splitBytes(
  input: ByteInput,
  separator: string | number | Uint8Array = '\n',
  options: SplitBytesOptions = {},
): AsyncLazyIterator<Buffer> {
  const name = 'splitBytes';
  const bytes =
    typeof separator === 'number' && separator === (separator & 0xff)
      ? Buffer.of(separator)
      : separator;
  if (!(typeof bytes === 'string' || isUint8Array(bytes)) || bytes.length === 0) {
    throw badArgument(name, 'separator', 'a byte, or text or bytes that are not empty', separator);
  }
  checkOptions(name, options);
  checkRange(name, options);
  checkLimit(name, 'maxLength', options.maxLength ?? 1, 1);
  const source = byteSource(name, input);
  const stored = source.read(options.start ?? 0, options.end);
  const flow = records(stored, Buffer.from(bytes), { ...options }, source.place);
  return lazy<AsyncSource, Buffer>(abortable(name, new FlowCursor(source, flow), options.signal));
}
