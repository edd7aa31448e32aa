import { closeAll } from '../../engine/closing.ts';
import { checkOptions } from '../../errors/checks.ts';
import { awaitAndClose, FlowCursor, nextOf } from '../flow.ts';
import type { Steps } from '../steps.ts';
import type { ByteOptions } from './blocks.ts';
import type { ByteInput, ByteSource } from './byte-source.ts';
import { byteSource } from './open-input.ts';

/** Files in /proc and /sys report a size of 0 or of one page, whatever they hold. */
const UNTRUSTED_SIZE = 2 ** 16;

function* compare(a: ByteSource, b: ByteSource): Steps<boolean> {
  const sizes = [(yield* a.size()) ?? 0, (yield* b.size()) ?? 0];
  if (sizes[0] !== sizes[1] && Math.min(...sizes) > UNTRUSTED_SIZE) return false;
  const flows = [a.read(0), b.read(0)];
  let left: Uint8Array | undefined;
  let right: Uint8Array | undefined;
  for (;;) {
    if (!left?.length) left = yield* nextOf(flows[0]);
    if (!right?.length) right = yield* nextOf(flows[1]);
    if (!left || !right) return left === right;
    const length = Math.min(left.length, right.length);
    if (Buffer.compare(left.subarray(0, length), right.subarray(0, length)) !== 0) return false;
    left = left.subarray(length);
    right = right.subarray(length);
  }
}

/**
 * Whether two files or streams hold the same bytes. It stops at the first difference.
 *
 * Memory: two blocks of each.
 *
 * @tasks compare two files
 *
 * @example
 * ```ts
 * import { writeFileSync } from 'node:fs';
 * import { sameContent } from 'iterloom/fs';
 *
 * writeFileSync('a.txt', 'same');
 * await sameContent('a.txt', Buffer.from('same')); // => true
 * ```
 */
export async function sameContent(
  a: ByteInput,
  b: ByteInput,
  options: Pick<ByteOptions, 'signal'> = {},
): Promise<boolean> {
  const name = 'sameContent';
  checkOptions(name, options);
  const sources = [byteSource(name, a), byteSource(name, b)];
  const cursors = sources.map((source) => new FlowCursor(source, source.read()));
  const both = { isAsync: true, close: () => closeAll(cursors) };
  return awaitAndClose(name, both, compare(sources[0], sources[1]), options.signal);
}
