import { type Flow, nextOf } from './flow.ts';
import { Step, type Steps } from './steps.ts';

/** Reads blocks until it has `length` bytes or more, or the flow ends, and gives them as one. */
export function* gather(flow: Flow, length: number): Steps<Uint8Array> {
  const parts: Uint8Array[] = [];
  for (let total = 0; total < length;) {
    const block = yield* nextOf(flow);
    if (!block) break;
    if (total === 0 && block.length >= length) return block;
    total += block.length;
    // A source may fill the same buffer again.
    parts.push(Buffer.from(block));
  }
  return Buffer.concat(parts);
}

/** Puts back what `gather` has read. */
export function* prepend(head: Uint8Array, rest: Flow): Flow {
  try {
    if (head.length > 0) yield head;
    yield* rest;
  } finally {
    rest.return();
  }
}

/** The bytes from `start` up to `end`, for input that cannot seek. */
export function* slice(flow: Flow, start: number, end: number): Flow {
  if (start >= end) return;
  let offset = 0;
  for (const block of flow) {
    if (block instanceof Step) {
      yield block;
      continue;
    }
    const part = block.subarray(Math.max(start - offset, 0), end - offset);
    if (part.length > 0) yield part;
    offset += block.length;
    if (offset >= end) return;
  }
}

/** Blocks of exactly `size` bytes, but for the last. */
export function* resize(flow: Flow, size: number): Flow {
  let rest: Uint8Array = new Uint8Array();
  for (;;) {
    const more = yield* gather(flow, size - rest.length);
    if (more.length === 0) break;
    rest = rest.length > 0 ? Buffer.concat([rest, more]) : more;
    for (; rest.length >= size; rest = rest.subarray(size)) yield rest.subarray(0, size);
    rest = Buffer.from(rest);
  }
  if (rest.length > 0) yield rest;
}

const ZEROS = /* @__PURE__ */ new Uint8Array(4096);

/** How many NUL bytes `bytes` starts with. */
export function leadingZeros(bytes: Uint8Array): number {
  let count = 0;
  while (
    bytes[count] === 0 &&
    Buffer.compare(bytes.subarray(count, count + ZEROS.length), ZEROS) === 0
  ) {
    count += ZEROS.length;
  }
  while (bytes[count] === 0) count++;
  return count;
}

/** The same bytes as a `Buffer`, without a copy. */
export const asBuffer = (bytes: Uint8Array): Buffer =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

export function* asBuffers(flow: Flow): Flow<Buffer> {
  for (const block of flow) yield block instanceof Step ? block : asBuffer(block);
}
